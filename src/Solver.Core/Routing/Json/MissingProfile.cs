using System.Globalization;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>A profile that some of a file's vehicles have, and whose matrices it lacks.</summary>
public sealed class MissingProfile
{
    /// <summary>A period that begins later than this is in Unix time, whose time zone is not known.</summary>
    private const long LatestPeriodOnClock = 7 * 86_400;

    private readonly JsonPart _vehicle;

    internal MissingProfile(JsonPart root, JsonPart vehicle, DateOnly today)
    {
        _vehicle = vehicle;
        Name = vehicle.ProfileName();
        Entry = root["matrices"]?[Name];
        Periods = Entry?["periods"]?.Items ?? [];
        Departures = [.. Periods.Select(period => DepartureOf(period, today))];
    }

    /// <summary>What the vehicles call it.</summary>
    public string Name { get; }

    /// <summary>For each period that the file wants, its beginning on the local clock. Mostly there is none.</summary>
    public IReadOnlyList<DateTime> Departures { get; }

    /// <summary>Its entry in <c>matrices</c>, if the file has one for traffic or periods.</summary>
    internal JsonPart? Entry { get; }

    internal IReadOnlyList<JsonPart> Periods { get; }

    /// <summary>An error at its periods, or else at its first vehicle.</summary>
    public BadFileException Error(Message cause) => (Entry?["periods"] ?? _vehicle["profile"] ?? _vehicle).Error(cause);

    private static DateTime DepartureOf(JsonPart period, DateOnly today)
    {
        if (period["date_time"] is { } stated)
        {
            return DateTime.TryParseExact(
                stated.String(), "yyyy-MM-dd'T'HH:mm", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
                ? time
                : throw stated.Mismatch(new Message("vroom.wantsDateTime", "a local time such as 2030-05-06T07:30"));
        }

        return period.Required("from").Seconds() is >= 0 and <= LatestPeriodOnClock and var seconds
            ? today.ToDateTime(TimeOnly.MinValue).AddSeconds(seconds)
            : throw period.Error(
                new Message("vroom.noLocalTime", "a period in Unix time needs its local time too, as 'date_time'"));
    }
}
