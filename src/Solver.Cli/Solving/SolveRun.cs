using System.Diagnostics;
using Solver.Cli.Files;
using Solver.Cli.Progress;
using Solver.Core.Batches;
using Solver.Core.Formats;

namespace Solver.Cli.Solving;

/// <summary>Runs a batch on files, and shows it until it ends.</summary>
internal sealed class SolveRun(OutputFolder folder, LearntCache? cache, Deadline deadline, ProgressDisplay progress)
{
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    /// <summary>
    /// How long past the end a batch is waited for. Only a read that hangs, as on a dead mount, needs more.
    /// </summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(600);

    public async Task<IReadOnlyList<InputStatus>> RunAsync(
        IReadOnlyList<SourceFile> files, BatchOptions options, CancellationToken stop)
    {
        var inputs = files.Select(file => new LocalInput(file, folder, progress)).ToList();
        cache?.Trim();
        var batch = Batch.Of(
            inputs.Select(input => input.ToProblemInput() with { LearntStates = cache }),
            options with { Time = deadline.SearchTime });
        var running = Task.Factory.StartNew(
            () => batch.Run(stop), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        var sinceEnd = new Stopwatch();
        using var onStop = stop.Register(sinceEnd.Start);
        while (sinceEnd.Elapsed < Grace
            && await Task.WhenAny(running, Task.Delay(Refresh, CancellationToken.None)) != running)
        {
            progress.Show(batch.Snapshot(), deadline.Left);
            if (deadline.Left <= TimeSpan.Zero)
            {
                sinceEnd.Start();
            }
        }

        if (running.IsCompleted)
        {
            await running;
        }

        IReadOnlyList<InputStatus> results = [.. inputs.Zip(batch.Snapshot(), (input, status) => input.Settle(status))];
        progress.Show(results, deadline.Left);
        return results;
    }
}
