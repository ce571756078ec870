using Solver.Core.Passes;
using Solver.Core.Rounds;
using Solver.Core.Routing;

namespace Solver.Core.Dispatch;

/// <summary>Plans the rest of a round from wherever the courier is.</summary>
public static class RoundReplanner
{
    /// <summary>The best route found from a place, through some of a round's jobs, to its end.</summary>
    /// <param name="round">The round. Its windows and the end of its shift still bind.</param>
    /// <param name="from">Where the courier is: the place of one of its jobs, or its start.</param>
    /// <param name="leaveTime">When it leaves, on the round's clock.</param>
    /// <param name="jobIds">
    /// The jobs still to serve, if any. Their order, without those that do not fit at their turn, is the one to beat,
    /// and stays on a tie.
    /// </param>
    /// <param name="time">How long to improve. A first route is always finished.</param>
    /// <param name="threads">How many threads search.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <returns>
    /// A solution for those jobs. If it serves none, its steps are the way straight to the end, however late; it has
    /// none only if there is no such way.
    /// </returns>
    /// <exception cref="ArgumentException">
    /// A place or a job is not the round's, or the time is out of range.
    /// </exception>
    public static RoundSolution Plan(
        Round round,
        Place? from,
        long leaveTime,
        IReadOnlyList<ulong> jobIds,
        TimeSpan time,
        int threads = 1,
        CancellationToken cancellation = default)
    {
        var jobs = round.Jobs.ToDictionary(job => job.Id);
        if (round.Times.SlotOf(from) < 0 || !jobIds.All(jobs.ContainsKey))
        {
            throw new ArgumentException("The start and every job must be the round's own.");
        }

        ValueRules.CheckMoment(leaveTime, nameof(leaveTime));
        var shift = new TimeWindow(leaveTime, Math.Max(leaveTime, round.Courier.Shift.End));
        var courier = round.Courier with { Start = from, Shift = shift };
        var best = new RoundSolution(courier.Id, [], []);
        if (jobIds.Count > 0)
        {
            var rest = round.Rest(courier, jobIds.Select(id => jobs[id]));
            var fitting = FittingInOrder(rest);
            var toBeat = fitting is [] ? null : rest.CreateModel().Drive(fitting);
            var terms = Replanning.TermsFor(time, threads);
            best = (RoundSolution)Replanning.Improve(rest, toBeat, terms, cancellation);
        }

        if (best.Steps.Count > 0 || RoundReplay.Arrival(round, from, courier.End, leaveTime) is not { } back)
        {
            return best;
        }

        var start = new RoundStep(StepKind.Start, leaveTime) { Place = from };
        var end = new RoundStep(StepKind.End, back) { Place = courier.End };
        return new(courier.Id, [start, end], best.Unassigned);
    }

    /// <summary>The jobs that can be served in the input's order, by their places in it.</summary>
    private static byte[] FittingInOrder(Round round)
    {
        var courier = round.Courier;
        var place = courier.Start;
        var time = courier.Shift.Start;
        var served = new List<byte>();
        var servedWithWayHome = 0;
        foreach (var (index, job) in round.Jobs.Index())
        {
            if (RoundReplay.Arrival(round, place, job.Place, time) is { } arrival
                && RoundReplay.Beginning(job, arrival) is { } beginning)
            {
                served.Add((byte)index);
                place = job.Place;
                time = beginning + job.Service;
                if (RoundReplay.Arrival(round, place, courier.End, time) <= courier.Shift.End)
                {
                    servedWithWayHome = served.Count;
                }
            }
        }

        return [.. served.Take(servedWithWayHome)];
    }
}
