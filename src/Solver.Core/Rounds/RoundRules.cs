using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Rounds;

/// <summary>
/// The rules for a round's courier and jobs. Each check throws a <see cref="BrokenRuleException"/>.
/// </summary>
internal static class RoundRules
{
    public static void Check(Courier courier, IReadOnlyList<DeliveryJob> jobs)
    {
        ValueRules.CheckWindow(courier.Shift, "vehicles[0].time_window");
        ValueRules.CheckTexts(courier.Description, courier.Contact, "vehicles[0]");
        CheckJobCount(jobs.Count);
        var owners = new Dictionary<ulong, string>();
        foreach (var (index, job) in jobs.Index())
        {
            var path = $"jobs[{index}]";
            if (!owners.TryAdd(job.Id, path))
            {
                throw ValueRules.IdTwice(job.Id, path, owners[job.Id]);
            }

            ValueRules.CheckSeconds(job.Service, $"{path}.service");
            ValueRules.CheckTexts(job.Description, job.Contact, path);
            CheckWindows(job.Windows, courier.Shift, $"{path}.time_windows");
        }

        foreach (var (place, path) in PlacesOf(courier, jobs))
        {
            ValueRules.CheckCoordinates(place, path);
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
            throw new BrokenRuleException(
                "jobs",
                new Message("round.wrongCount", $"there are {count}, but a round has 1 to {RoundLimits.MostJobs}"));
        }
    }

    private static void CheckWindows(IReadOnlyList<TimeWindow> windows, TimeWindow shift, string path)
    {
        ValueRules.CheckWindowCount(windows.Count, path);
        foreach (var (index, window) in windows.Index())
        {
            ValueRules.CheckWindow(window, $"{path}[{index}]");
            if (window.Start - shift.Start > RoundLimits.LatestOpening && window.Start <= shift.End)
            {
                throw new BrokenRuleException(
                    $"{path}[{index}]",
                    new Message(
                        "round.opensTooLate",
                        $"opens at {window.Start}, more than a year after the courier leaves at {shift.Start}; "
                        + $"give the vehicle a time_window on the same clock, in seconds"));
            }
        }
    }
}
