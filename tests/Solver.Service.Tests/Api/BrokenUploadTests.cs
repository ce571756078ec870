namespace Solver.Service.Tests.Api;

public sealed class BrokenUploadTests(Servers servers)
{
    [Fact]
    public async Task After_a_broken_off_upload_the_complete_inputs_stand_and_the_partial_one_is_named()
    {
        InputFile[] inputs = [InputFile.Endless(1), InputFile.Endless(2), InputFile.Endless(3)];
        await using var service = await LocalService.StartAsync(postgres: await servers.NewDatabaseAsync());
        using var upload = new SlowUpload();
        var (id, before, posted) = await upload.SendUntilMidwayAsync(service.Api, inputs, key: "job");

        upload.BreakOff();
        await Assert.ThrowsAsync<HttpRequestException>(() => posted);

        await service.Api.WaitAsync(id, job => !job.Uploading);
        var job = await service.Store.FinishAsync(service.Api, id, before, inputs[..2]);
        Assert.StartsWith("input_3.txt: not received whole. The upload broke off", job.Inputs[2].Error);
    }
}
