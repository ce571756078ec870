using Solver.Api.Web.Sources;
using Solver.Core.Dispatch;
using Solver.Core.Rounds;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Sheets.Values;

namespace Solver.Api.Web.Couriers;

/// <summary>
/// Gives a round's progress its plan: the job's best solution, or the rest from where the courier is.
/// </summary>
internal sealed class RoundPlans(Store store, ProblemCache problems, ReplanQueue queue)
{
    /// <summary>The best solution, with nothing done yet.</summary>
    public async Task<Progress> UnstartedAsync(InputRow input, CancellationToken cancellation)
    {
        var round = await problems.RoundAsync(input);
        var best = await store.LoadSolutionAsync(input.Id, null, cancellation) ?? throw Refusals.NoTour(input.Name);
        var planned = With(new() { Start = round.Courier.Shift.Start }, round, (RoundSolution)best);
        return planned with { Unassigned = planned.Dropped, Dropped = [] };
    }

    /// <summary>
    /// Plans what is not ticked off. An unassigned stop stays out, since its parcel was never loaded.
    /// </summary>
    public async Task<Progress> ReplanAsync(InputRow input, Progress progress, CancellationToken cancellation)
    {
        var round = await problems.RoundAsync(input);
        // A phone's clock may be years behind, which no round allows for.
        var (stop, leaveTime) =
            (progress.Departure!.Stop, Math.Max(progress.Departure.Time, round.Courier.Shift.Start - ClockTimes.Day));
        var from = stop is null ? round.Courier.Start : round.Jobs[stop.Value].Place;
        ulong[] open =
        [
            .. progress.Visits.Select(visit => visit.Stop).Union(Enumerable.Range(0, round.Jobs.Count))
                .Except(progress.Ticks.Select(tick => tick.Stop)).Except(progress.Unassigned.Select(left => left.Stop))
                .Select(index => round.Jobs[index].Id),
        ];
        var rest = await queue.RunAsync(
            (time, threads) => RoundReplanner.Plan(round, from, leaveTime, open, time, threads, cancellation),
            cancellation);
        return With(progress, round, rest);
    }

    private static Progress With(Progress progress, Round round, RoundSolution plan)
    {
        var stops = round.Jobs.Index().ToDictionary(job => job.Item.Id, job => job.Index);
        return progress with
        {
            Visits =
            [
                .. plan.Steps.Where(step => step.JobId is not null)
                    .Select(step => new PlannedVisit(stops[step.JobId!.Value], step.Arrival, step.Waiting)),
            ],
            Dropped = [.. plan.Unassigned.Select(job => new UnservedStop(stops[job.Id], job.Reason))],
            Return = plan.Steps is [.., var end] ? end.Arrival : null,
        };
    }
}
