namespace Solver.Days.Timing;

/// <summary>Something that needs a dispatcher's attention, or a rule that a route breaks.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Van">The id of the van that it is about, if any.</param>
/// <param name="Order">The id of the order that it is about, if any.</param>
/// <param name="Amount">How much, in the unit that its kind names.</param>
public sealed record Finding(FindingKind Kind, int? Van, int? Order = null, decimal Amount = 0);

/// <summary>The most urgent comes first.</summary>
public enum FindingKind
{
    /// <summary>The order's goods are aboard a van that is out of service.</summary>
    Stranded,

    /// <summary>The order has failed.</summary>
    Failed,

    /// <summary>The van's next report is overdue by so many seconds.</summary>
    Silent,

    /// <summary>The order's stop is reached so many seconds after its window has closed.</summary>
    MissesWindow,

    /// <summary>No road leads to the order's stop, or without an order, to the van's end.</summary>
    NoWay,

    /// <summary>The van is over its capacity by so many kilograms.</summary>
    Overweight,

    /// <summary>Likewise, by so many cubic metres.</summary>
    OverVolume,

    /// <summary>Likewise, by so many pieces.</summary>
    OverPieces,

    /// <summary>The van lacks a skill that the order needs.</summary>
    LacksSkill,

    /// <summary>The order is pinned to another van.</summary>
    PinnedElsewhere,

    /// <summary>The van is back so many seconds after its shift has ended.</summary>
    Overtime,

    /// <summary>The driver's break begins so many seconds too late.</summary>
    LateBreak,

    /// <summary>The van has so many stops more than it may.</summary>
    TooManyStops,

    /// <summary>The van reaches its next stop so many seconds later than was planned.</summary>
    Behind,

    /// <summary>The driver has not confirmed a change to the route.</summary>
    Unseen,
}
