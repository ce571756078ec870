using Microsoft.EntityFrameworkCore;
using Solver.Core.Kinds;
using Solver.Core.Problems;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Compatibility;

/// <summary>
/// Completes the tours of rounds that release 1.1 stored: each keeps its route, and gets its driving, its latest
/// departure and its reasons. That release proved only the time, so a proof stands if a short search can extend it to
/// the driving, and is otherwise withdrawn until the input's next passes settle it.
/// </summary>
/// <remarks>It is no migration, since SQL cannot read a tour.</remarks>
public sealed class TourReview(Store store)
{
    /// <summary>Does each input once, and nothing if there are none left.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        var inputIds = await store.ReadAsync(
            db => Unreviewed(db).Select(tour => tour.InputId).Distinct().ToListAsync(cancellation), cancellation);
        foreach (var id in inputIds)
        {
            var input = await store.ReadAsync(
                db => db.Inputs.SingleOrDefaultAsync(row => row.Id == id, cancellation), cancellation);
            if (input?.CityHash is { } hash && await LoadUnlessDamagedAsync(hash, cancellation) is { } problem)
            {
                await RunAsync(input, problem, cancellation);
            }
        }
    }

    /// <summary>Does one input. The slow part runs outside the lock.</summary>
    /// <returns>Whether it had such tours.</returns>
    public async Task<bool> RunAsync(InputRow input, Problem problem, CancellationToken cancellation)
    {
        if (!input.IsRound)
        {
            return false;
        }

        var rows = await store.ReadAsync(
            db => Unreviewed(db).Where(tour => tour.InputId == input.Id).ToListAsync(cancellation), cancellation);
        var tours = rows.Select(row => Restate(problem, row)).OfType<CheckedSolution>().ToList();
        if (tours.MinBy(tour => tour.Score) is not { } best)
        {
            return false;
        }

        var learnt = PassLedger.ReadLearnt(input);
        var isProven = Optimality.IsProven(input.LowerBound, best.Time)
            && learnt.BelongsTo(problem) && learnt.CanProve(problem, best.Solution);
        await store.WriteAsync(db => ReplaceAsync(db, input, tours, isProven, cancellation), cancellation);
        return true;
    }

    private static IQueryable<TourRow> Unreviewed(SolverDb db) =>
        db.Tours.Where(tour => tour.Driving == TourRow.NoDriving && tour.Input.Periods != null)
            .Where(tour => tour.Input.StoredKind == null || tour.Input.StoredKind == EarlierRows.RoundKind);

    /// <summary>A damaged tour is left as it is, so that it does not keep the service from starting.</summary>
    private static CheckedSolution? Restate(Problem problem, TourRow row)
    {
        try
        {
            var stored = problem.Check(ProblemKinds.UnpackSolution(row.Time, row.Walk));
            return problem.Check(problem.Restate(stored.Solution));
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }

    private static async Task ReplaceAsync(
        SolverDb db, InputRow reviewed, List<CheckedSolution> tours, bool isProven, CancellationToken cancellation)
    {
        await db.LockInputAsync(reviewed.JobId, reviewed.Id, cancellation);
        var rows = await db.Tours.AsTracking().Where(row => row.InputId == reviewed.Id).ToListAsync(cancellation);
        var byScore = rows.ToDictionary(row => (row.Unassigned, row.Time, row.Driving));
        var hasChanged = false;
        foreach (var tour in tours)
        {
            // Another process may have got here first, or have stored a tour of the same score since.
            if (byScore.Remove((tour.Score.Unassigned, tour.Time, TourRow.NoDriving), out var old))
            {
                var restated = TourRow.Of(reviewed.Id, tour.Score, tour.Pack(), old.FoundAt);
                hasChanged = true;
                db.Tours.Remove(old);
                if (byScore.TryAdd((restated.Unassigned, restated.Time, restated.Driving), restated))
                {
                    db.Tours.Add(restated);
                }
            }
        }

        if (hasChanged && byScore.Keys.Min().Driving is not TourRow.NoDriving and var driving)
        {
            var input = await db.Inputs.AsTracking().SingleAsync(row => row.Id == reviewed.Id, cancellation);
            input.BestDriving = driving;
            if (!isProven)
            {
                input.LowerBound = Optimality.WithTiesOpen(input.LowerBound, input.BestScore);
            }
        }
    }

    private async Task<Problem?> LoadUnlessDamagedAsync(string hash, CancellationToken cancellation)
    {
        try
        {
            return await store.LoadProblemAsync(hash, cancellation);
        }
        catch (InvalidDataException)
        {
            return null;
        }
    }
}
