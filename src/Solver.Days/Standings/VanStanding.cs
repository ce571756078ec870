using Solver.Days.Log;
using Solver.Days.Model;

namespace Solver.Days.Standings;

/// <summary>How one van stands.</summary>
/// <param name="Entry">What has been decided about it.</param>
/// <param name="Facts">Its reports, in the order of their arrival.</param>
/// <param name="Open">
/// The stops that it is still to make, in their order. Each has a way for its goods to get there.
/// </param>
/// <param name="Aboard">The orders whose goods it has aboard, whatever their state.</param>
public sealed record VanStanding(
    VanEntry Entry, IReadOnlyList<Fact> Facts, IReadOnlyList<StopKey> Open, IReadOnlyList<OrderStanding> Aboard)
{
    public Van Van => Entry.Van;

    public int Id => Van.Id;

    /// <summary>Its report of leaving, which comes before all its reports on stops.</summary>
    public Fact? Left { get; } = Facts.FirstOrDefault(fact => fact.Kind == VanReportKind.Left);

    public bool HasLeft => Left is not null;

    /// <summary>Its last report that tells where it is.</summary>
    public Fact? LastPlaced { get; } = Facts.LastOrDefault(fact => fact.Site is not null);

    /// <summary>Where it was last heard from.</summary>
    public Site Site => LastPlaced?.Site ?? Van.Start;

    public bool IsBack => LastPlaced?.Kind == VanReportKind.Back;

    /// <summary>Its reports on stops.</summary>
    public IEnumerable<Fact> Outcomes => Facts.Where(fact => fact.Report.Stop is not null);

    /// <summary>How many pickups and drop-offs it has tried.</summary>
    public int StopsMade => Outcomes.Count(fact => fact.Report.Stop!.Value.Kind != StopKind.Fetch);

    /// <summary>What stays aboard until its end: what it has collected, and what it is not to deliver.</summary>
    public Load Ballast =>
        Load.Sum(Aboard.Where(order => order.State != OrderState.Planned).Select(order => order.Order));
}
