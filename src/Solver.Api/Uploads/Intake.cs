using System.Diagnostics.Metrics;
using Solver.Core.Cities;
using Solver.Core.Formats;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Telemetry;

namespace Solver.Api.Uploads;

/// <summary>
/// Turns one uploaded file into inputs of its job. An illegal file is recorded; only a broken upload throws.
/// </summary>
internal sealed class Intake(Limits limits, UploadLedger ledger, Scheduler scheduler, IMeterFactory meters)
{
    private readonly ReadOptions _reading = new() { MaxBytes = limits.Unpacked.MaxFileBytes };

    private readonly Counter<long> _received = meters.Create(Signals.Name)
        .CreateTally("solver.inputs.received", "Inputs that arrived whole.", "outcome", "legal", "illegal");

    public async Task TakeAsync(Manifest manifest, string path, Stream content, CancellationToken cancellation)
    {
        if (FileNames.IsLitter(path))
        {
            return;
        }

        var name = Manifest.NameOf(path);
        await (FileNames.IsZip(name)
            ? TakeArchiveAsync(manifest, name, content, cancellation)
            : TakeInputAsync(
                manifest, name, () => CityReader.ReadAsync(content, name, _reading, cancellation), cancellation));
    }

    /// <summary>Every step of the ledger says whether the job still wants this upload.</summary>
    private static async Task DemandAsync(Task<bool> stillWanted)
    {
        if (!await stillWanted)
        {
            throw new OperationCanceledException();
        }
    }

    /// <summary>
    /// An archive's directory is at its end, so it waits on disk. Until then it stands in for its inputs.
    /// </summary>
    private async Task TakeArchiveAsync(Manifest manifest, string name, Stream content, CancellationToken cancellation)
    {
        if (!await AnnounceAsync(manifest, name, cancellation))
        {
            return;
        }

        await using var spool = ScratchFile.Create();
        await content.CopyToAsync(spool, cancellation);
        await spool.FlushAsync(cancellation);
        IReadOnlyList<SourceFile> files;
        try
        {
            files = ZipFiles.List(new SourceFile(name, spool.Length, () => ScratchFile.Reopen(spool)), limits.Unpacked);
        }
        catch (BadFileException bad)
        {
            await RejectAsync(manifest, name, bad, cancellation);
            return;
        }

        await DemandAsync(ledger.WithdrawAsync(manifest.Upload, name, cancellation));
        manifest.Remove();
        manifest.DemandRoomFor(
            files.Count(file => !FileNames.IsNotes(file.Name) && !manifest.HasFromEarlier(Manifest.NameOf(file.Name))));
        foreach (var file in files)
        {
            // Unpacking blocks for a second or two, which a pool thread must not.
            Task<City> ReadAsync() => Task.Factory.StartNew(
                () => file.ReadCity(_reading, cancellation),
                cancellation,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
            await TakeInputAsync(manifest, Manifest.NameOf(file.Name), ReadAsync, cancellation);
        }
    }

    private async Task TakeInputAsync(
        Manifest manifest, string name, Func<Task<City>> read, CancellationToken cancellation)
    {
        if (FileNames.IsNotes(name))
        {
            manifest.PassOver(name);
        }
        else if (await AnnounceAsync(manifest, name, cancellation))
        {
            try
            {
                manifest.ClaimOutputOf(name);
                await DemandAsync(ledger.AcceptAsync(manifest.Upload, name, await read(), cancellation));
                _received.Add(1, Signals.Label("outcome", "legal"));
                scheduler.Wake();
            }
            catch (BadFileException bad)
            {
                await RejectAsync(manifest, name, bad, cancellation);
            }
        }
    }

    /// <returns>False if the job has that file already, from an earlier try.</returns>
    private async Task<bool> AnnounceAsync(Manifest manifest, string name, CancellationToken cancellation)
    {
        if (manifest.HasFromEarlier(name))
        {
            return false;
        }

        manifest.Add();
        await DemandAsync(ledger.AnnounceAsync(manifest.Upload, name, OutputNames.For(name), cancellation));
        return true;
    }

    private async Task RejectAsync(Manifest manifest, string name, BadFileException bad, CancellationToken cancellation)
    {
        await DemandAsync(ledger.RejectAsync(manifest.Upload, name, bad.Message, bad.Line, cancellation));
        _received.Add(1, Signals.Label("outcome", "illegal"));
    }
}
