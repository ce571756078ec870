using Solver.Core.Cities.Paths;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>A city as the search sees it: a leg is the fastest walk between two stops.</summary>
/// <remarks>Legs are FIFO because every light is: a robot that arrives later never leaves earlier.</remarks>
internal sealed class GridModel(GridTrip trip) : TravelModel(trip, CostsOf(trip.City.Lights.Length))
{
    private const int BytesPerLight = 4;

    /// <summary>A thread's two searches, outward and back.</summary>
    private const int TimerBytesPerCrossing = 8;

    /// <summary>A corridor's node: 64 in the label corrector, 24 while it is cut, and 12 in each direction.</summary>
    private const int TimerBytesPerNode = 112;

    private const int WholeMapBytesPerCrossing = 12;

    /// <summary>By stop: the whole map, in the order in which it is reached from there.</summary>
    private readonly Corridor?[] _wholeMaps = new Corridor?[trip.Stops];

    public GridTrip Grid { get; } = trip;

    public ArrivalFunctionCache Functions =>
        LazyInitializer.EnsureInitialized(ref field, () => new ArrivalFunctionCache(Grid));

    public override long Bytes =>
        ((long)BytesPerLight * City.Lights.Length) + Functions.Bytes + _wholeMaps.Sum(map => map?.Bytes ?? 0);

    private City City => Grid.City;

    /// <summary>They depend only on the size of the map, so they are known before a city is read.</summary>
    public static ModelCosts CostsOf(int crossings)
    {
        var hasCheapRows = crossings <= CorridorCutter.LargestWholeCity;
        var wholeMaps = hasCheapRows ? WholeMapBytesPerCrossing * Trip.RowLength : 0;
        var timerBytes = (long)TimerBytesPerCrossing * crossings;
        return new(crossings, hasCheapRows)
        {
            FixedBytes = (long)(BytesPerLight + wholeMaps) * crossings,
            TimerBytes = timerBytes,
            PeakTimerBytes = timerBytes + (TimerBytesPerNode * Math.Min(crossings, Corridors.MostNodes)),
        };
    }

    public override LegTimer CreateTimer(Budget budget) => new GridTimer(this, budget);

    public override byte[] OrderOf(ISolution solution) => Grid.OrderOf(((Tour)solution).Crossings);

    /// <summary>The corridor of all crossings from a stop, with every stop as a target. For small maps only.</summary>
    /// <remarks>Threads that race here cut equal corridors, so either may stay.</remarks>
    public Corridor WholeMap(int from, PathTools tools) => _wholeMaps[from] ??=
        tools.Cutter.Whole(Grid.Cell(from), [.. Enumerable.Range(0, Grid.Stops).Select(Grid.Cell)]);

    /// <summary>
    /// The Manhattan plus the Euclidean distance, in tenths of a street. Among varied lights a diagonal is cheaper than
    /// its streets suggest, as it offers more choice.
    /// </summary>
    public override LegMatrix RoughLegs() =>
        ByDistance((rows, columns) => (int)(10 * (rows + columns + double.Hypot(rows, columns))));

    public override double GuessTotalDeviation() =>
        Sampling.DeviationPerWait * Enumerable.Range(0, Grid.Customers).Sum(stop => LightOf(stop).MeanWait);

    public override int[] SampleDepartures(int stop, int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(index => LightOf(stop).Leave(Sampling.Departure + (index * Sampling.RowSpacing))),
    ];

    public override void SurveyMeanLegs(LegSurvey survey, ThreadTeam team, IReadOnlyList<LegTimer> timers) =>
        new Surveyor(Grid, survey, waits: true).Complete(team, [.. timers.Select(ToolsOf)]);

    public override void RecordMeanLeg(LegSurvey survey, int from, int to, LegProfile profile) =>
        new Surveyor(Grid, survey, waits: true).Record(from, to, profile.MeanTravel);

    public override LegMatrix MeanLegs(LegSurvey survey) => new Surveyor(Grid, survey, waits: true).Legs();

    /// <summary>
    /// Any tour passes the two outermost customers, so the best tour of those alone is a lower bound; and in a city of
    /// one street it passes all the others too.
    /// </summary>
    public override ISolution? SolveDirectly(LegTimer timer)
    {
        if (City.Rows > 1 && City.Columns > 1)
        {
            return null;
        }

        var alongStreet = Enumerable.Range(0, Grid.Customers).OrderBy(Grid.Cell).Select(stop => (byte)stop).ToList();
        var (first, last) = (alongStreet[0], alongStreet[^1]);
        byte[][] orders = first == last ? [[first]] : [[first, last], [last, first]];
        return orders.Select(order => timer.Drive(order)).MinBy(tour => tour.Time);
    }

    /// <summary>
    /// A leg has at least as many streets as its Manhattan distance, and every street of a tour but the last is
    /// followed by a crossing, which takes at least the city's quickest. Held–Karp bounds all orders on such legs.
    /// </summary>
    public override int FirstBound()
    {
        var crossing = QuickestCrossing();
        var least = ByDistance((rows, columns) => (rows + columns) * (Rules.StreetSeconds + crossing));
        return Grid.Departure + (int)new HeldKarp(least, Stretch.Whole(Grid)).Bound - crossing;
    }

    public override void SurveyLeastLegs(LegSurvey survey, LegTimer timer)
    {
        if (!PeriodicLegs.TryComplete(Grid, survey, ToolsOf(timer)))
        {
            new Surveyor(Grid, survey, waits: false).Complete(ThreadTeam.Solo, [ToolsOf(timer)]);
        }
    }

    public override LegMatrix LeastLegs(LegSurvey survey) => new Surveyor(Grid, survey, waits: false).Legs();

    /// <summary>The search hands a model only the timers that it made.</summary>
    private static PathTools ToolsOf(LegTimer timer) => ((GridTimer)timer).Tools;

    private Light LightOf(int stop) => City.Lights[Grid.Cell(stop)];

    private int QuickestCrossing()
    {
        var quickest = Rules.MaxLightSeconds;
        var lights = City.Lights;
        for (var cell = 0; cell < lights.Length && quickest > 1; cell++)
        {
            quickest = Math.Min(quickest, lights[cell].Cross);
        }

        return quickest;
    }

    private LegMatrix ByDistance(Func<int, int, int> ofRowsAndColumns) => new(Grid.Stops, (from, to) =>
    {
        var (one, other) = (Grid.CrossingAt(Grid.Cell(from)), Grid.CrossingAt(Grid.Cell(to)));
        return ofRowsAndColumns(Math.Abs(one.X - other.X), Math.Abs(one.Y - other.Y));
    });
}
