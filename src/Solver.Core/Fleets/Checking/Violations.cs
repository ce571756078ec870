using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>Every <see cref="Violation"/>, with its cause and its words.</summary>
internal static class Violations
{
    public static Violation Delay(long seconds, long closing) =>
        new("delay", new("violation.delay", $"it is {seconds} s too late for the window that closes at {closing}"));

    public static Violation LeadTime(long seconds, long opening) => new(
        "lead_time", new("violation.leadTime", $"it is {seconds} s too early for the window that opens at {opening}"));

    public static Violation Load(long load, long limit, int dimension) => Excess("load", load, limit, dimension);

    public static Violation MaxLoad(long load, long limit, int dimension) => Excess("max_load", load, limit, dimension);

    /// <summary>A route exceeds the limit that has this key in the fleet's file.</summary>
    public static Violation Limit(string key, long value, long limit) =>
        new(key, new("violation.limit", $"{value} is {value - limit} more than the limit of {limit}"));

    public static Violation Skills(IEnumerable<uint> lacking) =>
        new("skills", new("violation.skills", $"the vehicle lacks [{string.Join(", ", lacking)}]"));

    public static Violation NotPickedUp(ulong pickup) =>
        new("precedence", new("violation.notPickedUp", $"pickup {pickup} does not come before it in this route"));

    public static Violation NotDelivered(ulong delivery) =>
        new("precedence", new("violation.notDelivered", $"delivery {delivery} does not come after it in this route"));

    public static Violation MissingBreak(ulong id) =>
        new("missing_break", new("violation.missingBreak", $"break {id} is not taken"));

    public static Violation BreakOrder() =>
        new("break_order", new("violation.breakOrder", "each break must be taken once, in the vehicle's order"));

    public static Violation NoWay(int? from, int? to) =>
        new("no_way", new("violation.noWay", $"there is no way from location {from} to location {to}"));

    public static Violation UntrueArrival(long claimed, long found) =>
        new("arrival", new("violation.arrival", $"it claims {claimed}, but is reached at {found}"));

    public static Violation EarlyBreak(long claimed, long free) =>
        new("arrival", new("violation.earlyBreak", $"it claims {claimed}, but the step before lasts until {free}"));

    public static Violation NegativeWait(long seconds) =>
        new("waiting_time", new("violation.negativeWait", $"a wait cannot last {seconds} s"));

    public static Violation LockedElsewhere(TaskKey task, ulong vehicle) => new(
        "locked",
        new("violation.lockedElsewhere", $"{Violation.NameOf(task)} must be served by vehicle {vehicle}"));

    public static Violation LockedOrder(TaskKey before) =>
        new("locked", new("violation.lockedOrder", $"it must come after {Violation.NameOf(before)}"));

    public static Violation BadSteps() => new(
        "steps", new("violation.badSteps", "a route must be a start, then tasks and breaks with ids, then an end"));

    public static Violation OutOfRange() =>
        new("out_of_range", new("violation.outOfRange", "a time or a cost is too large to be counted"));

    public static Violation Unknown() => new("unknown", new("violation.unknown", "the problem does not have it"));

    public static Violation Duplicate() => new("duplicate", new("violation.duplicate", "it comes more than once"));

    public static Violation MissingTask(TaskKey task) => new(
        "missing_task",
        new("violation.missingTask", $"{Violation.NameOf(task)} is neither served nor listed as unassigned"));

    /// <summary>A figure on which the score rests is not the replay's.</summary>
    public static Violation UntrueFigure<T>(string key, T claimed, T found) =>
        new(key, new("violation.untrueFigure", $"it claims {claimed}, but the replay gives {found}"));

    private static Violation Excess(string cause, long load, long limit, int dimension) => new(
        cause,
        new("violation.load", $"{load} is {load - limit} more than the limit of {limit} in dimension {dimension}"));
}
