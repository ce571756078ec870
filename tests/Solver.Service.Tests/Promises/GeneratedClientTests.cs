using Solver.Jobs;
using Solver.Service.Tests.Webhooks;

namespace Solver.Service.Tests.Promises;

public sealed class GeneratedClientTests
{
    private const string Key = "a-key-for-tests";

    /// <summary><c>make client</c> generates and compiles it.</summary>
    [Fact]
    public async Task A_client_that_is_generated_from_the_document_runs_a_job_a_fleet_and_a_day()
    {
        var port = Ports.Free();
        var webhook = new WebhookSettings(new($"http://127.0.0.1:{port}"), WebhookReceiver.Secret);
        await using var service = await LocalService.StartAsync(apiKey: Key, webhook: webhook);

        await using var client = ChildProcess.Start(
            "node",
            ["tests/api-client/bin/integrator.js", service.Url, Key, $"{port}"],
            workingDirectory: Repository.PathOf(""));

        Assert.Contains("Every answer has kept", (await client.WaitForExitAsync()).Expect(0).Output);
    }
}
