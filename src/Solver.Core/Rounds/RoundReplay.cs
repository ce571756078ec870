using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Rounds;

/// <summary>
/// Drives a round by the letter of its rules, on its own clock and in 64 bits. It shares no arithmetic with the search,
/// so that it can judge it.
/// </summary>
public static class RoundReplay
{
    private const string Steps = "routes[0].steps";

    /// <summary>
    /// The steps that serve some jobs in their order, from the start up to the first that is impossible. They are legal
    /// if the last is the end.
    /// </summary>
    public static IEnumerable<RoundStep> Drive(Round round, IEnumerable<ulong> jobIds) =>
        Drive(round, jobIds, round.Courier.Shift.Start);

    /// <summary>
    /// The last moment at which the courier can leave, serve some jobs in their order inside their windows, and be back
    /// as early as by leaving at the start of the shift. Null if that order is not legal.
    /// </summary>
    public static long? LatestDeparture(Round round, IEnumerable<ulong> jobIds)
    {
        ulong[] order = [.. jobIds];
        long? ReturnAfter(long departure) =>
            Drive(round, order, departure).Last() is { Kind: StepKind.End } end ? end.Arrival : null;

        var inTime = round.Courier.Shift.Start;
        if (ReturnAfter(inTime) is not { } back)
        {
            return null;
        }

        // Leaving later never arrives earlier, so the departures that will do are one interval, which bisection finds.
        var tooLate = back + 1;
        while (tooLate - inTime > 1)
        {
            var middle = inTime + ((tooLate - inTime) / 2);
            if (ReturnAfter(middle) == back)
            {
                inTime = middle;
            }
            else
            {
                tooLate = middle;
            }
        }

        return inTime;
    }

    internal static BrokenRule? FindFault(Round round, RoundSolution solution) =>
        FindFaultOfForm(round, solution) ?? FindFaultOfTimes(round, solution.Steps)
        ?? FindFaultOfDeparture(round, solution);

    /// <summary>When a leg between two of the round's places arrives; null if there is no way.</summary>
    public static long? Arrival(Round round, Place? from, Place? to, long time)
    {
        var times = round.Times;
        var here = times.SlotOf(from);
        var there = times.SlotOf(to);
        var period = Math.Max(0, Array.FindLastIndex(times.Starts, start => start <= time));
        long left = times[period, here, there];
        for (; period + 1 < times.Starts.Length && time + left > times.Starts[period + 1]; period++)
        {
            left -= times.Starts[period + 1] - time;
            time = times.Starts[period + 1];
            var (scaled, rest) = Math.DivRem(left * times[period + 1, here, there], times[period, here, there]);
            left = scaled + Math.Sign(rest);
        }

        return left == TrafficPeriod.NoWay ? null : time + left;
    }

    private static IEnumerable<RoundStep> Drive(Round round, IEnumerable<ulong> jobIds, long departure)
    {
        var courier = round.Courier;
        var jobs = round.Jobs.ToDictionary(job => job.Id);
        var last = new RoundStep(StepKind.Start, departure) { Place = courier.Start };
        yield return last;
        foreach (var id in jobIds)
        {
            if (!jobs.Remove(id, out var job)
                || Arrival(round, last.Place, job.Place, last.Departure) is not { } arrival
                || Beginning(job, arrival) is not { } beginning)
            {
                yield break;
            }

            yield return last = new(StepKind.Job, arrival)
            {
                JobId = id,
                Place = job.Place,
                Description = job.Description,
                Waiting = beginning - arrival,
                Service = job.Service,
            };
        }

        if (Arrival(round, last.Place, courier.End, last.Departure) is { } back && back <= courier.Shift.End)
        {
            yield return new(StepKind.End, back) { Place = courier.End };
        }
    }

    /// <summary>When service begins after an arrival; null if all the job's windows have closed.</summary>
    public static long? Beginning(DeliveryJob job, long arrival) => job.Windows.Count == 0
        ? arrival
        : job.Windows.Where(window => arrival <= window.End).Min(window => (long?)Math.Max(arrival, window.Start));

