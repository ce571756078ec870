using Solver.Core.Problems;
using Solver.Core.Rounds;

namespace Solver.Core.Tests.Rounds;

/// <summary>A random round, and its rules in the plainest form that the tests could find.</summary>
internal sealed record PlainRound(Courier Courier, DeliveryJob[] Jobs, TrafficPeriod[] Periods)
{
    public Round Round => new(Courier, Jobs, Periods);

    /// <summary>
    /// Small numbers, so that legs often end on a period's edge or a window's. Some have several windows, missing ways,
    /// legs of no time, shared places, open ends, a late clock or too short a shift. None obeys the triangle
    /// inequality.
    /// </summary>
    public static PlainRound Any(Random random, int mostJobs)
    {
        bool OneIn(int count) => random.Next(count) == 0;
        var jobs = random.Next(1, mostJobs + 1);
        var longest = random.GetItems([3, 20, 300], 1)[0];
        var places = random.Next(jobs, jobs + 3);
        var span = Math.Max(2, jobs * longest / 2);
        var start = OneIn(3) ? 5_000_000_000 : OneIn(2) ? 0 : span;
        var missing = random.Next(3);
        var windows = random.Next(4);
        var hasWay = Enumerable.Range(0, places * places).Select(_ => random.Next(5) >= missing).ToArray();
        long Moment() => Math.Max(0, start + random.Next(-span / 4, span + 1));
        TimeWindow Window() => Moment() is var opens ? new(opens, opens + random.Next(span / 2)) : default;
        Place? End() => OneIn(4) ? null : new(random.Next(places));
        TrafficPeriod Period(long from)
        {
            var seconds = new int[places, places];
            for (var cell = 0; cell < seconds.Length; cell++)
            {
                var (row, column) = Math.DivRem(cell, places);
                seconds[row, column] = row == column ? 0 : hasWay[cell] ? random.Next(longest + 1) : -1;
            }

            return new(from, seconds);
        }

        DeliveryJob Job(int index) => new((ulong)(10 + index), new(OneIn(5) ? random.Next(places) : index))
        {
            Service = OneIn(2) ? 0 : random.Next(longest / 3),
            Windows = [.. Enumerable.Range(0, random.Next(windows + 1)).Select(_ => Window())],
        };

        return new(
            new(1, End(), End()) { Shift = new(start, OneIn(3) ? start + random.Next(span) : long.MaxValue) },
            [.. Enumerable.Range(0, jobs).Select(Job)],
            [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => Moment()).Distinct().Order().Select(Period)]);
    }

    /// <summary>
    /// Like <see cref="Any"/>, but one job opens so late that many orders wait for it, and so end at the same time.
    /// </summary>
    public static PlainRound WithTies(Random random, int mostJobs)
    {
        var plain = Any(random, mostJobs);
        var longest = plain.Periods.Max(period => period.Durations.Cast<int>().Max());
        var opens = plain.Courier.Shift.Start + (longest * plain.Jobs.Length * random.Next(4, 12) / 10);
        plain.Jobs[0] = plain.Jobs[0] with { Windows = [new(opens, opens + longest)] };
        return plain with { Courier = plain.Courier with { Shift = plain.Courier.Shift with { End = long.MaxValue } } };
    }

    public long? Arrival(Place? from, Place? to, long time)
    {
        if (from is not { Index: var here } || to is not { Index: var there })
        {
            return time;
        }

        var pace = (Periods.LastOrDefault(period => period.From <= time) ?? Periods[0]).Durations[here, there];
        decimal left = pace;
        foreach (var next in Periods.Skip(1).Where(period => period.From > time).ToList())
        {
            if (pace > 0 && time + left > next.From)
            {
                left = Math.Ceiling((time + left - next.From) * next.Durations[here, there] / pace);
                time = next.From;
                pace = next.Durations[here, there];
            }
        }

        return pace < 0 ? null : time + (long)left;
    }

    /// <summary>When an order that leaves at some time is back; null if it is not legal.</summary>
    public long? Return(IEnumerable<DeliveryJob> order, long departure)
    {
        var at = Courier.Start;
        long? time = departure;
        foreach (var job in order)
        {
            time = time is { } left ? Beginning(job, Arrival(at, job.Place, left)) + job.Service : null;
            at = job.Place;
        }

        var back = time is { } last ? Arrival(at, Courier.End, last) : null;
        return back <= Courier.Shift.End ? back : null;
    }

    /// <summary>The best score of <see cref="LegalOrders"/>.</summary>
    public Score BruteForce() => LegalOrders().Min(legal => legal.Score);

    /// <summary>Tries every order of every subset of the jobs. The empty one is always legal.</summary>
    public List<(DeliveryJob[] Order, Score Score)> LegalOrders()
    {
        List<(DeliveryJob[], Score)> legal = [([], new(Jobs.Length, 0) { Driving = 0 })];
        Extend([], Courier.Start, Courier.Shift.Start, 0);
        return legal;

        void Extend(DeliveryJob[] order, Place? at, long time, long driving)
        {
            if (order is not [] && Arrival(at, Courier.End, time) is { } back && back <= Courier.Shift.End)
            {
                var score = new Score(Jobs.Length - order.Length, back - Courier.Shift.Start);
                legal.Add((order, score with { Driving = driving + back - time }));
            }

            foreach (var job in Jobs.Where(job => order.All(served => served.Id != job.Id)))
            {
                if (Arrival(at, job.Place, time) is { } arrival && Beginning(job, arrival) is { } beginning)
                {
                    Extend([.. order, job], job.Place, beginning + job.Service, driving + arrival - time);
                }
            }
        }
    }

    /// <summary>The solution that keeps to a legal order, without reasons or a latest departure.</summary>
    public RoundSolution SolutionOf(DeliveryJob[] order) => new(
        Courier.Id,
        order is [] ? [] : [.. RoundReplay.Drive(Round, order.Select(job => job.Id))],
        [.. Jobs.Except(order).Select(job => new UnassignedJob(job.Id))]);

    private static long? Beginning(DeliveryJob job, long? arrival) => job.Windows
        .DefaultIfEmpty(new(0, long.MaxValue))
        .Where(window => window.End >= arrival)
        .Min(window => (long?)Math.Max(window.Start, arrival!.Value));
}
