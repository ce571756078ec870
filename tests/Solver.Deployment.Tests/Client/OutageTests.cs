namespace Solver.Deployment.Tests.Client;

public sealed class OutageTests(EmbeddedServer server) : ClientScene(server)
{
    [Fact]
    public async Task A_broken_upload_is_resumed_in_the_same_job()
    {
        var large = InputFiles.Uniform(size: 300, customers: 2, seed: 1);
        Folder.Write("in/input_1.txt", large);
        Folder.Write("in/input_2.txt", InputFiles.Easy());
        using var proxy = new CuttingProxy(new Uri(Server.Url).Port, cutAfterBytes: large.Length / 2);

        var submit = (await SubmitAsync("--server", proxy.Url)).Expect(0);

        Assert.True(proxy.HasCut);
        var job = await AssertFolderHoldsTheBestAsync(submit);
        Assert.Null(job.Error);
        Assert.Equal(["input_2.txt", "input_1.txt"], job.Inputs.Select(input => input.Name));
    }

    [Fact]
    public async Task A_restart_of_the_server_is_ridden_out()
    {
        await using var submit = await StartLongJobAsync();

        await Server.KillAsync();
        await submit.WaitForTextAsync("trying again");
        await Server.InitializeAsync();
        await submit.WaitForTextAsync("the job is going on");
        (await RunAsync("cancel", JobIdIn(submit.Errors))).Expect(0);

        await AssertFolderHoldsTheBestAsync((await submit.WaitForExitAsync()).Expect(0));
    }
}
