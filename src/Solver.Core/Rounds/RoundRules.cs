using Solver.Core.Messages;

namespace Solver.Core.Rounds;

/// <summary>
/// The rules for a round's courier and jobs. Each check throws an <see cref="IllegalRoundException"/>.
/// </summary>
internal static class RoundRules
{
    public static Message Milliseconds => new("round.milliseconds", "are these milliseconds? All times are seconds");

    public static void Check(Courier courier, IReadOnlyList<DeliveryJob> jobs)
    {
        CheckWindow(courier.Shift, "vehicles[0].time_window");
        CheckTexts(courier.Description, courier.Contact, "vehicles[0]");
        CheckJobCount(jobs.Count);
        var owners = new Dictionary<ulong, string>();
        foreach (var (index, job) in jobs.Index())
        {
            var path = $"jobs[{index}]";
            if (!owners.TryAdd(job.Id, path))
            {
                throw new IllegalRoundException(
                    $"{path}.id", new Message("round.idTwice", $"{job.Id} is also the id of {owners[job.Id]}"));
            }

            CheckSeconds(job.Service, $"{path}.service");
            CheckTexts(job.Description, job.Contact, path);
            CheckWindows(job.Windows, courier.Shift, $"{path}.time_windows");
        }

        foreach (var (place, path) in PlacesOf(courier, jobs))
        {
            if (place.Location is { } at && !double.IsFinite(at.Longitude + at.Latitude))
            {
                throw new IllegalRoundException(
                    path, new Message("round.infiniteCoordinates", "its coordinates must be finite numbers"));
            }
        }
    }

    /// <summary>Every place that a round names, with the path of its index.</summary>
    public static IEnumerable<(Place Place, string Path)> PlacesOf(Courier courier, IReadOnlyList<DeliveryJob> jobs)
    {
        if (courier.Start is { } start)
        {
            yield return (start, "vehicles[0].start_index");
        }

        if (courier.End is { } end)
        {
            yield return (end, "vehicles[0].end_index");
        }

        foreach (var (index, job) in jobs.Index())
        {
            yield return (job.Place, $"jobs[{index}].location_index");
        }
    }

    public static void CheckJobCount(int count)
    {
        if (count is < 1 or > RoundLimits.MostJobs)
        {
            throw new IllegalRoundException(
                "jobs",
                new Message("round.wrongCount", $"there are {count}, but a round has 1 to {RoundLimits.MostJobs}"));
        }
    }

    public static void CheckSeconds(long seconds, string path)
    {
        if (seconds is < 0 or > RoundLimits.MostSeconds)
        {
            var cause = new Message(
                "round.secondsOutOfRange", $"is {seconds}, but must be 0 to {RoundLimits.MostSeconds}");
            throw new IllegalRoundException(path, cause.WithHint(seconds > 0 ? Milliseconds : null));
        }
    }

    public static void CheckMoment(long moment, string path)
    {
        if (moment < 0)
        {
            throw new IllegalRoundException(path, new Message("round.negativeMoment", $"{moment} is negative"));
        }

        if (moment >= RoundLimits.EndOfTime)
        {
            throw new IllegalRoundException(
                path, new Message("round.momentTooLate", $"{moment} is after the year 5000; {Milliseconds}"));
        }
    }

    private static void CheckWindows(IReadOnlyList<TimeWindow> windows, TimeWindow shift, string path)
    {
        if (windows.Count > RoundLimits.MostWindows)
        {
            throw new IllegalRoundException(
                path,
                new Message(
                    "round.tooManyWindows",
                    $"there are {windows.Count}, but a job has at most {RoundLimits.MostWindows}"));
        }

        foreach (var (index, window) in windows.Index())
        {
            CheckWindow(window, $"{path}[{index}]");
            if (window.Start - shift.Start > RoundLimits.LatestOpening && window.Start <= shift.End)
            {
                throw new IllegalRoundException(
                    $"{path}[{index}]",
                    new Message(
                        "round.opensTooLate",
                        $"opens at {window.Start}, more than a year after the courier leaves at {shift.Start}; "
                        + $"give the vehicle a time_window on the same clock, in seconds"));
            }
        }
    }

    /// <summary>Any end will do, since people write a huge one for "never".</summary>
    private static void CheckWindow(TimeWindow window, string path)
    {
        CheckMoment(window.Start, path);
        if (window.End < window.Start)
        {
            throw new IllegalRoundException(
                path, new Message("round.windowReversed", $"ends at {window.End}, before it starts at {window.Start}"));
        }
    }

    private static void CheckTexts(string? description, Contact contact, string owner)
    {
        (string Key, string? Text)[] texts =
        [
            ("description", description), ("address", contact.Address), ("phone", contact.Phone),
            ("note", contact.Note),
        ];
        if (texts.FirstOrDefault(named => named.Text?.Length > RoundLimits.LongestDescription) is ({ } key, _))
        {
            throw new IllegalRoundException(
                $"{owner}.{key}",
                new Message(
                    "text.tooLong", $"is longer than the limit of {RoundLimits.LongestDescription} characters"));
        }
    }
}
