using System.Runtime.CompilerServices;
using Solver.Cli.Files;
using Solver.Cli.Progress;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Cli.Solving;

/// <summary>One input of <c>solver solve</c>, between its file, the batch and its output file.</summary>
internal sealed class LocalInput(SourceFile file, OutputFolder folder, ProgressDisplay progress)
{
    /// <summary>Weak, since the batch decides what stays in memory. It holds this one while it saves.</summary>
    private readonly WeakReference<Problem?> _problem = new(null);

    private volatile bool _readFailed;

    /// <summary>
    /// The score in the output file at the last save, which another run may have made better than ours.
    /// </summary>
    private volatile StrongBox<Score>? _saved;

    public ProblemInput ToProblemInput() => new(file.Name, file.Size, Read, Save) { ReadEarlier = ReadEarlier };

    /// <summary>How it stands for the user at the end, to whom the tour on disk counts, whoever wrote it.</summary>
    public InputStatus Settle(InputStatus status) => (status switch
    {
        { Customers: null } when !_readFailed => folder.WithEarlierTour(file, status, progress.Note),
        _ when _saved?.Value is { } saved && saved < status.BestScore => status.WithBest(saved),
        _ => status,
    }).Settle(RunEnd.Abandoned);

    private Problem Read(CancellationToken end)
    {
        try
        {
            var problem = file.ReadProblem(null, end);
            _problem.SetTarget(problem);
            return problem;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            _readFailed = true;
            throw;
        }
    }

    private void Save(CheckedSolution tour) =>
        _saved = new(folder.SaveIfBetter(file, tour.Solution, _problem.TryGetTarget(out var problem) ? problem : null));

    private ISolution? ReadEarlier(Problem problem)
    {
        try
        {
            var earlier = folder.ReadEarlier(file, problem);
            if (earlier is not null)
            {
                folder.Refresh(file, earlier, problem);
            }

            return earlier;
        }
        catch (BadFileException error)
        {
            progress.Note($"{error.Message}; a new tour will replace this file");
            return null;
        }
    }
}
