using Solver.Core.Cities;
using Solver.Jobs.Storage;

namespace Solver.Api;

/// <summary>The store knows no kind of problem; the routes that draw or write a grid's read it through these.</summary>
internal static class GridReads
{
    /// <inheritdoc cref="StoredCities.LoadProblemAsync"/>
    public static async Task<City?> LoadCityAsync(this Store store, string hash, CancellationToken cancellation) =>
        (City?)await store.LoadProblemAsync(hash, cancellation);

    /// <inheritdoc cref="StoreReads.LoadSolutionAsync"/>
    public static async Task<Tour?> LoadTourAsync(
        this Store store, long inputId, long? time, CancellationToken cancellation) =>
        (Tour?)await store.LoadSolutionAsync(inputId, time, cancellation);
}
