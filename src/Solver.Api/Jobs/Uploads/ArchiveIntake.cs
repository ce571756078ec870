using Microsoft.Win32.SafeHandles;
using Solver.Api.Common;
using Solver.Core.Formats;

namespace Solver.Api.Jobs.Uploads;

/// <summary>
/// Takes the entries of one uploaded archive. Its directory is at its end, so it waits on disk. Until its first entry
/// is taken, it stands in for them among the job's inputs.
/// </summary>
internal sealed class ArchiveIntake(
    string name,
    Manifest manifest,
    InputIntake inputs,
    Limits limits,
    InputReader reader,
    CancellationToken cancellation)
{
    private const int BlockBytes = 64 * 1024;

    private static readonly TimeSpan Poll = TimeSpan.FromMilliseconds(50);

    /// <summary>The paths of the entries that were taken while the archive was arriving.</summary>
    private readonly List<string> _takenEarly = [];

    private bool StandsIn => _takenEarly is [];

    public async Task TakeAsync(Stream content)
    {
        if (!await inputs.AnnounceAsync(name))
        {
            return;
        }

        await using var file = ScratchFile.Create();
        var spool = file.SafeFileHandle;
        var archive = new SourceFile(name, 0, () => ScratchFile.Reopen(spool));
        await TakeArrivingEntriesAsync(content, spool, archive);
        if (await ListOrRejectAsync(archive) is { } entries)
        {
            await TakeOtherEntriesAsync(entries);
        }
    }

    /// <summary>A reader sees only what has reached the file, so nothing is buffered.</summary>
    private static async Task SpoolAsync(Stream content, SafeFileHandle spool, CancellationToken stop)
    {
        var block = new byte[BlockBytes];
        var length = 0L;
        while (await content.ReadAsync(block, stop) is > 0 and var count)
        {
            await RandomAccess.WriteAsync(spool, block.AsMemory(0, count), length, stop);
            length += count;
        }
    }

    /// <summary>Returns once the whole archive is on disk.</summary>
    private async Task TakeArrivingEntriesAsync(Stream content, SafeFileHandle spool, SourceFile archive)
    {
        using var failed = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var arriving = SpoolAsync(content, spool, failed.Token);
        var entries = new ArrivingZip(archive, limits.Unpacked);
        try
        {
            var hasEnded = false;
            while (!hasEnded)
            {
                await Task.WhenAny(arriving, Task.Delay(Poll, CancellationToken.None));
                hasEnded = arriving.IsCompleted;
                while (RandomAccess.GetLength(spool) > limits.SmallArchiveBytes && entries.Next() is { } entry)
                {
                    await WithdrawStandInAsync();
                    _takenEarly.Add(entry.Path);
                    await TakeEntryAsync(entry);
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

    /// <returns>All its entries; null if the archive is illegal, and was recorded as such.</returns>
    private async Task<IReadOnlyList<SourceFile>?> ListOrRejectAsync(SourceFile archive)
    {
        try
        {
            return ZipFiles.List(archive, limits.Unpacked);
        }
        catch (BadFileException bad)
        {
            if (StandsIn || await inputs.AnnounceAsync(name))
            {
                await inputs.RejectAsync(name, bad);
            }

            return null;
        }
    }

    private async Task TakeOtherEntriesAsync(IReadOnlyList<SourceFile> entries)
    {
        await WithdrawStandInAsync();

        // Two entries may have one path, so each that was taken accounts for only one.
        List<string> unmatched = [.. _takenEarly];
        var others = entries.Where(entry => !unmatched.Remove(entry.Path)).ToList();
        manifest.DemandRoomFor(others.Count(IsNewInput));
        foreach (var entry in others)
        {
            await TakeEntryAsync(entry);
        }
    }

    private bool IsNewInput(SourceFile entry) =>
        !FileNames.IsNotes(entry.Name) && !manifest.HasFromEarlier(Manifest.NameOf(entry.Name));

    private Task WithdrawStandInAsync() => StandsIn ? inputs.WithdrawAsync(name) : Task.CompletedTask;

    private Task TakeEntryAsync(SourceFile entry) =>
        inputs.TakeProblemAsync(Manifest.NameOf(entry.Name), () => reader.UnpackAsync(entry, cancellation));
}
