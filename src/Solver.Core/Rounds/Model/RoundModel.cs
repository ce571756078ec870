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
        var customerOfJob = round.Jobs.Index().ToDictionary(job => job.Item.Id, job => (byte)job.Index);
        var jobSteps = ((RoundSolution)solution).Steps.Where(step => step.Kind == StepKind.Job);
        return [.. jobSteps.Select(step => customerOfJob[step.JobId!.Value])];
    }

    /// <summary>The solution that keeps to a legal order.</summary>
    public RoundSolution Drive(ReadOnlySpan<byte> order)
    {
        var courier = round.Courier;
        byte[] served = [.. order];
        var timetable = new Timetable(Legs, served);
        var unassigned = UnassignedJobsOf(served, timetable);
        if (served is [])
        {
            return new RoundSolution(courier.Id, [], [.. unassigned]) { Description = courier.Description };
        }

        return new RoundSolution(courier.Id, [.. StepsOf(served)], [.. unassigned])
        {
            Description = courier.Description,
            LatestDeparture = courier.Shift.Start + timetable.LatestDeparture(),
        };
    }

    /// <summary>Builds the table of a round. Its stops are the jobs, then the origin, and then home.</summary>
    private static LegTable LegsOf(Round round)
    {
        var courier = round.Courier;
        var shift = courier.Shift;
        var times = round.Times;

        // The first period also covers all time before it, so it begins with the shift.
        var laterPeriodStarts = times.Starts.Skip(1).Select(start => SecondsInto(shift, start));
        int[] periodStarts = [0, .. laterPeriodStarts];

        Place?[] places = [.. round.Jobs.Select(job => job.Place), courier.Start, courier.End];
        var slots = Array.ConvertAll(places, times.SlotOf);

        var termsOfJobs = round.Jobs.Select(job => TermsOf(job.Service, job.Windows, shift));
        var termsOfEnds = TermsOf(service: 0, windows: [], shift);
        StopTerms[] terms = [.. termsOfJobs, termsOfEnds, termsOfEnds];

        return new LegTable(times.Seconds, periodStarts, slots, terms);
    }

    /// <summary>
    /// A stop's terms in seconds from the start of the shift. Windows outside the shift are dropped, and a stop that
    /// was given no window is open for the whole shift.
    /// </summary>
    private static StopTerms TermsOf(long service, IReadOnlyList<TimeWindow> windows, TimeWindow shift)
    {
        var windowsInShift = windows
            .DefaultIfEmpty(shift)
            .Where(window => window.End >= shift.Start && window.Start <= shift.End)
            .Select(window => (Opens: SecondsInto(shift, window.Start), Closes: SecondsInto(shift, window.End)));
        return new StopTerms((int)service, [.. windowsInShift.Order()]);
    }

    private static int SecondsInto(TimeWindow shift, long moment) =>
        (int)Math.Clamp(moment - shift.Start, 0, LegTable.Forever);

    /// <summary>The jobs that an order leaves out, each with the reason.</summary>
    private IEnumerable<UnassignedJob> UnassignedJobsOf(byte[] order, Timetable timetable)
    {
        foreach (var (customer, job) in round.Jobs.Index())
        {
            if (!order.Contains((byte)customer))
            {
                yield return new UnassignedJob(job.Id)
                {
                    Place = job.Place,
                    Description = job.Description,
                    Reason = Reasons.For(customer, timetable),
                };
            }
        }
    }

    /// <summary>
    /// The steps of an order that serves a customer. A courier without a start begins at the first job, and one
    /// without an end finishes at the last.
    /// </summary>
    private IEnumerable<RoundStep> StepsOf(byte[] order)
    {
        var courier = round.Courier;
        var shiftStart = courier.Shift.Start;
        var firstJob = round.Jobs[order[0]];
        yield return new RoundStep(StepKind.Start, shiftStart) { Place = courier.Start ?? firstJob.Place };

        var previous = Trip.Origin;
        var departure = 0;
        foreach (var customer in order)
        {
            var job = round.Jobs[customer];
            var terms = Legs[customer];
            var arrival = Legs.Arrival(previous, customer, departure);
            departure = terms.Leave(arrival);
            previous = customer;
            yield return new RoundStep(StepKind.Job, shiftStart + arrival)
            {
                JobId = job.Id,
                Place = job.Place,
                Description = job.Description,
                Waiting = departure - terms.Service - arrival,
                Service = terms.Service,
            };
        }

        var lastJob = round.Jobs[previous];
        var end = Legs.Arrival(previous, Trip.Home, departure);
        yield return new RoundStep(StepKind.End, shiftStart + end) { Place = courier.End ?? lastJob.Place };
    }
}
