using Microsoft.EntityFrameworkCore;
using Solver.Core.Kinds;
using Solver.Core.Problems;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>Reads inputs and tours back from the store.</summary>
public static class StoreReads
{
    public static Task<InputRow?> FindInputAsync(
        this Store store, Guid job, int number, CancellationToken cancellation) =>
        store.ReadAsync(
            db => db.Inputs.SingleOrDefaultAsync(input => input.JobId == job && input.Number == number, cancellation),
            cancellation);

    /// <summary>The input's tour that takes <paramref name="time"/> seconds, or its best if no time is given.</summary>
    public static Task<ISolution?> LoadSolutionAsync(
        this Store store, long inputId, long? time, CancellationToken cancellation) =>
        store.LoadSolutionAsync(inputId, time, driving: null, cancellation);

    /// <summary>The best of the input's tours that have the time and the driving, where those are given.</summary>
    public static async Task<ISolution?> LoadSolutionAsync(
        this Store store, long inputId, long? time, long? driving, CancellationToken cancellation)
    {
        var row = await store.ReadAsync(
            db => db.Tours
                .Where(tour => tour.InputId == inputId && (time == null || tour.Time == time))
                .Where(tour => driving == null || tour.Driving == driving)
                .Where(tour => tour.Walk != Array.Empty<byte>())
                .BestFirst()
                .FirstOrDefaultAsync(cancellation),
            cancellation);
        return row is null ? null : ProblemKinds.UnpackSolution(row.Time, row.Walk);
    }

    /// <summary>One input's solutions in the order of <see cref="Score.CompareTo"/>.</summary>
    private static IQueryable<TourRow> BestFirst(this IQueryable<TourRow> tours) => tours
        .OrderBy(tour => tour.SortKey)
        .ThenBy(tour => tour.Unassigned)
        .ThenBy(tour => tour.Time)
        .ThenBy(tour => tour.Driving);
}
