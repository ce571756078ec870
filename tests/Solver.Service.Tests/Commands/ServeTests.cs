using Npgsql;

namespace Solver.Service.Tests.Commands;

public sealed class ServeTests(Servers servers)
{
    [Fact]
    public async Task The_embedded_service_keeps_its_folder_to_itself_and_resumes_after_a_kill()
    {
        using var data = new TempFolder();
        var url = Ports.FreeUrl();
        var input = InputFile.Endless(1);
        string[] command = ["serve", "--data", data.Path, "--threads", "1"];
        using var api = new ApiClient(url);
        await using var first = await SolverExecutable.StartReadyAsync(url, command);
        var id = await api.SubmitAsync([input]);
        await api.WaitForToursAsync(id, 1);
        var rival = await SolverExecutable.RunAsync([.. command, "--urls", "http://127.0.0.1:0"]);
        var onSamePort = await SolverExecutable.RunAsync("serve", "--data", data.PathOf("other"), "--urls", url);
        var before = (await api.JobAsync(id)).Inputs[0];

        await first.KillAsync();
        await using var second = await SolverExecutable.StartReadyAsync(url, command);
        var passes = (await api.JobAsync(id)).Inputs[0].Passes;
        var after = await api.WaitAsync(id, job => job.Inputs[0].Passes > passes);

        Assert.Contains("Another `solver serve` is using", rival.Expect(1).Errors);
        Assert.Contains("address already in use", onSamePort.Expect(1).Errors);
        Assert.True(after.Inputs[0].BestTime <= before.BestTime);
        await api.AssertLegalOutputsAsync(await api.CancelAsync(id), input);
        Assert.Equal($"Listening on {url}", (await second.TerminateAsync()).Expect(0).Output.Trim());
    }

    [Theory]
    [InlineData("serve --urls http://0.0.0.0:5080", "needs an API key")]
    [InlineData("serve --urls http://localhost:0;http://*:5080", "needs an API key")]
    [InlineData("serve --urls https://localhost:5080", "leave TLS to a proxy")]
    [InlineData("serve --router graphhopper=http://a", "--router must read like osrm=URL")]
    [InlineData("serve --router osrm=a:5000", "--router needs a URL that starts with http://")]
    [InlineData("serve --router osrm=http://a --router valhalla=http://b", "two servers for one profile")]
    [InlineData("serve --geocoder http://a", "--geocoder must read like nominatim=URL")]
    [InlineData("serve --tiles http://a/{z}/{x}/{-y}?k={apikey}", "needs --tiles-key")]
    [InlineData("serve --tiles http://a/{z}/{x}/{y}/{style}", "holds {style}, which the map cannot fill in")]
    [InlineData("serve --allow-origins *", "needs an API key")]
    [InlineData("serve --allow-origins app.example", "origins such as https://")]
    [InlineData("serve --allow-origins https://app.example/map", "without a path")]
    [InlineData("serve --webhook example.com/hunter2", "--webhook must be a URL that starts with http://")]
    [InlineData("serve --webhook http://me:hunter2@127.0.0.1:1/", "cannot hold a user name or password")]
    [InlineData("serve --webhook http://127.0.0.1:1/hunter2", "needs SOLVER_WEBHOOK_SECRET, which must be whsec_")]
    [InlineData("serve --retention 90", "--retention cannot be '90'")]
    [InlineData("serve --retention 3m", "at least 1h")]
    [InlineData("serve --no-worker", "no worker could join")]
    [InlineData("serve --postgres Host=127.0.0.1;Password=hunter2", "go together")]
    [InlineData("worker", "a worker needs")]
    [InlineData("worker --postgres hunter2 --rabbitmq amqp://127.0.0.1:1", "--postgres must read like")]
    [InlineData(
        "worker --postgres postgres://:hunter2@127.0.0.1:1?colour=red --rabbitmq amqp://127.0.0.1:1", "'colour'")]
    [InlineData("worker --postgres Host=127.0.0.1;Port=1 --rabbitmq solver:hunter2@mq", "starts with amqp://")]
    public async Task Wrong_usage_is_explained_without_repeating_a_password(string line, string reason)
    {
        var errors = (await SolverExecutable.RunAsync(line.Split(' '))).Expect(2).Errors;

        Assert.Contains(reason, errors);
        Assert.DoesNotContain("hunter2", errors);
    }

    [Fact]
    public async Task Settings_come_from_the_environment_and_a_wrong_password_ends_the_start()
    {
        var database = new NpgsqlConnectionStringBuilder(await servers.NewDatabaseAsync());
        var environment = new Dictionary<string, string?>
        {
            ["SOLVER_POSTGRES"] = $"postgres://solver:hunter2@127.0.0.1:{database.Port}/{database.Database}",
            ["SOLVER_RABBITMQ"] = $"amqp://127.0.0.1:{Ports.Free()}",

            // The API would refuse these, but they are none of a worker's business.
            ["SOLVER_ALLOW_ORIGINS"] = "*",
            ["SOLVER_TILES"] = "no address",
        };

        var refused = await ChildProcess.RunAsync(SolverExecutable.Path, ["worker"], environment);
        environment["SOLVER_THREADS"] = "many";
        var misspelt = await ChildProcess.RunAsync(SolverExecutable.Path, ["worker"], environment);

        Assert.Matches(@"^solver: cannot start: .*password authentication failed.*\s*$", refused.Expect(1).Errors);
        Assert.DoesNotContain("hunter2", refused.Errors);
        Assert.Contains("SOLVER_THREADS: --threads cannot be 'many'", misspelt.Expect(2).Errors);
    }

    [Fact]
    public async Task A_log_that_cannot_be_written_does_not_end_the_service()
    {
        using var data = new TempFolder();
        var url = Ports.FreeUrl();
        using var api = new ApiClient(url);
        await using var service = ChildProcess.Start(
            "sh",
            ["-c", "exec \"$0\" \"$@\" >/dev/full 2>&1", SolverExecutable.Path,
             "serve", "--data", data.Path, "--urls", url]);
        await service.WaitForHttpAsync($"{url}/health/ready");

        Assert.Equal(387, (await api.WaitForEndAsync(await api.SubmitAsync([InputFile.Sample()]))).Inputs[0].BestTime);
        (await service.TerminateAsync()).Expect(0);
    }

    [Fact]
    public async Task Solving_loads_none_of_the_service()
    {
        using var folder = new TempFolder();
        await File.WriteAllBytesAsync(folder.PathOf("input_1.txt"), InputFile.Endless(1).Bytes, Cancellation);
        await using var solving = SolverExecutable.Start(
            "solve", folder.PathOf("input_1.txt"), "--out", folder.PathOf("out"), "--effort", "100000000");
        await Wait.UntilAsync(() => File.Exists(folder.PathOf("out/output_1.txt")));

        var loaded = await File.ReadAllTextAsync($"/proc/{solving.Id}/maps", Cancellation);

        Assert.Contains("Solver.Core.dll", loaded);
        Assert.DoesNotMatch(
            @"/(Solver\.(Jobs|Worker)|MassTransit|Hangfire|Npgsql|Microsoft\.(AspNet|Entity))[\w.]*dll",
            loaded);
    }
}
