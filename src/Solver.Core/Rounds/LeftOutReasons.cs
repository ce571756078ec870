using Solver.Core.Messages;

namespace Solver.Core.Rounds;

/// <summary>Every reason for which a stop is left out of a solution, or dropped from a courier's plan.</summary>
/// <remarks>
/// Files, stored solutions and couriers' logs keep only the English text of a reason, so a text here must never change.
/// <see cref="Of"/> finds the message again.
/// </remarks>
public static class LeftOutReasons
{
    internal static Message NoWayThere { get; } = new("leftOut.noWayThere", "no way there");

    internal static Message NoWayBack { get; } = new("leftOut.noWayBack", "no way back");

    internal static Message OpensAfterShift { get; } = new("leftOut.opensAfterShift", "opens after the shift ends");

    internal static Message NoWayThereInTime { get; } =
        new("leftOut.noWayThereInTime", "no way there, except through stops that cannot be served");

    public static Message ClosedBeforeReached { get; } =
        new("leftOut.closedBeforeReached", "closed before it can be reached");

    internal static Message StaysClosed { get; } =
        new("leftOut.staysClosed", "does not open again before the shift ends");

    internal static Message NoWayBackInTime { get; } =
        new("leftOut.noWayBackInTime", "no way back, except through stops that cannot be served after it");

    public static Message NoWayBackInShift { get; } =
        new("leftOut.noWayBackInShift", "no way back before the shift ends");

    internal static Message SearchStopped { get; } =
        new("leftOut.searchStopped", "it would still fit, but the search was stopped first");

    internal static Message NoWayFromRoute { get; } =
        new("leftOut.noWayFromRoute", "no way leads to it and on again from anywhere in this route");

    internal static Message NoRoomInShift { get; } =
        new("leftOut.noRoomInShift", "no room in this route before the shift ends");

    internal static Message NoRoomInWindows { get; } =
        new("leftOut.noRoomInWindows", "no room in this route without missing a time window");

    internal static Message NoRoomInWindowsOrShift { get; } = new(
        "leftOut.noRoomInWindowsOrShift",
        "no room in this route without missing a time window or the end of the shift");

    public static Message NoWayAtTurn { get; } = new("leftOut.noWayAtTurn", "no way there from the stop before it");

    public static Message NoWayBackAtTurn { get; } = new("leftOut.noWayBackAtTurn", "no way back from there");

    public static Message ClosedAtTurn { get; } = new("leftOut.closedAtTurn", "closed before its turn comes");

    /// <summary>The reasons that name no other stop, by their text.</summary>
    private static readonly Dictionary<string, Message> Plain = new[]
    {
        NoWayThere, NoWayBack, OpensAfterShift, NoWayThereInTime, ClosedBeforeReached, StaysClosed, NoWayBackInTime,
        NoWayBackInShift, SearchStopped, NoWayFromRoute, NoRoomInShift, NoRoomInWindows, NoRoomInWindowsOrShift,
        NoWayAtTurn, NoWayBackAtTurn, ClosedAtTurn,
    }.ToDictionary(reason => reason.Text);

    private static readonly Func<string, Message>[] NamingAnother =
        [ClashesWithNamed, ClashesWithNumbered, FitsInPlaceOfNamed, FitsInPlaceOfNumbered];

    /// <summary>The reason that has this text. One from another program's solution is given verbatim.</summary>
    public static Message Of(string text)
    {
        if (Plain.TryGetValue(text, out var plain))
        {
            return plain;
        }

        foreach (var reason in NamingAnother)
        {
            if (reason("\0").Text.Split('\0') is [var head, var tail]
                && text.StartsWith(head, StringComparison.Ordinal)
                && text.AsSpan(head.Length).EndsWith(tail, StringComparison.Ordinal))
            {
                return reason(text[head.Length..^tail.Length]);
            }
        }

        return Message.Verbatim(text);
    }

    internal static Message ClashesWith(DeliveryJob other) =>
        other.Description is { Length: > 0 } name ? ClashesWithNamed(name) : ClashesWithNumbered($"{other.Id}");

    internal static Message FitsInPlaceOf(DeliveryJob other) =>
        other.Description is { Length: > 0 } name ? FitsInPlaceOfNamed(name) : FitsInPlaceOfNumbered($"{other.Id}");

    private static Message ClashesWithNamed(string name) =>
        new("leftOut.clashesWithNamed", $"clashes with '{name}': no route can serve both");

    private static Message ClashesWithNumbered(string id) =>
        new("leftOut.clashesWithNumbered", $"clashes with job {id}: no route can serve both");

    private static Message FitsInPlaceOfNamed(string name) =>
        new("leftOut.fitsInPlaceOfNamed", $"no room in this route, but it would fit in place of '{name}'");

    private static Message FitsInPlaceOfNumbered(string id) =>
        new("leftOut.fitsInPlaceOfNumbered", $"no room in this route, but it would fit in place of job {id}");
}
