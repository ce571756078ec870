using System.Net;

namespace Solver.Cluster.Tests;

[Collection<Lanes.Second>]
public sealed class BrokerFaultTests(Servers servers)
{
    [Theory]
    [InlineData("worker", "hunter2", "", "refused the password of user 'solver'")]
    [InlineData("serve", "hunter2", "", "refused the password of user 'solver'")]
    [InlineData("worker", null, "elsewhere", "vhost elsewhere not found")]
    public async Task A_login_that_is_refused_ends_the_start(
        string command, string? password, string host, string cause)
    {
        await servers.BrokerAsync();
        var url = $"amqp://solver:{password ?? servers.RabbitMq.Password}@127.0.0.1:{servers.RabbitMq.Port}/{host}";
        var database = await servers.NewMigratedDatabaseAsync();

        var outcome = await SolverExecutable.RunAsync(
            command, "--postgres", database, "--rabbitmq", url, "--urls", Ports.FreeUrl());

        Assert.Matches($@"solver: cannot start: RabbitMQ at 127.0.0.1:\d+ .*{cause}\s*$", outcome.Expect(1).Errors);
        Assert.DoesNotContain(password ?? servers.RabbitMq.Password, outcome.Errors);
    }

    [Fact]
    public async Task A_worker_that_started_without_the_broker_works_and_leaves_once_its_password_proves_wrong()
    {
        await using var cluster = await LiveCluster.StartAsync(servers, workers: 0);
        using var link = new Link(servers.RabbitMq.Port) { Refuses = true };
        await using var worker = SolverExecutable.Start(
            "worker", "--postgres", cluster.Postgres, "--rabbitmq", $"amqp://solver:hunter2@127.0.0.1:{link.Port}/");
        var job = await cluster.Api.WaitForEndAsync(await cluster.Api.SubmitAsync([InputFile.Sample()]));

        link.Refuses = false;

        Assert.Matches(@"solver: RabbitMQ .* refused the password", (await worker.WaitForExitAsync()).Expect(1).Errors);
        Assert.Equal((387, 0), (job.Inputs[0].BestTime, (await cluster.Api.JobAsync(job.Id)).Workers));
    }

    [Fact]
    public async Task Passes_go_on_through_each_trouble_of_the_broker_and_return_to_it_afterwards()
    {
        var broker = servers.RabbitMq;
        var database = await servers.NewDatabaseAsync();
        using var link = new Link(broker.Port);
        await using var cluster = await LiveCluster.StartAsync(database, link.Through(await servers.BrokerAsync()));
        var input = InputFile.Endless(1);
        var (id, before) = await cluster.StartJobAsync(input);
        async Task ChangePasswordAsync(bool changed)
        {
            await broker.ChangePasswordAsync(changed ? "another" : broker.Password);
            link.Cut();
        }

        await RideOutAsync(cluster, broker.SetMemoryAlarmAsync, "RabbitMQ blocks publishers: low on memory");
        await RideOutAsync(cluster, broker.SetDiskAlarmAsync, "RabbitMQ blocks publishers: low on disk");
        await RideOutAsync(cluster, on => on ? broker.SuspendAsync() : broker.ResumeAsync(), "RabbitMQ stands still");
        await RideOutAsync(cluster, ChangePasswordAsync, "refused the password");

        await cluster.FinishAsync(cluster.Api, id, before, input);
    }

    private static async Task RideOutAsync(LiveCluster cluster, Func<bool, Task> setTrouble, string cause)
    {
        ApiClient[] members = [cluster.Api, cluster.Workers[0].Client];
        async Task SolveWithPassFromAsync(string source)
        {
            Task<double> Claims() => members[1].MetricAsync("solver_pass_claims_total", source);
            var claims = await Claims();
            await Wait.UntilAsync(async () =>
            {
                var job = await cluster.Api.WaitForEndAsync(await cluster.Api.SubmitAsync([InputFile.Sample()]));
                Assert.Equal(387, job.Inputs[0].BestTime);
                return await Claims() > claims;
            });
        }

        await setTrouble(true);
        try
        {
            foreach (var member in members)
            {
                await Wait.ForAsync(
                    () => ReadinessOfAsync(member),
                    ready => ready.Status == HttpStatusCode.ServiceUnavailable && ready.Text.Contains(cause));
            }

            await SolveWithPassFromAsync("store");
            Assert.Equal("Healthy", await cluster.Api.Http.GetStringAsync("/health/serving", Cancellation));
        }
        finally
        {
            await setTrouble(false);
        }

        foreach (var member in members)
        {
            await Wait.ForAsync(() => ReadinessOfAsync(member), ready => ready == (HttpStatusCode.OK, "Healthy"));
        }

        await SolveWithPassFromAsync("queue");
    }

    private static async Task<(HttpStatusCode Status, string Text)> ReadinessOfAsync(ApiClient member)
    {
        using var response = await member.SendAsync("GET", "/health/ready");
        return (response.StatusCode, await response.Content.ReadAsStringAsync(Cancellation));
    }
}
