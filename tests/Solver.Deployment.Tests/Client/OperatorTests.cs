namespace Solver.Deployment.Tests.Client;

public sealed class OperatorTests(EmbeddedServer server) : ClientScene(server)
{
    [Fact]
    public async Task A_job_is_found_again_by_its_name_its_labels_its_state_and_its_date()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy());
        await SubmitAsync("--name", "trial");
        var submit = await SubmitAsync("--name", "Final & 决赛", "--label", "pk", "--label", "team=a+b");
        string[] filters = ["--name", "l & 决", "--label", "team=a+b", "--state", "finished", "--since", "2020-01-31"];

        var found = (await RunAsync(["status", .. filters])).Expect(0);

        var id = JobIdIn(submit.Expect(0).Errors);
        Assert.Matches($@"^{id} .* Final & 决赛 \[pk\] \[team=a\+b\]$", found.Output.Trim());
        string[] misses =
            ["--name=nobody", "--label=other", "--state=cancelled", "--since=2999-01-31", "--before=2020-01-31 09:00"];
        await Assert.AllAsync(misses, async miss => Assert.Empty((await RunAsync("status", miss)).Expect(0).Output));
    }

    [Fact]
    public async Task A_read_only_key_submits_nothing_and_looks_only_until_it_is_revoked()
    {
        Folder.Write("in/input_1.txt", InputFiles.Easy());
        var key = (await RunAsync("keys", "--add", "display", "--read-only")).Expect(0).Output.Trim();

        var listed = (await RunAsync("keys")).Expect(0).Output;
        var calls = (await RunAsync("webhooks", "--api-key", key)).Expect(0).Errors;
        var submitted = (await SubmitAsync("--api-key", key)).Expect(1).Errors;
        (await RunAsync("keys", "--revoke", "display")).Expect(0);

        Assert.Contains("read-only   display", listed);
        Assert.DoesNotContain(key, listed);
        Assert.Contains("without --webhook", calls);
        Assert.Contains("The key 'display' is read-only", submitted);
        Assert.Contains("another API key", (await RunAsync("status", "--api-key", key)).Expect(1).Errors);
    }
}
