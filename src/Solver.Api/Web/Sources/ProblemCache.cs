using Solver.Core.Cities;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Sources;

/// <summary>Keeps the problems last looked at. A map asks for many tiles at once, and they share one load.</summary>
internal sealed class ProblemCache(Store store)
{
    /// <summary>Four of the largest cities: 144 MB.</summary>
    private const long MostCells = 4L * Rules.MaxSide * Rules.MaxSide;

    /// <summary>Every round on the road is read with each of its reports.</summary>
    private const int MostProblems = 1024;

    /// <summary>By hash, least recently used first.</summary>
    private readonly OrderedDictionary<string, (Task<Problem?> Load, long Cells)> _problems = [];

    public async Task<City> CityAsync(InputRow input) => await GetAsync(input) as City ?? throw Refusals.NoGrid();

    public async Task<Round> RoundAsync(InputRow input) =>
        await GetAsync(input) as Round ?? throw Refusals.NotFound("This input is a city, and no round.");

    private async Task<Problem> GetAsync(InputRow input) =>
        (input.CityHash is { } hash ? await Load(hash, input.Size.Cells) : null)
        ?? throw Refusals.NotFound(input.Error ?? $"{input.Name} has no city yet.");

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
