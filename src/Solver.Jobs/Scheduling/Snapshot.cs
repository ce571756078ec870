using Microsoft.EntityFrameworkCore;
using Solver.Core.Problems;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Scheduling;

/// <summary>An input of an unfinished job that is worth another pass.</summary>
internal sealed record OpenInput(
    long Id, Guid JobId, long Cells, bool HasTour, double SpentSeconds, double Promise, Guid? LastWorkerId)
{
    public required ProblemFormat Format { get; init; }

    /// <inheritdoc cref="InputRow.Setbacks"/>
    public int Setbacks { get; init; }

    /// <inheritdoc cref="InputRow.SetbackAt"/>
    public DateTime? SetbackAt { get; init; }

    /// <inheritdoc cref="InputRow.FailedWorkers"/>
    public Guid[]? FailedWorkers { get; init; }
}

/// <summary>All that a cycle of scheduling knows.</summary>
/// <param name="Now">The database's clock.</param>
/// <param name="Workers">Every worker that has a row, silent ones too.</param>
/// <param name="Passes">Every queued or running pass.</param>
/// <param name="Jobs">The jobs that have not ended or are still being uploaded, oldest first.</param>
/// <param name="Inputs">The open inputs of those that have not ended.</param>
internal sealed record Snapshot(
    DateTime Now,
    IReadOnlyList<WorkerRow> Workers,
    IReadOnlyList<PassRow> Passes,
    IReadOnlyList<JobRow> Jobs,
    IReadOnlyList<OpenInput> Inputs)
{
    public IEnumerable<WorkerRow> LiveWorkers => Workers.Where(worker => worker.IsLive(Now));

    /// <summary>
    /// Passes are read before inputs, so one that ends in between still looks busy, which is harmless.
    /// </summary>
    public static async Task<Snapshot> ReadAsync(SolverDb db, CancellationToken cancellation) => new(
        await db.NowAsync(cancellation),
        await db.Workers.OrderBy(worker => worker.Id).ToListAsync(cancellation),
        await db.Passes.ToListAsync(cancellation),
        await db.Jobs.Where(job => job.EndedAt == null || job.UploadId != null)
            .OrderBy(job => job.CreatedAt).ToListAsync(cancellation),
        await db.Inputs.Where(input => input.Job.EndedAt == null).Where(InputFilters.IsOpen).OrderBy(input => input.Id)
            .Select(input => new OpenInput(
                input.Id,
                input.JobId,
                new ProblemSize(input.Customers!.Value, input.Rows, input.Columns) { Periods = input.Periods }.Cells,
                input.BestTime != null,
                input.SpentSeconds,
                input.Promise,
                input.LastWorkerId)
            {
                Format = EarlierRows.FormatOf(input.StoredKind, input.StoredFormat, input.Periods),
                Setbacks = input.Setbacks,
                SetbackAt = input.SetbackAt,
                FailedWorkers = input.FailedWorkers,
            })
            .ToListAsync(cancellation));
}
