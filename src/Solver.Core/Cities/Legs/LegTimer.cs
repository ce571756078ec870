using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Cities.Legs;

/// <summary>Works out the real leg times of a <see cref="TravelModel"/>. One thread's scratch.</summary>
/// <param name="budget">Is charged the work; a long call throws once its time is out.</param>
internal abstract class LegTimer(Budget budget)
{
    public Budget Budget { get; } = budget;

    /// <summary>The fastest solution that keeps to an order of the customers, with its exact time.</summary>
    public abstract ISolution Drive(ReadOnlySpan<byte> order);

    /// <summary>
    /// The same, but aimed by the model's <see cref="TravelModel.Pace"/> if it has one. The solution is legal and its
    /// time is true, but it could miss a faster way, so no proof may use it.
    /// </summary>
    public virtual ISolution DriveAtPace(ReadOnlySpan<byte> order) => Drive(order);

    /// <summary>
    /// Replaces departures from one stop by the times at another. For speed these may be a little late, but never
    /// early, so no proof may use them.
    /// </summary>
    /// <returns>
    /// What the leg is like; or null, with nothing done, if another thread is timing it and this one may not block.
    /// </returns>
    public abstract LegProfile? TimeLeg(int from, int to, Span<int> times, bool mayBlock = true);

    /// <summary>
    /// Announces that departures from the stops of one group will be timed to those of another, so that they can be
    /// worked out together. It changes no answer.
    /// </summary>
    /// <param name="stops">At least one, all of one group.</param>
    /// <param name="times">When each is left.</param>
    /// <param name="to">A stop of the other group.</param>
    public virtual void PrepareLegs(ReadOnlySpan<byte> stops, ReadOnlySpan<int> times, int to)
    {
    }

    /// <summary>
    /// For each departure from a stop, the exact seconds until the time at every stop: a row of
    /// <see cref="Trip.RowLength"/> for each. Without <see cref="ModelCosts.HasCheapRows"/> it need give only the stops
    /// of the same group, and those as <see cref="TimeLeg"/> does.
    /// </summary>
    public abstract void TimeRows(int from, ReadOnlySpan<int> departures, Span<int> rows);

    /// <summary>
    /// For one departure, the exact time at <paramref name="target"/>, and lower bounds on the times at the other
    /// stops. Asked only of a model without <see cref="ModelCosts.HasCheapRows"/>.
    /// </summary>
    public virtual LegSample Sample(int from, int departure, int target) =>
        throw new NotSupportedException("A model without cheap rows must sample its legs.");
}
