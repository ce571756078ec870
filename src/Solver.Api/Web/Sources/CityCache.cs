using Solver.Core.Cities;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Sources;

/// <summary>Keeps the cities last looked at. A map asks for many tiles at once, and they share one load.</summary>
internal sealed class CityCache(Store store)
{
    /// <summary>Four of the largest cities: 144 MB.</summary>
    private const long MostCrossings = 4L * Rules.MaxSide * Rules.MaxSide;

    private const int MostCities = 64;

    /// <summary>By hash, least recently used first.</summary>
    private readonly OrderedDictionary<string, (Task<City?> Load, long Crossings)> _cities = [];

    public async Task<City> GetAsync(InputRow input) =>
        (input.CityHash is { } hash ? await Load(hash, input.Rows * input.Columns ?? 0) : null)
        ?? throw Refusals.NotFound(input.Error ?? $"{input.Name} has no city yet.");

    private Task<City?> Load(string hash, long crossings)
    {
        lock (_cities)
        {
            if (!_cities.Remove(hash, out var city) || FoundNothing(city.Load))
            {
                // No one request may cancel a load that others wait for.
                city = (Task.Run(() => store.LoadCityAsync(hash, CancellationToken.None)), crossings);
            }

            _cities.Add(hash, city);
            while (_cities.Count > MostCities || _cities.Values.Sum(kept => kept.Crossings) > MostCrossings)
            {
                _cities.RemoveAt(0);
            }

            return city.Load;
        }
    }

    private static bool FoundNothing(Task<City?> load) =>
        load.IsCompleted && (!load.IsCompletedSuccessfully || load.Result is null);
}
