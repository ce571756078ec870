using System.IO.Compression;
using System.Text.Json.Nodes;
using Solver.Jobs;
using Solver.TestKit;
using Solver.TestKit.Network;

namespace Solver.Deployment.Tests.Client;

public sealed class SubmitTests(EmbeddedServer server) : ClientScene(server)
{
    [Fact]
    public async Task Inputs_of_any_name_get_their_tours_and_the_command_ends_once_all_are_proven()
    {
        string[] names = ["input_1.txt", "队+input_2.txt", "a \"b\"; c%20.txt"];
        foreach (var (seed, name) in names.Index())
        {
            Folder.Write($"in/{name}", InputFiles.Easy((ulong)seed));
        }

        var submit = (await SubmitAsync("--json")).Expect(0);

        var job = await AssertFolderHoldsTheBestAsync(submit);
        var report = JsonNode.Parse(submit.Output)!;
        Assert.Equal(names.Order(), job.Inputs.Select(input => input.Name).Order());
        Assert.Equal(job.Id, (Guid)report["id"]!);
        Assert.Equal([true, true, true], report["inputs"]!.AsArray().Select(input => (bool)input!["proven"]!));
    }

    [Fact]
    public async Task The_command_ends_once_its_stopping_rules_are_met()
    {
        Folder.Write("in/input_1.txt", InputFiles.Uniform(size: 30, customers: 60, seed: 1));

        var submit = (await SubmitAsync("--patience", "0.2s", "--gap", "0.5%", "--json")).Expect(0);

        var input = JsonNode.Parse(submit.Output)!["inputs"]![0]!;
        Assert.Equal(JobState.Finished, (await AssertFolderHoldsTheBestAsync(submit)).State);
        Assert.True(!(bool)input["proven"]! && (double)input["secondsSinceGain"]! >= 0.2);
    }

    [Fact]
    public async Task An_archive_with_an_illegal_and_a_damaged_input_still_gets_the_other_tours()
    {
        Folder.Write("in/input_1.txt", InputFiles.Illegal);
        Folder.Write("in/input_2.txt", InputFiles.Easy());
        Folder.Write("in/input_3.txt", InputFiles.Uniform(size: 6, customers: 2, seed: 1));
        var zip = Folder.PathOf("in.zip");
        ZipFile.CreateFromDirectory(Folder.PathOf("in"), zip);
        var bytes = File.ReadAllBytes(zip);
        bytes.AsSpan(bytes.AsSpan().IndexOf("input_2.txt"u8) + "input_2.txt".Length, 8).Fill(0xFF);
        File.WriteAllBytes(zip, bytes);

        var submit = (await RunAsync("submit", "in.zip", "--out", "out")).Expect(1);

        Assert.Matches("input_1.txt:2: the depot", submit.Errors);
        Assert.Contains("in.zip/input_2.txt: ", submit.Errors);
        Assert.Equal([Folder.PathOf("out/output_3.txt")], Directory.GetFiles(Folder.PathOf("out")));
        (await RunAsync("check", "in/input_3.txt", "out/output_3.txt")).Expect(0);
    }

    [Fact]
    public async Task The_job_ends_before_the_command_must()
    {
        await using var submit = await StartLongJobAsync();
        var job = await StatusAsync(JobIdIn(submit.Errors));

        await Server.ExpireAsync(job.Id);

        // The command has ten minutes, and keeps the last three seconds for its downloads.
        Assert.InRange((job.Deadline - job.CreatedAt).TotalSeconds, 0, 597);
        var ended = await AssertFolderHoldsTheBestAsync((await submit.WaitForExitAsync()).Expect(0));
        Assert.Equal(JobState.Finished, ended.State);
    }

