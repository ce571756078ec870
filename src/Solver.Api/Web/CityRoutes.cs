using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Web.Maps;
using Solver.Api.Web.Sources;
using Solver.Core.Cities;

namespace Solver.Api.Web;

/// <summary>What a map fetches to draw a city.</summary>
internal static class CityRoutes
{
    private const string Binary = "application/octet-stream";

    public static RouteGroupBuilder MapCity<TSource>(this RouteGroupBuilder group)
        where TSource : ICitySource
    {
        // Given a generic handler directly, ASP.NET's route analyzer crashes the build (AD0001).
        Delegate city = CityAsync<TSource>, heat = HeatAsync<TSource>, lights = LightsAsync<TSource>;
        group.ProducesProblem(StatusCodes.Status404NotFound);
        group.MapGet("/city", city).WithSummary("A city's size, stops and heat scales");
        group.MapGet("/heat/{level:int}/{row:int}/{column:int}", heat)
            .WithSummary("A tile of mean delays")
            .WithDescription("64 × 64 cells of 2^level crossings a side; tenths of a second, little-endian 16-bit.")
            .Produces<Stream>(contentType: Binary);
        group.MapGet("/lights/{row:int}/{column:int}", lights)
            .WithSummary("A tile of lights")
            .WithDescription("64 × 64 crossings; the seconds of green and of red, little-endian 16-bit.")
            .Produces<Stream>(contentType: Binary);
        return group;
    }

    private static async Task<CityMap> CityAsync<TSource>([AsParameters] TSource source)
        where TSource : ICitySource
    {
        var (name, city) = await source.LoadAsync();
        return CityMap.Of(name, city);
    }

    private static async Task<FileContentHttpResult> HeatAsync<TSource>(
        [AsParameters] TSource source, int level, int row, int column, HttpResponse response)
        where TSource : ICitySource =>
        Tile(CityTiles.Heat(await CityWithTileAsync(source, level, row, column), level, row, column), response);

    private static async Task<FileContentHttpResult> LightsAsync<TSource>(
        [AsParameters] TSource source, int row, int column, HttpResponse response)
        where TSource : ICitySource =>
        Tile(CityTiles.Lights(await CityWithTileAsync(source, 0, row, column), row, column), response);

    private static async Task<City> CityWithTileAsync(ICitySource source, int level, int row, int column)
    {
        var (_, city) = await source.LoadAsync();
        return CityTiles.Has(city, level, row, column)
            ? city
            : throw Refusals.NotFound($"The city has no tile in row {row}, column {column} of level {level}.");
    }

    private static FileContentHttpResult Tile(ushort[] cells, HttpResponse response)
    {
        // A city never changes.
        response.Headers.CacheControl = "private, max-age=3600";
        return TypedResults.Bytes(MemoryMarshal.AsBytes(cells.AsSpan()).ToArray(), Binary);
    }
}
