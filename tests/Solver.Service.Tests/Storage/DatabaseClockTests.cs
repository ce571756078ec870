using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Storage;

public sealed class DatabaseClockTests(Servers servers)
{
    [Fact]
    public async Task The_store_follows_the_clock_and_no_session_seems_to_have_stalled()
    {
        var database = await servers.NewDatabaseAsync();
        var clock = await DatabaseClock.InstallAsync(database);
        using var store = StoreSetup.OnPostgres(database);
        var tomorrow = DateTime.UtcNow.AddDays(1);

        await clock.AdvanceAsync(TimeSpan.FromDays(1));

        var now = await store.ReadAsync(db => db.NowAsync(Cancellation), Cancellation);
        var idle = await PostgresServer.RunSqlAsync(
            database, "SELECT clock_timestamp() - state_change FROM pg_stat_activity WHERE pid = pg_backend_pid()");
        Assert.InRange(now, tomorrow, tomorrow + Wait.Patience);
        Assert.InRange((TimeSpan)idle!, TimeSpan.Zero, Wait.Patience);
    }
}
