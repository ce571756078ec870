using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Solver.Jobs.Storage;

/// <summary>
/// Ends the PostgreSQL session of a process that stalled while it held a lock that another waits for. Its transaction
/// is rolled back, and repeated when it wakes. PostgreSQL's own timeouts miss a client that stalls in mid-statement.
/// </summary>
internal sealed partial class StallBreaker(Store store, ILogger<StallBreaker> logger) : BackgroundService
{
    /// <summary>Only Solver's own sessions: known by one of its locks, or by its application name.</summary>
    private const string EndStalledSessions = """
        WITH stalled AS MATERIALIZED (
            SELECT DISTINCT holder.pid
            FROM pg_stat_activity AS waiter
            CROSS JOIN unnest(pg_blocking_pids(waiter.pid)) AS blocker
            JOIN pg_stat_activity AS holder ON holder.pid = blocker
            WHERE waiter.datname = current_database() AND waiter.wait_event_type = 'Lock'
              AND holder.usename = current_user
              AND (waiter.wait_event = 'advisory' OR holder.application_name = current_setting('application_name'))
              AND holder.xact_start IS NOT NULL AND holder.wait_event_type = 'Client'
              AND holder.state_change < clock_timestamp() - interval '4 s')
        SELECT pid AS "Value" FROM stalled WHERE pg_terminate_backend(pid)
        """;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                var ended = await store.Urgent.ReadAsync(
                    db => db.Database.SqlQueryRaw<int>(EndStalledSessions).ToListAsync(stoppingToken), stoppingToken);
                ended.ForEach(LogEnded);
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                // A call that the stop cuts off fails in any way, which the host would log as a crash.
                return;
            }
            catch (Exception error)
            {
                // The scheduler tells of an outage.
                LogFailed(error.IsOutage() ? LogLevel.Debug : LogLevel.Warning, error.Message);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Ended PostgreSQL's session {Pid}, whose process stalled while it held a lock.")]
    private partial void LogEnded(int pid);

    [LoggerMessage(Message = "Cannot look for stalled sessions: {Reason}")]
    private partial void LogFailed(LogLevel level, string reason);
}