    private static BrokenRule? FindFaultOfForm(Round round, RoundSolution solution)
    {
        var steps = solution.Steps;
        if (steps.Count > 0 && (steps is not [{ Kind: StepKind.Start }, _, .., { Kind: StepKind.End }]
            || steps.Skip(1).SkipLast(1).Any(step => step is not { Kind: StepKind.Job, JobId: not null })))
        {
            return new(
                Steps,
                new Message("solution.badSteps", "must be a start, then one or more jobs with their ids, then an end"));
        }

        var open = round.Jobs.Select(job => job.Id).ToHashSet();
        var named = steps.Index().Where(step => step.Item.Kind == StepKind.Job)
            .Select(step => (Id: step.Item.JobId!.Value, Path: $"{Steps}[{step.Index}].id"))
            .Concat(solution.Unassigned.Select((job, index) => (job.Id, $"unassigned[{index}].id")));
        foreach (var (id, path) in named)
        {
            if (!open.Remove(id))
            {
                var cause = round.Jobs.Any(job => job.Id == id)
                    ? new Message("solution.stopTwice", $"job {id} comes twice")
                    : new Message("solution.unknownStop", $"there is no job {id}");
                return new(path, cause);
            }
        }

        return open.Count > 0
            ? new(
                "unassigned",
                new Message("solution.stopForgotten", $"job {open.Min()} is neither served nor listed here"))
            : null;
    }

    private static BrokenRule? FindFaultOfTimes(Round round, IReadOnlyList<RoundStep> claimed)
    {
        RoundStep[] real = [.. Drive(round, claimed.Skip(1).SkipLast(1).Select(step => step.JobId!.Value))];
        if (real.Length < claimed.Count)
        {
            return new($"{Steps}[{real.Length}]", WhyImpossible(round, real[^1], claimed[real.Length]));
        }

        foreach (var (index, (claim, truth)) in claimed.Zip(real).Index())
        {
            if (FindUntrueTime(claim, truth) is var (key, cause))
            {
                return new($"{Steps}[{index}].{key}", cause);
            }
        }

        return null;
    }

    private static BrokenRule? FindFaultOfDeparture(Round round, RoundSolution solution)
    {
        if (solution.LatestDeparture is not { } said)
        {
            return null;
        }

        var found = LatestDeparture(round, solution.Steps.Select(step => step.JobId).OfType<ulong>());
        return said == found ? null : new("routes[0].latest_departure", Untrue(said, found));
    }

    private static (string Key, Message Cause)? FindUntrueTime(RoundStep claim, RoundStep truth)
    {
        if (claim.Arrival != truth.Arrival)
        {
            return ("arrival", Untrue(claim.Arrival, truth.Arrival));
        }

        if (claim.ClaimsOnlyArrival)
        {
            return null;
        }

        if (claim.Waiting != truth.Waiting)
        {
            return ("waiting_time", Untrue(claim.Waiting, truth.Waiting));
        }

        return claim.Service == truth.Service ? null : ("service", Untrue(claim.Service, truth.Service));
    }

    private static Message Untrue(long said, long? found) =>
        new("solution.untrueTime", $"claims {said}, but the replay gives {found}");

    private static Message WhyImpossible(Round round, RoundStep last, RoundStep next)
    {
        if (next.Kind != StepKind.Job)
        {
            var shiftEnd = round.Courier.Shift.End;
            return Arrival(round, last.Place, round.Courier.End, last.Departure) is { } back
                ? new Message("solution.backTooLate", $"the courier is back at {back}, but must be by {shiftEnd}")
                : new Message("solution.noWayToEnd", "there is no way to the end from the step before");
        }

        var job = round.Jobs.First(job => job.Id == next.JobId);
        if (Arrival(round, last.Place, job.Place, last.Departure) is not { } arrival)
        {
            return new Message("solution.noWayToStop", $"there is no way to job {job.Id} from the step before");
        }

        var closing = job.Windows.Max(window => window.End);
        return new Message("solution.stopClosed", $"job {job.Id} is reached at {arrival}, but closes at {closing}");
    }
}
