using Solver.Core.Cities;
using Solver.Core.Pictures;

namespace Solver.Api.Cities;

/// <summary>What a map needs to know before it asks for tiles.</summary>
/// <param name="Name">The input's name.</param>
/// <param name="Rows">The city's rows.</param>
/// <param name="Columns">The city's columns.</param>
/// <param name="Depot">Where every tour starts and ends.</param>
/// <param name="Customers">The customers, in the input's order.</param>
/// <param name="Heat">For each level of heat tiles, the scale of its colours.</param>
internal sealed record CityMap(
    string Name, int Rows, int Columns, Crossing Depot, IReadOnlyList<Crossing> Customers, HeatRange[] Heat)
{
    public static CityMap Of(string name, City city) => new(
        name,
        city.Rows,
        city.Columns,
        city.Depot,
        city.Customers,
        [
            .. Enumerable.Range(0, CityTiles.Levels(city))
                .Select(level => new HeatGrid(city, 1 << level).Range())
                .Select(range => new HeatRange(range.Low, range.High)),
        ]);
}

/// <summary>The mean delays, in seconds, between which most cells of one heat level lie.</summary>
internal readonly record struct HeatRange(double Low, double High);
