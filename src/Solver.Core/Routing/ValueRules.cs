using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>
/// The rules for single values, which rounds and fleets share. Each check throws a <see cref="BrokenRuleException"/>.
/// </summary>
internal static class ValueRules
{
    public static Message Milliseconds => new("round.milliseconds", "are these milliseconds? All times are seconds");

    /// <summary>
    /// What programs write for no way: the largest number of some type, a row of nines or a power of ten. Other numbers
    /// that are too large for a leg may be milliseconds, and are refused; from 28 hours of those, none is likely.
    /// </summary>
    public static bool MeansInfinity(int seconds) => seconds is 9_999_999 or 10_000_000 or >= 99_999_999;

    public static void CheckSeconds(long seconds, string path)
    {
        if (seconds is < 0 or > RoutingLimits.MostSeconds)
        {
            var cause = new Message(
                "round.secondsOutOfRange", $"is {seconds}, but must be 0 to {RoutingLimits.MostSeconds}");
            throw new BrokenRuleException(path, cause.WithHint(seconds > 0 ? Milliseconds : null));
        }
    }

    public static void CheckMoment(long moment, string path)
    {
        if (moment < 0)
        {
            throw new BrokenRuleException(path, new Message("round.negativeMoment", $"{moment} is negative"));
        }

        if (moment >= RoutingLimits.EndOfTime)
        {
            throw new BrokenRuleException(
                path, new Message("round.momentTooLate", $"{moment} is after the year 5000; {Milliseconds}"));
        }
    }

    /// <summary>Any end will do, since people write a huge one for "never".</summary>
    public static void CheckWindow(TimeWindow window, string path)
    {
        CheckMoment(window.Start, path);
        if (window.End < window.Start)
        {
            throw new BrokenRuleException(
                path, new Message("round.windowReversed", $"ends at {window.End}, before it starts at {window.Start}"));
        }
    }

    public static void CheckWindowCount(int count, string path)
    {
        if (count > RoutingLimits.MostWindows)
        {
            throw new BrokenRuleException(
                path,
                new Message(
                    "round.tooManyWindows", $"there are {count}, but a job has at most {RoutingLimits.MostWindows}"));
        }
    }

    /// <summary>A leg has a way in all periods or in none, and takes no longer than the limit.</summary>
    public static bool IsLegalLeg(int seconds, int inFirstPeriod) => inFirstPeriod == TrafficPeriod.NoWay
        ? seconds == TrafficPeriod.NoWay
        : (uint)seconds <= RoutingLimits.MostSeconds;

    /// <summary>Checks when one of some periods begins.</summary>
    public static void CheckStart(long[] starts, int period, string path)
    {
        CheckMoment(starts[period], path);
        if (period > 0 && starts[period] <= starts[period - 1])
        {
            throw new BrokenRuleException(
                path,
                new Message(
                    "round.periodsDescend",
                    $"is {starts[period]}, but periods must ascend, and the one before is from {starts[period - 1]}"));
        }
    }

    public static void CheckCoordinates(Place place, string path)
    {
        if (place.Location is { } at && !double.IsFinite(at.Longitude + at.Latitude))
        {
            throw new BrokenRuleException(
                path, new Message("round.infiniteCoordinates", "its coordinates must be finite numbers"));
        }
    }

    /// <summary>Checks that a place is a row of a matrix with this many.</summary>
    public static void CheckIndex(Place place, int side, string path)
    {
        if ((uint)place.Index >= side)
        {
            throw new BrokenRuleException(
                path,
                new Message(
                    "round.placeOutside",
                    $"is {place.Index}, outside the {side}×{side} travel times; places are counted from 0"));
        }
    }

    public static void CheckTexts(string? description, Contact contact, string owner)
    {
        CheckText(description, $"{owner}.description");
        CheckText(contact.Address, $"{owner}.address");
        CheckText(contact.Phone, $"{owner}.phone");
        CheckText(contact.Note, $"{owner}.note");
    }

    public static void CheckText(string? text, string path)
    {
        if (text?.Length > RoutingLimits.LongestText)
        {
            throw new BrokenRuleException(
                path,
                new Message("text.tooLong", $"is longer than the limit of {RoutingLimits.LongestText} characters"));
        }
    }

    public static BrokenRuleException IdTwice(ulong id, string owner, string firstOwner) =>
        new($"{owner}.id", new Message("round.idTwice", $"{id} is also the id of {firstOwner}"));

    /// <summary>Says why a leg is illegal: it is out of range, or has a way in some periods only.</summary>
    public static BrokenRuleException BadLeg(int seconds, string path)
    {
        CheckSeconds(seconds == TrafficPeriod.NoWay ? 0 : seconds, path);
        return new(
            path,
            new Message("round.legSometimesNull", "a leg that is null in one period, for no way, must be null in all"));
    }
}
