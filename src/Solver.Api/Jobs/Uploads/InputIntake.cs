using System.Diagnostics.Metrics;
using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Telemetry;

namespace Solver.Api.Jobs.Uploads;

/// <summary>
/// The steps of single inputs into one upload's job: each is announced, and then accepted, rejected or withdrawn.
/// </summary>
internal sealed class InputIntake(
    Manifest manifest, UploadLedger ledger, Scheduler scheduler, Counter<long> received, CancellationToken cancellation)
{
    public Task TakeProblemAsync(string name, Func<Task<Problem>> read) =>
        TakeAsync(name, read, problem => ledger.AcceptAsync(manifest.Upload, name, problem, cancellation));

    /// <summary>Takes an input that the server holds already, by its hash.</summary>
    public Task TakeHeldAsync(string name, Func<Task<string>> readHash) =>
        TakeAsync(name, readHash, hash => AcceptHeldAsync(name, hash));

    /// <returns>False if the job has that file already, from an earlier try.</returns>
    public async Task<bool> AnnounceAsync(string name)
    {
        if (manifest.HasFromEarlier(name))
        {
            return false;
        }

        // The ledger would take it for a second try at the one that is still being stored.
        if (manifest.Storing.Name == name)
        {
            await manifest.Storing.Task;
        }

        manifest.Add();
        await DemandAsync(ledger.AnnounceAsync(manifest.Upload, name, OutputNames.For(name), cancellation));
        return true;
    }

    public async Task RejectAsync(string name, BadFileException bad)
    {
        await DemandAsync(ledger.RejectAsync(manifest.Upload, name, Message.Of(bad), bad.Line, cancellation));
        received.Add(1, Signals.Label("outcome", "illegal"));
    }

    public async Task WithdrawAsync(string name)
    {
        await DemandAsync(ledger.WithdrawAsync(manifest.Upload, name, cancellation));
        manifest.Remove();
    }

    /// <summary>Every step of the ledger says whether the job still wants this upload.</summary>
    private static async Task DemandAsync(Task<bool> stillWanted)
    {
        if (!await stillWanted)
        {
            throw new OperationCanceledException();
        }
    }

    /// <param name="name">The input.</param>
    /// <param name="read">Reads it.</param>
    /// <param name="accept">The step of the ledger that stores what was read. It runs in the background.</param>
    private async Task TakeAsync<T>(string name, Func<Task<T>> read, Func<T, Task<bool>> accept)
    {
        if (FileNames.IsNotes(name))
        {
            manifest.PassOver(name);
            return;
        }

        if (!await AnnounceAsync(name))
        {
            return;
        }

        try
        {
            manifest.ClaimOutputOf(name);
            var content = await read();
            await manifest.StoreInTurnAsync(name, () => FinishAsync(accept(content)));
        }
        catch (BadFileException bad)
        {
            await RejectAsync(name, bad);
        }
    }

    private async Task FinishAsync(Task<bool> accepting)
    {
        await DemandAsync(accepting);
        received.Add(1, Signals.Label("outcome", "legal"));
        scheduler.Wake();
    }

    private async Task<bool> AcceptHeldAsync(string name, string hash) =>
        await ledger.AcceptHeldAsync(manifest.Upload, name, hash, cancellation)
        ?? throw Refusals.Conflict(new("upload.notHeld", $"The server does not hold {name}; send the input itself."));
}
