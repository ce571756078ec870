using Solver.Cli.Files;
using Solver.Cli.Progress;
using Solver.Core.Batches;
using Solver.Core.Cities;
using Solver.Core.Formats;

namespace Solver.Cli.Solving;

/// <summary>One input of <c>solver solve</c>, between its file, the batch and its output file.</summary>
internal sealed class LocalInput(SourceFile file, OutputFolder folder, ProgressDisplay progress)
{
    /// <summary>Weak, since the batch decides which cities stay in memory. It holds this one while it saves.</summary>
    private readonly WeakReference<City?> _city = new(null);

    private volatile bool _readFailed;

    /// <summary>
    /// The time in the output file at the last save, which another run may have made lower than ours.
    /// </summary>
    private long _savedTime = long.MaxValue;

    public BatchInput ToBatchInput() => new(file.Name, file.Size, Read, Save) { ReadEarlierTour = ReadEarlierTour };

    /// <summary>How it stands for the user at the end, to whom the tour on disk counts, whoever wrote it.</summary>
    public InputStatus Settle(InputStatus status) => (status switch
    {
        { Rows: null } when !_readFailed => folder.WithEarlierTour(file, status, progress.Note),
        { BestTime: { } best } => status with { BestTime = Math.Min(best, Volatile.Read(ref _savedTime)) },
        _ => status,
    }).Settle(RunEnd.Abandoned);

    private City Read(CancellationToken end)
    {
        try
        {
            var city = file.ReadCity(null, end);
            _city.SetTarget(city);
            return city;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            _readFailed = true;
            throw;
        }
    }

    private void Save(Tour tour) =>
        Volatile.Write(ref _savedTime, folder.SaveIfBetter(file, tour, _city.TryGetTarget(out var city) ? city : null));

    private Tour? ReadEarlierTour(City city)
    {
        try
        {
            return folder.ReadEarlier(file, city);
        }
        catch (BadFileException error)
        {
            progress.Note($"{error.Message}; a new tour will replace this file");
            return null;
        }
    }
}
