using Solver.Core.Cities;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Tests.Cities;

/// <summary>
/// A problem for the city's engine that can be made to fail: a plain matrix, neither symmetric nor metric. Each
/// customer can be left only at a multiple of its period, so periods of 1 give an ordinary TSP.
/// </summary>
internal sealed class MatrixProblem : Problem
{
    private readonly Trip _trip;
    private readonly LegMatrix _seconds;
    private readonly int[] _periods;

    public MatrixProblem(Random random, int customers, int longestPeriod)
    {
        _trip = new Trip(customers, departure: 0);
        _seconds = new LegMatrix(_trip.Stops, (_, _) => random.Next(1, 1000));
        _periods = [.. Enumerable.Range(0, customers).Select(_ => random.Next(1, longestPeriod + 1)), 1, 1];
    }

    /// <summary>Its searches are saved as a city's.</summary>
    public override ProblemKind Kind => CityKind.Instance;

    public override ProblemSize Size => new(_trip.Customers);

    /// <summary>False makes the search treat its legs as it does a large map's.</summary>
    public bool HasCheapRows { get; init; } = true;

    /// <summary>Is called, on a search thread, before an order is driven.</summary>
    public Action? OnDrive { get; init; }

    /// <summary>The seconds by which the model, wrongly, shortens every route that it drives.</summary>
    public int Understatement { get; init; }

    /// <summary>The seconds by which the model, wrongly, lengthens its bound on every leg.</summary>
    public int Overstatement { get; init; }

    /// <summary>Plain dynamic programming over all sets of customers.</summary>
    public int Optimum()
    {
        var customers = Enumerable.Range(0, _trip.Customers).ToList();
        var known = new Dictionary<(int Set, int Last), int>();
        int Earliest(int set, int last) => known.TryGetValue((set, last), out var time) ? time : known[(set, last)] =
            set == 0
                ? TimeAt(_trip.Origin, last, 0)
                : customers.Where(before => ((set >> before) & 1) != 0)
                    .Min(before => TimeAt(before, last, Earliest(set & ~(1 << before), before)));

        return Earliest((int)_trip.AllCustomers, _trip.Home);
    }

    public override string? FindFault(ISolution solution) =>
        solution is not Route route || !route.Order.Select(stop => (int)stop).Order()
            .SequenceEqual(Enumerable.Range(0, _trip.Customers)) ? "it is no order of the customers"
        : route.Time != EndOf(route.Order) ? "its time is untrue"
        : null;

    public override byte[] Pack() => [.. _periods.Append(_seconds[0, 1]).SelectMany(BitConverter.GetBytes)];

    internal override byte[] Pack(ISolution solution) => ((Route)solution).Order;

    internal override CityEngine CreateEngine() => new(this, new Model(this));

    private int TimeAt(int from, int to, int departure) =>
        (departure + _seconds[from, to] + _periods[to] - 1) / _periods[to] * _periods[to];

    private int EndOf(byte[] order) => order.Select(stop => (int)stop).Append(_trip.Home)
        .Aggregate((At: _trip.Origin, Time: 0), (last, next) => (next, TimeAt(last.At, next, last.Time))).Time;

    private sealed record Route(long Time, byte[] Order) : ISolution;

    private sealed class Model(MatrixProblem problem)
        : TravelModel(problem._trip, new ModelCosts(problem._trip.Stops, problem.HasCheapRows))
    {
        public override long Bytes => sizeof(int) * Trip.Stops * Trip.RowLength;

        public override LegTimer CreateTimer(Budget budget) => new Timer(problem, budget);

        public override byte[] OrderOf(ISolution solution) => ((Route)solution).Order;

        public override (LegMatrix Legs, Pace? Pace) RoughLegs(LegTimer timer) => (problem._seconds, null);

        public override int[] SampleDepartures(int stop, int count) =>
            [.. Enumerable.Range(0, count).Select(index => index * problem._periods[stop])];

        public override LegMatrix MeanLegs(LegSurvey survey) =>
            new(Trip.Stops, (from, to) => problem._seconds[from, to] + (problem._periods[to] / 2));

        public override int FirstBound() => Trip.Customers + 1;

        public override LegMatrix LeastLegs(LegSurvey survey) =>
            new(Trip.Stops, (from, to) => problem._seconds[from, to] + problem.Overstatement);

        public static double DeviationOf(int period) => (period - 1) / Math.Sqrt(12);
    }

    private sealed class Timer(MatrixProblem problem, Budget budget) : LegTimer(budget)
    {
        public override ISolution Drive(ReadOnlySpan<byte> order)
        {
            problem.OnDrive?.Invoke();
            return new Route(problem.EndOf([.. order]) - problem.Understatement, [.. order]);
        }

        public override LegProfile? TimeLeg(int from, int to, Span<int> times, bool mayBlock = true)
        {
            foreach (ref var time in times)
            {
                time = problem.TimeAt(from, to, time);
            }

            var seconds = problem._seconds[from, to];
            var period = problem._periods[to];
            return new LegProfile(seconds + (period / 2), Model.DeviationOf(period));
        }

        public override void TimeRows(int from, ReadOnlySpan<int> departures, Span<int> rows)
        {
            for (var index = 0; index < departures.Length; index++)
            {
                for (var to = 0; to < problem._trip.Stops; to++)
                {
                    rows[(index * Trip.RowLength) + to] =
                        problem.TimeAt(from, to, departures[index]) - departures[index];
                }
            }
        }

        public override LegSample Sample(int from, int departure, int target) => new(
            from,
            departure,
            (1UL << problem._trip.Stops) - 1,
            [.. Enumerable.Range(0, problem._trip.Stops).Select(to => problem.TimeAt(from, to, departure))]);
    }
}
