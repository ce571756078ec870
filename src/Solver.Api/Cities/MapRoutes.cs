using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Core.Cities;
using Solver.Core.Messages;

namespace Solver.Api.Cities;

/// <summary>What a map fetches to draw a city.</summary>
/// <typeparam name="TSource">The parameters by which an address names the city.</typeparam>
/// <param name="load">Gives the city that they name, or refuses the request.</param>
internal sealed class MapRoutes<TSource>(Func<TSource, Task<(string Name, City City)>> load)
    where TSource : notnull
{
    private const string Binary = "application/octet-stream";

    public void MapOn(RouteGroupBuilder group)
    {
        // Given a generic handler directly, ASP.NET's route analyzer crashes the build (AD0001).
        Delegate city = CityAsync;
        Delegate heat = HeatAsync;
        Delegate lights = LightsAsync;
        group.MapGet("/city", city).WithOwnedName("get", "City")
            .WithSummary("A city's size, stops and heat scales");
        group.MapGet("/heat/{level:int}/{row:int}/{column:int}", heat).WithOwnedName("get", "HeatTile")
            .WithSummary("A tile of mean delays")
            .WithDescription("64 × 64 cells of 2^level crossings a side; tenths of a second, little-endian 16-bit.")
            .Produces<Stream>(contentType: Binary);
        group.MapGet("/lights/{row:int}/{column:int}", lights).WithOwnedName("get", "LightsTile")
            .WithSummary("A tile of lights")
            .WithDescription("64 × 64 crossings; the seconds of green and of red, little-endian 16-bit.")
            .Produces<Stream>(contentType: Binary);
    }

    private static FileContentHttpResult Tile(ushort[] cells, HttpResponse response)
    {
        // A city never changes.
        response.Headers.CacheControl = "private, max-age=3600";
        return TypedResults.Bytes(MemoryMarshal.AsBytes(cells.AsSpan()).ToArray(), Binary);
    }

    private async Task<CityMap> CityAsync([AsParameters] TSource source)
    {
        var (name, city) = await load(source);
        return CityMap.Of(name, city);
    }

    private async Task<FileContentHttpResult> HeatAsync(
        [AsParameters] TSource source, int level, int row, int column, HttpResponse response)
    {
        var city = await CityWithTileAsync(source, level, row, column);
        return Tile(CityTiles.Heat(city, level, row, column), response);
    }

    private async Task<FileContentHttpResult> LightsAsync(
        [AsParameters] TSource source, int row, int column, HttpResponse response)
    {
        var city = await CityWithTileAsync(source, level: 0, row, column);
        return Tile(CityTiles.Lights(city, row, column), response);
    }

    private async Task<City> CityWithTileAsync(TSource source, int level, int row, int column)
    {
        var (_, city) = await load(source);
        return CityTiles.Has(city, level, row, column)
            ? city
            : throw Refusals.NotFound(
                new Message("city.noTile", $"The city has no tile in row {row}, column {column} of level {level}."));
    }
}
