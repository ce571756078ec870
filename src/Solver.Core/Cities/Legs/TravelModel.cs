using Solver.Core.Cities.Paths;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Cities.Legs;

/// <summary>
/// A problem whose legs are costly to work out: real leg times through a <see cref="LegTimer"/>, cheap estimates of
/// them, and valid bounds on them. Every order is legal. All threads of a pass share one.
/// </summary>
/// <remarks>
/// <para>
/// Legs must be FIFO: a later departure never gives an earlier time at the next stop. Dominance between partial tours
/// rests on that, and so does every proof. Legs need be neither symmetric nor obey the triangle inequality.
/// </para>
/// <para>
/// It has at most <see cref="Trip.RowLength"/> stops, and a leg into a customer takes at least a second. Its timers
/// keep its caches to their <see cref="Budget.CacheBytes"/>.
/// </para>
/// <para>
/// Each member works on a whole matrix, row or batch of departures, so that the search's inner loops run on plain
/// arrays. What a model caches must never change an answer.
/// </para>
/// </remarks>
/// <param name="trip">The stops.</param>
/// <param name="costs">What timing legs costs.</param>
internal abstract class TravelModel(Trip trip, ModelCosts costs)
{
    public Trip Trip { get; } = trip;

    public ModelCosts Costs { get; } = costs;

    /// <summary>The memory that the problem and this model's caches hold, in bytes.</summary>
    public abstract long Bytes { get; }

    // Real times and solutions.

    /// <summary>A timer for one thread, which charges its work to a budget and stops when that runs out.</summary>
    public abstract LegTimer CreateTimer(Budget budget);

    /// <summary>The customers in the order in which a solution first visits them.</summary>
    public abstract byte[] OrderOf(ISolution solution);

    // Estimates. They only steer the search, so they may err either way.

    /// <summary>What searches may aim by, where a problem is large and even enough; else null.</summary>
    public virtual Pace? Pace { get; set; }

    /// <summary>A solution that takes no search, for a problem whose opening keeps its user waiting.</summary>
    public virtual ISolution? Improvise() => null;

    /// <summary>
    /// Legs that are known far sooner than a survey, from which the opening's tour is made; and a pace, if they are
    /// good enough to search by.
    /// </summary>
    public abstract (LegMatrix Legs, Pace? Pace) RoughLegs(LegTimer timer);

    /// <summary>The groups inside which rows are cheap, for a model without cheap rows to all stops.</summary>
    public virtual StopGroups FindGroups(LegTimer timer) => new(Trip, []);

    /// <summary>Departures from a stop that stand for all that a tour may make. They need not differ.</summary>
    public abstract int[] SampleDepartures(int stop, int count);

    /// <summary>
    /// Measures a share of what <see cref="MeanLegs"/> needs, or carries on with that, and notes whether the survey is
    /// then complete. Member n of the team uses timer n.
    /// </summary>
    public virtual void SurveyMeanLegs(
        LegSurvey survey, ThreadTeam team, IReadOnlyList<LegTimer> timers, WorkShare share = default) =>
        survey.IsComplete = true;

    /// <summary>The same, but with only one search for each member of the team.</summary>
    public virtual void AdvanceMeanLegs(
        LegSurvey survey, ThreadTeam team, IReadOnlyList<LegTimer> timers, WorkShare share) =>
        survey.IsComplete = true;

    /// <summary>Each leg's mean seconds over its departures, given a complete survey.</summary>
    public abstract LegMatrix MeanLegs(LegSurvey survey);

    // Bounds. Proofs rest on them, so they must never be too high.

    /// <summary>An optimal solution, if this problem is a special case that needs no search.</summary>
    public virtual ISolution? SolveDirectly(LegTimer timer) => null;

    /// <summary>A time above 0, known at once, before which no tour ends.</summary>
    public abstract int FirstBound();

    /// <summary>A bound by length alone, if there is one.</summary>
    public virtual LengthRelaxation? Relaxation => null;

    /// <summary>As <see cref="SurveyMeanLegs"/>, for <see cref="LeastLegs"/>.</summary>
    public virtual void SurveyLeastLegs(LegSurvey survey, LegTimer timer, WorkShare share = default) =>
        survey.IsComplete = true;

    /// <summary>For each leg, seconds that no departure may beat, given a complete survey.</summary>
    public abstract LegMatrix LeastLegs(LegSurvey survey);
}
