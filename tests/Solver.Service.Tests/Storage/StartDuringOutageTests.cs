using Microsoft.Extensions.DependencyInjection;
using Solver.Cli.Service;
using Solver.Jobs.Compatibility;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Storage;

/// <summary>PostgreSQL going away after a starting process has already found it there.</summary>
public sealed class StartDuringOutageTests(Servers servers)
{
    [Theory]
    [InlineData(nameof(BoundReview))]
    [InlineData(nameof(TourReview))]
    public async Task A_review_that_runs_out_of_retries_makes_the_process_wait_again(string review)
    {
        var database = await servers.NewMigratedDatabaseAsync();
        using var link = new Link(servers.Postgres.Port) { Refuses = true };
        using var cutOff = StoreSetup.OnPostgres(link.Through(database), longestRetryPause: TimeSpan.Zero);
        var startup = new MendingStartup(link);

        await using var service = await LocalService.StartAsync(ServiceRole.Api, database, adjust: services =>
        {
            services.AddSingleton<IStoreStartup>(startup);
            _ = review == nameof(BoundReview)
                ? services.AddSingleton(new BoundReview(cutOff))
                : services.AddSingleton(new TourReview(cutOff));
        });

        Assert.Equal(2, startup.Waits);
    }

    /// <summary>The outage ends during its second wait for the store.</summary>
    private sealed class MendingStartup(Link link) : IStoreStartup
    {
        public int Waits { get; private set; }

        public Task PrepareAsync(CancellationToken cancellation)
        {
            Waits++;
            link.Refuses = Waits < 2;
            return Task.CompletedTask;
        }
    }
}
