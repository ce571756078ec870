using Solver.Core.MultiStart;
using Solver.Core.Problems;

namespace Solver.Core.Rounds.Model;

/// <summary>A round as the search sees it: job n is customer n, and times count from the start of the shift.</summary>
/// <remarks>
/// Its legs are FIFO: a later departure never arrives earlier. Every proof rests on that. An order may be illegal, and
/// may leave customers out. The empty one is always legal, and takes no time.
/// </remarks>
internal sealed class RoundModel(Round round)
{
    public LegTable Legs { get; } = LegsOf(round);

    public Trip Trip => Legs.Trip;

    private UnassignedReasons Reasons => field ??= new(round, Legs);

    /// <summary>The customers in the order in which a solution serves them.</summary>
    public byte[] OrderOf(ISolution solution)
    {
        var customers = round.Jobs.Index().ToDictionary(job => job.Item.Id, job => (byte)job.Index);
        var steps = ((RoundSolution)solution).Steps;
        return [.. steps.Where(step => step.Kind == StepKind.Job).Select(step => customers[step.JobId!.Value])];
    }

    /// <summary>The solution that keeps to a legal order.</summary>
    public RoundSolution Drive(ReadOnlySpan<byte> order)
    {
        byte[] served = [.. order];
        var timetable = new Timetable(Legs, served);
        var unassigned = round.Jobs.Index().Where(job => !served.Contains((byte)job.Index))
            .Select(job => new UnassignedJob(job.Item.Id)
            {
                Place = job.Item.Place,
                Description = job.Item.Description,
                Reason = Reasons.For(job.Index, timetable),
            });
        return new RoundSolution(round.Courier.Id, served is [] ? [] : [.. StepsOf(served)], [.. unassigned])
        {
            Description = round.Courier.Description,
            LatestDeparture = served is [] ? null : round.Courier.Shift.Start + timetable.LatestDeparture(),
        };
    }

    private static LegTable LegsOf(Round round)
    {
        var courier = round.Courier;
        var times = round.Times;
        var shift = round.Courier.Shift;
        int Since(long moment) => (int)Math.Clamp(moment - shift.Start, 0, LegTable.Forever);
        StopTerms TermsOf(long service, IReadOnlyList<TimeWindow> windows) => new(
            (int)service,
            [
                .. windows.DefaultIfEmpty(shift).Where(window => window.End >= shift.Start && window.Start <= shift.End)
                    .Select(window => (Since(window.Start), Since(window.End))).Order(),
            ]);

        return new(
            times.Seconds,
            [0, .. times.Starts.Skip(1).Select(Since)],
            [.. round.Jobs.Select(job => (Place?)job.Place).Concat([courier.Start, courier.End]).Select(times.SlotOf)],
            [.. round.Jobs.Select(job => TermsOf(job.Service, job.Windows)), TermsOf(0, []), TermsOf(0, [])]);
    }

    private IEnumerable<RoundStep> StepsOf(byte[] order)
    {
        var courier = round.Courier;
        var start = round.Courier.Shift.Start;
        var time = 0;
        yield return new(StepKind.Start, start) { Place = courier.Start ?? round.Jobs[order[0]].Place };
        foreach (var (from, to) in Trip.LegsOf(order))
        {
            var arrival = Legs.Arrival(from, to, time);
            time = Legs[to].Leave(arrival);
            yield return to == Trip.Home
                ? new(StepKind.End, start + arrival) { Place = courier.End ?? round.Jobs[from].Place }
                : new(StepKind.Job, start + arrival)
                {
                    JobId = round.Jobs[to].Id,
                    Place = round.Jobs[to].Place,
                    Description = round.Jobs[to].Description,
                    Waiting = time - Legs[to].Service - arrival,
                    Service = Legs[to].Service,
                };
        }
    }
}
