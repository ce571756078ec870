using Solver.Core.Problems;
using Solver.Dispatch.Log;
using Solver.Dispatch.State;

namespace Solver.Dispatch.Kinds;

/// <summary>All in which dispatching differs between the kinds of problem. An instance serves one input.</summary>
public abstract class DispatchRules
{
    /// <summary>
    /// Whether the server keeps the courier's order in the log, and re-plans it after every report. Otherwise the phone
    /// keeps it.
    /// </summary>
    public abstract bool KeepsPlans { get; }

    /// <summary>The second at which the input's clock starts. A report of that time or less states no time.</summary>
    internal abstract long ClockStart { get; }

    /// <summary>Whether progress and reports need the input's best solution, since no plan stands in for it.</summary>
    public bool NeedsBestSolution(EventLog log) => KeepsPlans && !log.HasPlan;

    /// <summary>What the courier has done, and what it is to do.</summary>
    /// <param name="log">The input's log.</param>
    /// <param name="best">The input's best solution, if <see cref="NeedsBestSolution"/>.</param>
    public abstract Progress ProgressOf(EventLog log, ISolution? best);

    /// <summary>Searches for a plan that is a real gain; null if the order had better stay.</summary>
    /// <param name="log">The input's log.</param>
    /// <param name="news">The events since the order was last looked at. The plan rests on their reports.</param>
    /// <param name="time">How long to search, on one thread.</param>
    /// <param name="cancellation">Gives up.</param>
    public virtual PlanEvent? Replan(
        EventLog log, IEnumerable<LogEvent> news, TimeSpan time, CancellationToken cancellation) => null;

    /// <summary>Why the input takes no report of a kind; null if it does.</summary>
    internal virtual string? FindFault(ReportKind kind) => null;

    /// <summary>The plan with which a courier sets out; null unless the server <see cref="KeepsPlans"/>.</summary>
    /// <param name="log">The input's log, in which no plan is in force.</param>
    /// <param name="best">The input's best solution, if <see cref="NeedsBestSolution"/>.</param>
    internal virtual PlanEvent? FirstPlan(EventLog log, ISolution? best) => null;
}
