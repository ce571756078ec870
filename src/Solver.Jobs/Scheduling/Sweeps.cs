using System.ComponentModel;
using Hangfire;
using Hangfire.Common;
using Hangfire.States;
using Hangfire.Storage;
using Solver.Jobs.Ledgers;

namespace Solver.Jobs.Scheduling;

/// <summary>
/// The recurring Hangfire jobs, which one of the API processes runs. Each is short and safe to repeat, and is not
/// retried, since the next is near. Hangfire stores the names of this class and its methods: keep them.
/// </summary>
[AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
[SoonForgotten]
public sealed class Sweeps(Scheduler scheduler, JobLedger jobs)
{
    public static void Register(IRecurringJobManager hangfire)
    {
        hangfire.AddOrUpdate<Sweeps>("passes", sweeps => sweeps.SchedulePassesAsync(default), "*/2 * * * * *");
        hangfire.AddOrUpdate<Sweeps>("cities", sweeps => sweeps.DeleteUnusedCitiesAsync(default), Cron.Hourly());
    }

    /// <summary>A dead process or a lost message sends no word, so only a sweep finds those.</summary>
    [DisplayName("Replace lost passes and keep the workers busy")]
    public Task SchedulePassesAsync(CancellationToken cancellation) => scheduler.RunCycleAsync(cancellation);

    [DisplayName("Delete the cities that no job holds")]
    public Task DeleteUnusedCitiesAsync(CancellationToken cancellation) => jobs.DeleteUnusedCitiesAsync(cancellation);

    /// <summary>Hangfire would keep each run for a day, which is 43,200 of them.</summary>
    private sealed class SoonForgottenAttribute : JobFilterAttribute, IApplyStateFilter
    {
        public void OnStateApplied(ApplyStateContext context, IWriteOnlyTransaction transaction) =>
            context.JobExpirationTimeout = TimeSpan.FromMinutes(10);

        public void OnStateUnapplied(ApplyStateContext context, IWriteOnlyTransaction transaction)
        {
        }
    }
}
