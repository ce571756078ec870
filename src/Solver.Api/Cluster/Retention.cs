using Microsoft.Extensions.Logging;
using Solver.Api.Common;
using Solver.Jobs;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Cluster;

/// <summary>Deletes the jobs and days that are older than <see cref="ServiceOptions.Retention"/>.</summary>
internal sealed partial class Retention(
    ServiceOptions options, JobLedger jobs, DayLedger days, ILogger<Retention> logger)
    : Chore(TimeSpan.FromMinutes(1), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        var age = options.Retention!.Value;
        var deletedDays = await days.DeleteOlderAsync(age, cancellation);
        var deletedJobs = await jobs.DeleteOlderAsync(age, cancellation);
        if (deletedDays + deletedJobs > 0)
        {
            LogDeleted(Logger, deletedJobs, deletedDays);
            await jobs.DeleteUnusedCitiesAsync(cancellation);
        }
    }

    [LoggerMessage(LogLevel.Information, "Deleted {Jobs} jobs and {Days} days that were older than --retention.")]
    private static partial void LogDeleted(ILogger logger, int jobs, int days);
}
