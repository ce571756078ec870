using NodaTime;

namespace Solver.Days.Model;

/// <summary>
/// A day's times: the seconds from its midnight, as the clock on the depot's wall shows them. So a window from 9:00
/// keeps its meaning on a day when the clocks change.
/// </summary>
public sealed class DayClock(DayTerms terms)
{
    /// <summary>The end of the next day. No shift or window lasts longer.</summary>
    public const int End = 2 * 86_400;

    /// <summary>The library has its own zones, so a slim system and a browser's older names both work.</summary>
    private readonly DateTimeZone _zone = DateTimeZoneProviders.Tzdb[terms.TimeZone];
    private readonly DateTime _midnight = terms.Date.ToDateTime(TimeOnly.MinValue);

    public static bool KnowsZone(string name) => DateTimeZoneProviders.Tzdb.GetZoneOrNull(name) is not null;

    /// <summary>It is negative before the day begins.</summary>
    public long SecondsAt(DateTimeOffset moment) => (long)Math.Floor((WallTimeAt(moment) - _midnight).TotalSeconds);

    public DateTime WallTimeAt(DateTimeOffset moment) =>
        Instant.FromDateTimeOffset(moment).InZone(_zone).ToDateTimeUnspecified();

    public DateTime WallTimeAt(long seconds) => _midnight.AddSeconds(seconds);

    public DateTimeOffset MomentAt(long seconds) =>
        _zone.AtLeniently(LocalDateTime.FromDateTime(WallTimeAt(seconds))).ToDateTimeOffset();
}
