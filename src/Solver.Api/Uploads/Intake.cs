using System.Diagnostics.Metrics;
using System.Text;
using Microsoft.AspNetCore.Http;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Problems;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Telemetry;

namespace Solver.Api.Uploads;

/// <summary>
/// Turns one uploaded file into inputs of its job. An illegal file is recorded; only a broken upload throws.
/// </summary>
internal sealed class Intake(Limits limits, UploadLedger ledger, Scheduler scheduler, IMeterFactory meters)
{
    private const int HashLetters = 64;

    private static readonly TimeSpan ArchivePoll = TimeSpan.FromMilliseconds(50);

    private readonly ReadOptions _reading = new() { MaxBytes = limits.Unpacked.MaxFileBytes };

    private readonly Counter<long> _received = meters.Create(Signals.Name)
        .CreateTally("solver.inputs.received", "Inputs that arrived whole.", "outcome", "legal", "illegal");

    /// <summary>Returns once the file is read. Its last input may still be <see cref="Manifest.Storing"/>.</summary>
    public async Task TakeAsync(Manifest manifest, UploadedFile file, CancellationToken cancellation)
    {
        if (FileNames.IsLitter(file.Path))
        {
            return;
        }

        var name = Manifest.NameOf(file.Path);
        var content = file.Content;
        await (file.MediaType switch
        {
            PackedTransfer.HeldMediaType => TakeInputAsync(manifest, name, ReadHashAsync, cancellation),
            PackedTransfer.MediaType => TakeProblemAsync(manifest, name, UnpackAsync, cancellation),
            _ when FileNames.IsZip(name) => TakeArchiveAsync(manifest, name, content, cancellation),
            _ => TakeProblemAsync(
                manifest, name, () => FileKinds.ReadProblemAsync(content, name, _reading, cancellation), cancellation),
        });

        async Task<Func<Task<bool>>> ReadHashAsync()
        {
            var hash = new byte[HashLetters];
            await content.ReadAtLeastAsync(hash, hash.Length, throwOnEndOfStream: false, cancellation);
            var text = Encoding.ASCII.GetString(hash);
            return !text.All(char.IsAsciiHexDigitLower)
                ? throw new BadFileException(name, null, $"a held input is named by {HashLetters} hexadecimal digits")
                : async () => await ledger.AcceptHeldAsync(manifest.Upload, name, text, cancellation)
                    ?? throw new BadHttpRequestException(
                        $"The server does not hold {name}; send the input itself.", StatusCodes.Status409Conflict);
        }

        async Task<Problem> UnpackAsync()
        {
            try
            {
                return await PackedTransfer.ReadAsync(content, cancellation);
            }
            catch (InvalidDataException)
            {
                throw new BadFileException(name, null, "the packed input is damaged, or breaks the rules");
            }
        }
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
    /// An archive's directory is at its end, so it waits on disk. Until its first entry is taken, it stands in for
    /// them.
    /// </summary>
    private async Task TakeArchiveAsync(Manifest manifest, string name, Stream content, CancellationToken cancellation)
    {
        if (!await AnnounceAsync(manifest, name, cancellation))
        {
            return;
        }

        await using var spool = ScratchFile.Create();
        var handle = spool.SafeFileHandle;
        var taken = new List<string>();
        var archive = new SourceFile(name, 0, () => ScratchFile.Reopen(handle));
        await TakeArrivingEntriesAsync();
        IReadOnlyList<SourceFile> files;
        try
        {
            files = ZipFiles.List(archive, limits.Unpacked);
        }
        catch (BadFileException bad)
        {
            if (taken is [] || await AnnounceAsync(manifest, name, cancellation))
            {
                await RejectAsync(manifest, name, bad, cancellation);
            }

            return;
        }

        await WithdrawUnlessTakenAsync();
        files = [.. files.Where(file => !taken.Remove(file.Path))];
        manifest.DemandRoomFor(
            files.Count(file => !FileNames.IsNotes(file.Name) && !manifest.HasFromEarlier(Manifest.NameOf(file.Name))));
        foreach (var file in files)
        {
            await TakeEntryAsync(manifest, file, cancellation);
        }

        async Task TakeArrivingEntriesAsync()
        {
            using var failed = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            var arriving = SpoolAsync(failed.Token);
            var entries = new ArrivingZip(archive, limits.Unpacked);
            try
            {
                for (var hasEnded = false; !hasEnded;)
                {
                    await Task.WhenAny(arriving, Task.Delay(ArchivePoll, CancellationToken.None));
                    hasEnded = arriving.IsCompleted;
                    while (RandomAccess.GetLength(handle) > limits.SmallArchiveBytes && entries.Next() is { } entry)
                    {
                        await WithdrawUnlessTakenAsync();
                        taken.Add(entry.Path);
                        await TakeEntryAsync(manifest, entry, cancellation);
                    }
                }
            }
            finally
            {
                await failed.CancelAsync();
                await arriving.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            await arriving;
        }

        async Task SpoolAsync(CancellationToken stop)
        {
            // A reader sees only what has reached the file, so nothing is buffered.
            var block = new byte[1 << 16];
            var length = 0L;
            while (await content.ReadAsync(block, stop) is > 0 and var count)
            {
                await RandomAccess.WriteAsync(handle, block.AsMemory(0, count), length, stop);
                length += count;
            }
        }

        async Task WithdrawUnlessTakenAsync()
        {
            if (taken is [])
            {
                await DemandAsync(ledger.WithdrawAsync(manifest.Upload, name, cancellation));
                manifest.Remove();
            }
        }
    }

    /// <summary>Unpacking blocks for a second or two, which a pool thread must not.</summary>
    private Task TakeEntryAsync(Manifest manifest, SourceFile file, CancellationToken cancellation) => TakeProblemAsync(
        manifest,
        Manifest.NameOf(file.Name),
        () => Task.Factory.StartNew(
            () => file.ReadProblem(_reading, cancellation),
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default),
        cancellation);

    private Task TakeProblemAsync(
        Manifest manifest, string name, Func<Task<Problem>> read, CancellationToken cancellation) => TakeInputAsync(
        manifest,
        name,
        async () =>
        {
            var problem = await read();
            return () => ledger.AcceptAsync(manifest.Upload, name, problem, cancellation);
        },
        cancellation);

    /// <param name="manifest">The upload.</param>
    /// <param name="name">The input.</param>
    /// <param name="read">Reads it, and gives the step that stores it.</param>
    /// <param name="cancellation">Ends the upload.</param>
    private async Task TakeInputAsync(
        Manifest manifest, string name, Func<Task<Func<Task<bool>>>> read, CancellationToken cancellation)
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
                var accept = await read();
                await manifest.StoreInTurnAsync(name, async () =>
                {
                    await DemandAsync(accept());
                    _received.Add(1, Signals.Label("outcome", "legal"));
                    scheduler.Wake();
                });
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

        // The ledger would take it for a second try at the one that is still being stored.
        await (manifest.Storing.Name == name ? manifest.Storing.Task : Task.CompletedTask);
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
