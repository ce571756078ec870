using Solver.Api.Common;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Kinds;

/// <summary>Keeps the problems last looked at. A map asks for many tiles at once, and they share one load.</summary>
internal sealed class ProblemCache(Store store)
{
    /// <summary>About 144 MB, which four of the largest problems fill.</summary>
    private const long MostCells = 36_000_000;

    /// <summary>A problem whose courier is on the road may be read with each report.</summary>
    private const int MostProblems = 1024;

    /// <summary>By hash, least recently used first.</summary>
    private readonly OrderedDictionary<string, (Task<Problem?> Load, long Cells)> _problems = [];

    /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">The input holds no problem.</exception>
    public async Task<Problem> GetAsync(InputRow input) =>
        (input.CityHash is { } hash ? await Load(hash, input.Size.Cells) : null)
        ?? throw Refusals.NotFound(
            input.ErrorMessage ?? new Message("input.notReadYet", $"{input.Name} has not been read yet."));

    private Task<Problem?> Load(string hash, long cells)
    {
        lock (_problems)
        {
            if (!_problems.Remove(hash, out var problem) || FoundNothing(problem.Load))
            {
                // No one request may cancel a load that others wait for.
                problem = (Task.Run(() => store.LoadProblemAsync(hash, CancellationToken.None)), cells);
            }

            _problems.Add(hash, problem);
            while (_problems.Count > MostProblems || _problems.Values.Sum(kept => kept.Cells) > MostCells)
            {
                _problems.RemoveAt(0);
            }

            return problem.Load;
        }
    }

    private static bool FoundNothing(Task<Problem?> load) =>
        load.IsCompleted && (!load.IsCompletedSuccessfully || load.Result is null);
}