    [Fact]
    public async Task A_legal_tour_as_fast_stays_and_a_lying_one_is_replaced()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy(1));
        Folder.Write("in/input_2.txt", InputFiles.Easy(2));
        (await RunAsync("solve", "in", "--out", "out", "--threads", "1", "--cache", "cache")).Expect(0);

        // The line ends show whether the file was written again.
        var optimal = File.ReadAllText(Folder.PathOf("out/output_1.txt")).ReplaceLineEndings("\r\n");
        Folder.Write("out/output_1.txt", optimal);
        var walk = File.ReadAllLines(Folder.PathOf("out/output_2.txt"))[1..];
        Folder.Write("out/output_2.txt", string.Join('\n', walk.Prepend("1")));

        await AssertFolderHoldsTheBestAsync((await SubmitAsync()).Expect(0));

        Assert.Equal(optimal, File.ReadAllText(Folder.PathOf("out/output_1.txt")));
    }

    [Fact]
    public async Task Ctrl_C_cancels_the_job_and_keeps_its_tours()
    {
        await using var submit = await StartLongJobAsync();

        var job = await AssertFolderHoldsTheBestAsync((await submit.InterruptAsync()).Expect(0));

        Assert.Equal(JobState.Cancelled, job.State);
    }

    [Fact]
    public async Task A_killed_command_rejoins_its_job_by_its_key()
    {
        await using var killed = await StartLongJobAsync("--idempotency-key", "rejoin & go");
        var id = JobIdIn((await killed.KillAsync()).Errors);
        Directory.Delete(Folder.PathOf("out"), recursive: true);

        await using var again = await StartLongJobAsync("--idempotency-key", "rejoin & go");
        (await RunAsync("cancel", id)).Expect(0);

        var job = await AssertFolderHoldsTheBestAsync((await again.WaitForExitAsync()).Expect(0));
        Assert.Equal(id, $"{job.Id}");
    }

    [Fact]
    public async Task A_key_used_for_another_set_leaves_the_folder_alone()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy(1));
        (await RunAsync("submit", "in", "--out", "first", "--idempotency-key", "twice")).Expect(0);
        Folder.Write("in/input_1.txt", InputFiles.Easy(2));

        var submit = (await SubmitAsync("--idempotency-key", "twice")).Expect(1);

        Assert.Contains("another set", submit.Errors);
        Assert.Empty(Directory.GetFiles(Folder.PathOf("out")));
    }

    [Fact]
    public async Task A_job_that_is_deleted_just_before_a_download_is_told_of_as_deleted()
    {
        Folder.Write("in/input_1.txt", InputFiles.Hard());
        using var http = new HttpClient { DefaultRequestHeaders = { { "X-Api-Key", EmbeddedServer.Key } } };
        using var link = new Link(new Uri(Server.Url).Port);
        await using var submit = Start("submit", "in", "--out", "out", "--server", link.Url);
        link.Intercept = async chunk =>
        {
            if (chunk.Contains("/tour HTTP"))
            {
                await submit.WaitForTextAsync("the job by adding");
                await http.DeleteAsync($"{Server.Url}/api/jobs/{JobIdIn(submit.Errors)}");
            }
        };

        await submit.WaitForTextAsync("no longer has job");
    }

    [Fact]
    public async Task A_deleted_job_ends_the_command_and_leaves_its_tours()
    {
        await using var submit = await StartLongJobAsync();
        using var http = new HttpClient { DefaultRequestHeaders = { { "X-Api-Key", EmbeddedServer.Key } } };

        await http.DeleteAsync(
            $"{Server.Url}/api/jobs/{JobIdIn(submit.Errors)}", TestContext.Current.CancellationToken);

        Assert.Contains("no longer has job", (await submit.WaitForExitAsync()).Expect(0).Errors);
        (await RunAsync("check", "in", "out")).Expect(0);
    }

    [Fact]
    public async Task A_refusal_is_passed_on()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy());

        Assert.Contains("24h", (await SubmitAsync("--time", "9000h")).Expect(1).Errors);
    }

    [Fact]
    public async Task A_server_that_never_answered_is_not_waited_for()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy());
        var nowhere = Ports.FreeUrl();

        Assert.Contains($"no answer from {nowhere}", (await SubmitAsync("--server", nowhere)).Expect(1).Errors);
    }

    [Fact]
    public async Task Status_shows_a_job_and_cancel_stops_it()
    {
        await using var submit = await StartLongJobAsync();
        var id = JobIdIn(submit.Errors);

        Assert.Matches($"{id} .* running +1 of 1 input with a tour", (await RunAsync("status")).Expect(0).Output);
        Assert.Matches(@"running, \d+:\d\d left, 1 worker\ninput_1.txt: \d+ s", (await RunAsync("status", id)).Output);
        Assert.StartsWith($"Job {id}: cancelled", (await RunAsync("cancel", id)).Expect(0).Output);
        await AssertFolderHoldsTheBestAsync((await submit.WaitForExitAsync()).Expect(0));
    }

    [Fact]
    public async Task An_ended_job_is_downloaded_extended_and_deleted()
    {
        await using var submit = await StartLongJobAsync();
        var id = JobIdIn(submit.Errors);
        (await RunAsync("cancel", id)).Expect(0);
        (await submit.WaitForExitAsync()).Expect(0);

        Assert.Contains("1 tour for 1 input", (await RunAsync("download", id, "--out", "copy")).Expect(0).Output);
        (await RunAsync("check", "in", "copy")).Expect(0);

        var mine = Folder.Write("copy/output_1.txt", "my own");
        Assert.Contains("nothing was written", (await RunAsync("download", id, "--out", "copy")).Expect(2).Errors);
        Assert.Equal("my own", File.ReadAllText(mine));
        (await RunAsync("download", id, "--out", "copy", "--replace")).Expect(0);
        (await RunAsync("check", "in", "copy")).Expect(0);

        Assert.Matches(
            @", (59:\d\d|60:00|1:00:00) left", (await RunAsync("extend", id, "--time", "1h")).Expect(0).Output);
        (await RunAsync("delete", id)).Expect(0);
        Assert.Contains("no job", (await RunAsync("status", id)).Expect(1).Errors);
    }

    [Theory]
    [InlineData("extend 00000000-0000-0000-0000-000000000007", 2, "--time")]
    [InlineData("delete 00000000-0000-0000-0000-000000000007", 1, "no job")]
    [InlineData("status --api-key the-wrong-key-for-this-server", 1, "needs another API key")]
    [InlineData("cancel 00000000-0000-0000-0000-000000000007", 1, "no job")]
    [InlineData("cancel seven", 2, "'seven' is not a job's id")]
    [InlineData("status --server 127.0.0.1:1", 2, "--server must be")]
    [InlineData("status --api-key 密钥", 2, "ASCII")]
    public async Task A_mistake_is_named(string commandLine, int exitCode, string message) =>
        Assert.Contains(message, (await RunAsync(commandLine.Split(' '))).Expect(exitCode).Errors);
}
