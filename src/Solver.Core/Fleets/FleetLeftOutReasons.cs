using Solver.Core.Fleets.Checking.LeftOut;
using Solver.Core.Messages;

namespace Solver.Core.Fleets;

/// <summary>Every reason for which a task is left out of a fleet's solution.</summary>
/// <remarks>
/// Files and stored solutions keep only the English text of a reason, so a text here must never change.
/// <see cref="Of"/> finds the message again.
/// </remarks>
public static class FleetLeftOutReasons
{
    private static readonly Lazy<Dictionary<string, Message>> ByText =
        new(() => All().DistinctBy(reason => reason.Text).ToDictionary(reason => reason.Text));

    internal static Message NoSkills { get; } = new("unassigned.noSkills", "no vehicle has the skills for it");

    internal static Message TooLarge { get; } =
        new("unassigned.tooLarge", "too large for every vehicle that has the skills for it");

    internal static Message NoWayThere { get; } = new("unassigned.noWayThere", "no vehicle has a way there");

    internal static Message NoWayBack { get; } = new("unassigned.noWayBack", "no vehicle has a way back from there");

    internal static Message OpensAfterShifts { get; } = new(
        "unassigned.opensAfterShifts", "opens after the shift of every vehicle that could take it has ended");

    internal static Message ClosedBeforeReached { get; } =
        new("unassigned.closedBeforeReached", "closed before any vehicle can reach it");

    internal static Message NoWayBackInShift { get; } =
        new("unassigned.noWayBackInShift", "no vehicle can serve it and be back before its shift ends");

    internal static Message WouldFit { get; } =
        new("unassigned.wouldFit", "it would still fit, but the search was stopped first");

    internal static Message GoodsAtDepot { get; } = new(
        "unassigned.goodsAtDepot", "its goods are not aboard, and no vehicle that could take it is still to leave");

    internal static Message GoodsStranded { get; } =
        new("unassigned.goodsStranded", "its goods are aboard a vehicle that is out of service");

    internal static Message NoVehicle { get; } = new("unassigned.noVehicle", "no vehicle is in service");

    /// <summary>The reason that has this text. One from another program's solution is given verbatim.</summary>
    public static Message Of(string text) => ByText.Value.GetValueOrDefault(text) ?? Message.Verbatim(text);

    /// <summary>It says nothing of routes with other tasks, since a detour may be quicker than a direct leg.</summary>
    internal static Message NotAlone(Obstacles obstacles) =>
        new("unassigned.notAlone", $"no vehicle can serve it alone without {Describe(obstacles)}");

    /// <summary>It holds while each route keeps its tasks and their order.</summary>
    internal static Message NoRoom(Obstacles obstacles) => obstacles switch
    {
        Obstacles.Unproven => new("unassigned.noRoomFound", "no room was found for it in these routes"),
        _ when obstacles.HasFlag(Obstacles.Unproven) =>
            new("unassigned.noRoomFoundWithout", $"no room was found in these routes without {Describe(obstacles)}"),
        _ => new("unassigned.noRoom", $"no room in these routes without {Describe(obstacles)}"),
    };

    private static Message Describe(Obstacles obstacles) => Enum.GetValues<Obstacles>()
        .Where(one => one is not (Obstacles.None or Obstacles.Unproven) && obstacles.HasFlag(one))
        .Select(DescribeOne)
        .Aggregate((earlier, next) => new Message("obstacle.or", $"{earlier}, or {next}"));

    private static Message DescribeOne(Obstacles obstacle) => obstacle switch
    {
        Obstacles.Capacity => new("obstacle.capacity", "exceeding a capacity"),
        Obstacles.Time => new("obstacle.time", "missing a time window or the end of a shift"),
        Obstacles.Breaks => new("obstacle.breaks", "missing a break"),
        Obstacles.MaxTasks => new("obstacle.maxTasks", "exceeding max_tasks"),
        Obstacles.MaxTravelTime => new("obstacle.maxTravelTime", "exceeding max_travel_time"),
        Obstacles.MaxDistance => new("obstacle.maxDistance", "exceeding max_distance"),
        Obstacles.MaxDuration => new("obstacle.maxDuration", "exceeding max_duration"),
        _ => new("obstacle.noWay", "driving where there is no way"),
    };

    private static IEnumerable<Message> All()
    {
        var proven = Enumerable.Range(1, (int)Obstacles.Unproven - 1).Select(bits => (Obstacles)bits).ToList();
        return
        [
            NoSkills, TooLarge, NoWayThere, NoWayBack, OpensAfterShifts, ClosedBeforeReached, NoWayBackInShift,
            WouldFit, GoodsAtDepot, GoodsStranded, NoVehicle, NoRoom(Obstacles.Unproven),
            .. proven.Select(NotAlone),
            .. proven.Select(NoRoom),
            .. proven.Select(obstacles => NoRoom(obstacles | Obstacles.Unproven)),
        ];
    }
}
