using Microsoft.AspNetCore.Http;
using Solver.Core.Cities;
using Solver.Jobs.Storage;

namespace Solver.Api;

/// <summary>The store knows no kind of problem; the routes that draw a grid read it through these.</summary>
internal static class GridReads
{
    /// <inheritdoc cref="StoredCities.LoadProblemAsync"/>
    public static async Task<City?> LoadCityAsync(this Store store, string hash, CancellationToken cancellation) =>
        await store.LoadProblemAsync(hash, cancellation) is { } problem ? problem as City ?? throw NoGrid() : null;

    /// <inheritdoc cref="StoreReads.LoadSolutionAsync"/>
    public static async Task<Tour?> LoadTourAsync(
        this Store store, long inputId, long? time, CancellationToken cancellation) =>
        await store.LoadSolutionAsync(inputId, time, cancellation) is { } tour ? tour as Tour ?? throw NoGrid() : null;

    private static BadHttpRequestException NoGrid() => Refusals.NotFound("This input is a round, and has no grid.");
}
