using Solver.TestKit.Network;

namespace Solver.Deployment.Tests.Client;

public sealed class OutageTests(EmbeddedServer server) : ClientScene(server)
{
    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public async Task A_broken_upload_is_resumed_in_the_same_job_however_often_it_breaks(int breaks)
    {
        // The large city travels packed, in about four bytes a crossing, and only if the server does not hold it.
        const int side = 300, midway = 2 * side * side;
        Folder.Write("in/input_1.txt", InputFiles.Uniform(side, customers: 2, seed: (ulong)breaks));
        Folder.Write("in/input_2.txt", InputFiles.Easy());
        using var link = new Link(new Uri(Server.Url).Port);
        var cuts = 0;
        link.Intercept = chunk =>
        {
            if (chunk.ToServer && chunk.Offset > midway && cuts < breaks)
            {
                cuts++;
                chunk.Connection.Cut();
            }

            return Task.CompletedTask;
        };

        var submit = (await SubmitAsync("--server", link.Url)).Expect(0);

        Assert.Equal(breaks, cuts);
        var job = await AssertFolderHoldsTheBestAsync(submit);
        Assert.Null(job.Error);
        Assert.Equal(["input_2.txt", "input_1.txt"], job.Inputs.Select(input => input.Name));
    }

    [Fact]
    public async Task A_server_that_is_there_but_hangs_up_on_the_first_request_is_waited_for()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy());
        using var link = new Link(new Uri(Server.Url).Port) { Refuses = true };
        await using var submit = Start("submit", "in", "--out", "out", "--server", link.Url);

        await submit.WaitForTextAsync("trying again");
        link.Refuses = false;

        await AssertFolderHoldsTheBestAsync((await submit.WaitForExitAsync()).Expect(0));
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
