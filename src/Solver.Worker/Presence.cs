using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage.Rows;

namespace Solver.Worker;

/// <summary>Tells the store that this worker lives, and what it can take.</summary>
internal sealed class Presence(WorkerIdentity worker, ServiceOptions options, WorkerHealth health, WorkerLedger ledger)
{
    /// <inheritdoc cref="WorkerLedger.ReportAsync"/>
    public Task<bool> ReportAsync(CancellationToken cancellation)
    {
        var trouble = health.Trouble;
        var row = new WorkerRow
        {
            Id = worker.Id,
            Name = worker.Name,
            Threads = options.Threads,
            MemoryBytes = options.MemoryBytes,
            Listening = true,
            Trouble = trouble?.Reason,
            TroubleFromCrossings = trouble?.FromCrossings ?? 0,
            OnTrial = trouble?.OnTrial ?? false,
        };
        return ledger.ReportAsync(row, cancellation);
    }
}
