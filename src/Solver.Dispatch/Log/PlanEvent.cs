namespace Solver.Dispatch.Log;

/// <summary>
/// The order in which a round is driven: the one that the courier set out with, or a later re-plan. It holds no times,
/// since those follow from the reports.
/// </summary>
/// <param name="Id">Names it.</param>
/// <param name="Revision">Counts a round's plans. The highest that stands is in force.</param>
/// <param name="Order">Every stop that the courier set out with, ticked or not.</param>
/// <param name="Unassigned">The other stops. They stay out, since their parcels were never loaded.</param>
public sealed record PlanEvent(
    string Id, int Revision, IReadOnlyList<int> Order, IReadOnlyList<LeftOutStop> Unassigned) : LogEvent(Id)
{
    /// <summary>False for the order that the courier set out with.</summary>
    public bool IsReplan { get; init; }

    /// <summary>The ids of the reports that led to it. It falls when one of them is taken back.</summary>
    public IReadOnlyList<string> RestsOn { get; init; } = [];
}
