using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Solver.Api.Contracts;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Couriers;

/// <summary>Reads an input's progress, and changes it by its courier's reports.</summary>
internal sealed class ProgressTracker(ProgressLedger ledger, RoundPlans plans)
{
    private const int MostAttempts = 3;

    /// <summary>The progress, and when its last report came.</summary>
    public async Task<(Progress Progress, DateTime? UpdatedAt)> ReadAsync(
        InputRow input, CancellationToken cancellation)
    {
        var row = await ledger.FindAsync(input.Id, cancellation);
        return (await WithPlanAsync(input, ProgressOf(row), cancellation), row?.UpdatedAt);
    }

    /// <summary>Takes reports in their order, and then plans the rest of a round once.</summary>
    public async Task<(Progress Progress, DateTime? UpdatedAt)> ReportAsync(
        InputRow input, IReadOnlyList<Report> reports, CancellationToken cancellation)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var read = await ledger.FindAsync(input.Id, cancellation);
            var progress = await WithPlanAsync(input, ProgressOf(read), cancellation);
            foreach (var report in reports)
            {
                progress = await WithPlanAsync(input, progress.After(report), cancellation);
            }

            if (input.IsRound && progress.Departure is not null)
            {
                progress = await plans.ReplanAsync(input, progress, cancellation);
            }

            var state = JsonSerializer.Serialize(progress, ApiJson.Options);
            if (await ledger.ReplaceAsync(input, read, state, cancellation) is { } stored)
            {
                return (progress, stored.UpdatedAt);
            }
        }

        throw new BadHttpRequestException(
            "The round kept changing meanwhile. Try again.", StatusCodes.Status503ServiceUnavailable);
    }

    private static Progress ProgressOf(ProgressRow? row) =>
        row is null ? new() : JsonSerializer.Deserialize<Progress>(row.State, ApiJson.Options)!;

    /// <summary>
    /// Until a courier sets out, its round follows the job's best solution; from then on, its own plan.
    /// </summary>
    private async Task<Progress> WithPlanAsync(InputRow input, Progress progress, CancellationToken cancellation) =>
        input.IsRound && progress.Departure is null
            ? await plans.UnstartedAsync(input, cancellation)
            : progress;
}
