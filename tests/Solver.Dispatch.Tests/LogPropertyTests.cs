using System.Text.Json;
using Solver.Core.Dispatch;
using Solver.Core.Rounds;
using Solver.Core.Tests.Rounds;

namespace Solver.Dispatch.Tests;

/// <summary>Random reports on random rounds, with missing ways, traffic and short shifts among them.</summary>
public sealed class LogPropertyTests
{
    private const int MostStops = 6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_state_depends_only_on_the_set_of_reports(int seed)
    {
        var random = new Random(seed);
        var (plain, best) = Solved(random);
        for (var trial = 0; trial < 10; trial++)
        {
            var reports = AnyReports(plain, random);
            var inOrder = new Day(plain.Round, best).Send(reports);

            var jumbled = new Day(plain.Round, best);
            Report[] withRepeats = [.. reports, .. random.GetItems(reports, reports.Length)];
            foreach (var request in withRepeats.Shuffled(random).Chunk(random.Next(1, 4)))
            {
                jumbled.Send(request);
            }

            Assert.Equal(inOrder.State, jumbled.State);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_replans_among_them_the_state_depends_only_on_the_set_of_events(int seed)
    {
        var random = new Random(seed);
        var (plain, best) = Solved(random);
        var day = new Day(plain.Round, best);
        foreach (var report in AnyReports(plain, random))
        {
            day.Send(report).Replan();

            var jumbled = new EventLog(day.Events.Concat(day.Events).Shuffled(random));
            var progress = new RoundDispatch(plain.Round).ProgressOf(jumbled, best);
            Assert.Equal(day.State, JsonSerializer.Serialize(progress));
            AssertMatchesDriving(plain, day.Progress);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_report_with_its_undo_leaves_the_round_as_it_was_even_after_a_replan(int seed)
    {
        var random = new Random(seed);
        var (plain, best) = Solved(random);
        var day = new Day(plain.Round, best);
        foreach (var (index, report) in AnyReports(plain, random).Index())
        {
            var before = day.State;
            var mistake = AnyDeparture(plain, random) with { Id = $"mistake-{index}" };

            day.Send(mistake).Replan();
            day.Send(new Report(ReportKind.Undone, mistake.Time) { Undoes = [mistake.Id] });

            Assert.Equal(before, day.State);
            day.Send(report).Replan();
        }
    }

    [Fact]
    public void After_a_replan_as_many_stops_fit_as_a_brute_force_can_serve()
    {
        var replans = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var (plain, best) = Solved(random);
            var report = AnyDeparture(plain, random);
            var day = new Day(plain.Round, best).Send(report);
            replans += day.Replan() ? 1 : 0;

            var progress = day.Progress;
            var open = progress.Order.Except(progress.Ticks.Select(tick => tick.Stop)).Select(stop => plain.Jobs[stop]);
            var courier = plain.Courier with
            {
                Start = PlaceOf(plain, report.Stop),
                Shift = new(report.Time, plain.Courier.Shift.End),
            };
            var rest = plain with { Courier = courier, Jobs = [.. open] };
            Assert.Equal((seed, rest.BruteForce().Unassigned), (seed, progress.Dropped.Count));
        }

        Assert.True(replans > 10, $"Only {replans} orders changed.");
    }

    /// <summary>Every stop is in exactly one list, and the times are those of driving to all that have one.</summary>
    private static void AssertMatchesDriving(PlainRound plain, Progress progress)
    {
        int[] listed =
        [
            .. progress.Ticks.Select(tick => tick.Stop),
            .. progress.Visits.Select(visit => visit.Stop),
            .. progress.Dropped.Select(stop => stop.Stop),
            .. progress.Unassigned.Select(stop => stop.Stop),
        ];
        Assert.Equal(Enumerable.Range(0, plain.Jobs.Length), listed.Order());

        var place = PlaceOf(plain, progress.Departure?.Stop);
        var time = progress.Departure?.Time ?? plain.Courier.Shift.Start;
        var lateCalls = progress.Dropped.Where(stop => stop.Arrival is not null)
            .Select(stop => new PlannedVisit(stop.Stop, stop.Arrival!.Value, stop.Waiting));
        foreach (var visit in progress.Visits.Concat(lateCalls))
        {
            var job = plain.Jobs[visit.Stop];
            var beginning = visit.Arrival + visit.Waiting;
            var isOpen = job.Windows is [] || job.Windows.Any(open => open.Start <= beginning && beginning <= open.End);
            Assert.Equal(plain.Arrival(place, job.Place, time), visit.Arrival);
            Assert.True(isOpen || !progress.Visits.Contains(visit));
            place = job.Place;
            time = beginning + job.Service;
        }

        var staysHome = progress is { Departure: null, Visits: [] };
        Assert.Equal(staysHome ? null : plain.Arrival(place, plain.Courier.End, time), progress.Return);
    }

    private static Place? PlaceOf(PlainRound plain, int? stop) =>
        stop is null ? plain.Courier.Start : plain.Jobs[stop.Value].Place;

    private static (PlainRound Plain, RoundSolution Best) Solved(Random random)
    {
        var plain = PlainRound.Any(random, MostStops);
        var courier = plain.Courier;
        ulong[] jobIds = [.. plain.Jobs.Select(job => job.Id)];
        var enough = TimeSpan.FromMinutes(3);
        var best = RoundReplanner.Plan(plain.Round, courier.Start, courier.Shift.Start, jobIds, enough);
        return (plain, best);
    }

    /// <summary>Times are coarse, so that many reports share one.</summary>
    private static long AnyTime(PlainRound plain, Random random) =>
        plain.Courier.Shift.Start + 1 + (random.Next(12) * random.GetItems([1, 30], 1)[0]);

    private static Report AnyDeparture(PlainRound plain, Random random)
    {
        var kind = random.GetItems([ReportKind.Delivered, ReportKind.Failed, ReportKind.Late], 1)[0];
        var fromStart = kind == ReportKind.Late && random.Next(3) == 0;
        return new(kind, AnyTime(plain, random), fromStart ? null : random.Next(plain.Jobs.Length));
    }

    /// <summary>Half of them have no id, as release 1.1 sent them.</summary>
    private static Report[] AnyReports(PlainRound plain, Random random)
    {
        var count = random.Next(1, 14);
        string[] AnyIds() => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => $"r{random.Next(count)}")];
        Report Any() => random.Next(8) switch
        {
            0 => new(ReportKind.Reopened, AnyTime(plain, random), random.Next(plain.Jobs.Length)),
            1 => new(ReportKind.Undone, AnyTime(plain, random)) { Undoes = AnyIds() },
            2 => new(ReportKind.Restarted, AnyTime(plain, random)) { Undoes = AnyIds() },
            _ => AnyDeparture(plain, random),
        };

        return
        [
            .. Enumerable.Range(0, count).Select(number =>
                random.Next(2) == 0 ? Any() : Any() with { Id = $"r{number}", MadeAt = AnyTime(plain, random) }),
        ];
    }
}

file static class Shuffling
{
    public static T[] Shuffled<T>(this IEnumerable<T> items, Random random)
    {
        T[] all = [.. items];
        random.Shuffle(all);
        return all;
    }
}
