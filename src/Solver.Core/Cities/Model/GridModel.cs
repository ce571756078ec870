using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>A city as the search sees it: a leg is the fastest walk between two stops.</summary>
/// <remarks>Legs are FIFO because every light is: a robot that arrives later never leaves earlier.</remarks>
internal sealed class GridModel(GridTrip trip, SizeThresholds thresholds)
    : TravelModel(trip, CostsOf(trip.City.Lights.Length, thresholds))
{
    private const int BytesPerLight = 4;

    /// <summary>A thread's two searches, outward and back.</summary>
    private const int TimerBytesPerCrossing = 8;

    /// <summary>A corridor's node: 64 in the label corrector, 24 while it is cut, and 12 in each direction.</summary>
    private const int TimerBytesPerNode = 112;

    private const int WholeMapBytesPerCrossing = 12;

    /// <summary>By stop: see <see cref="RowMap"/>.</summary>
    private readonly Corridor?[] _rowMaps = new Corridor?[trip.Stops];

    private (LegMatrix Legs, Pace? Pace)? _roughLegs;
    private StopGroups? _groups;
    private ArrivalFunctionCache? _functions;

    public GridModel(GridTrip trip)
        : this(trip, SizeThresholds.Usual)
    {
    }

    public GridTrip Grid { get; } = trip;

    public override LengthRelaxation Relaxation => field ??= StreetCount.Relax(Grid);

    public override long Bytes =>
        ((long)BytesPerLight * City.Lights.Length) + (_functions?.Bytes ?? 0) + _rowMaps.Sum(map => map?.Bytes ?? 0);

    /// <summary>Corridors are cut by it, so they are dropped when it changes.</summary>
    public override Pace? Pace
    {
        get;
        set
        {
            var hasChanged = field != value;
            field = value;
            if (hasChanged)
            {
                _functions = null;
            }
        }
    }

    private City City => Grid.City;

    private bool IsLarge => City.Lights.Length >= thresholds.LargeMapCrossings;

    /// <summary>The costs depend only on the size of the map, so they are known before a city is read.</summary>
    public static ModelCosts CostsOf(int crossings, SizeThresholds? thresholds = null)
    {
        var hasCheapRows = crossings <= (thresholds ?? SizeThresholds.Usual).WholeMapCrossings;
        var rowMapBytesPerCrossing = hasCheapRows ? WholeMapBytesPerCrossing * Trip.RowLength : 0;
        var searchBytes = (long)TimerBytesPerCrossing * crossings;
        var corridorBytes = TimerBytesPerNode * Math.Min(crossings, Corridors.MostNodes);
        var memory = new MemoryCosts(
            FixedBytes: (long)(BytesPerLight + rowMapBytesPerCrossing) * crossings,
            BytesPerThread: searchBytes + corridorBytes);
        return new(crossings, hasCheapRows) { Memory = memory };
    }

    public override LegTimer CreateTimer(Budget budget) => new GridTimer(this, budget);

    public override byte[] OrderOf(ISolution solution) => Grid.OrderOf(((Tour)solution).Crossings);

    public ArrivalFunctionCache Functions(LegTimer timer) => _functions
        ?? LazyInitializer.EnsureInitialized(ref _functions, () => new(Grid, FindGroups(timer), Pace));

    /// <summary>The stops to which rows from a stop are worked out.</summary>
    public ulong RowTargets(int from, LegTimer timer) =>
        Costs.HasCheapRows ? (1UL << Grid.Stops) - 1 : FindGroups(timer)[from];

    /// <summary>The corridor for a stop's rows: all of a small map, or a patch of a large one.</summary>
    /// <remarks>Threads that race here cut equal corridors, so either may stay. The same holds for groups.</remarks>
    public Corridor RowMap(int from, LegTimer timer)
    {
        var cutter = ToolsOf(timer).Cutter;
        var targets = RowTargets(from, timer);
        return _rowMaps[from] ??= Costs.HasCheapRows
            ? cutter.Whole(Grid.Cell(from), Grid.CellsOf(targets))
            : cutter.Around(Grid.Cell(from), Grid.CellsOf(targets), thresholds.GroupCrossings);
    }

    public override StopGroups FindGroups(LegTimer timer) => _groups ??= Costs.HasCheapRows
        ? base.FindGroups(timer)
        : GroupFinder.Find(Grid, ToolsOf(timer).Dijkstra, thresholds.GroupCrossings);

    public override ISolution? Improvise() => IsLarge ? StraightTour.Through(Grid) : null;

    /// <remarks>
    /// A proof needs exact legs and a survey anyway, so a trip that may be proven has no use for a pace.
    /// </remarks>
    public override (LegMatrix Legs, Pace? Pace) RoughLegs(LegTimer timer)
    {
        _roughLegs ??= VoronoiLegs.Estimate(Grid, ToolsOf(timer));
        var (legs, pace) = _roughLegs.Value;
        var isEven = pace?.Error <= thresholds.MostPaceError;
        return (legs, IsLarge && isEven && Grid.Customers > thresholds.MostCustomersWithoutPace ? pace : null);
    }

    public override int[] SampleDepartures(int stop, int count) =>
    [
        .. Enumerable.Range(0, count)
            .Select(index => LightOf(stop).Leave(Sampling.Departure + (index * Sampling.RowSpacing))),
    ];

    public override void SurveyMeanLegs(
        LegSurvey survey, ThreadTeam team, IReadOnlyList<LegTimer> timers, WorkShare share = default) =>
        SurveyorOf(survey, waits: true).Run(team, [.. timers.Select(ToolsOf)], share);

    public override void AdvanceMeanLegs(
        LegSurvey survey, ThreadTeam team, IReadOnlyList<LegTimer> timers, WorkShare share) =>
        SurveyorOf(survey, waits: true).Advance(team, [.. timers.Select(ToolsOf)], share);

    public override LegMatrix MeanLegs(LegSurvey survey) => SurveyorOf(survey, waits: true).Legs();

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
        var first = alongStreet[0];
        var last = alongStreet[^1];
        byte[][] orders = first == last ? [[first]] : [[first, last], [last, first]];
        return orders.Select(order => timer.Drive(order)).MinBy(tour => tour.Time);
    }

    /// <summary>Held–Karp bounds the length of all orders; see <see cref="StreetCount"/>.</summary>
    public override int FirstBound()
    {
        var leastStreets = (int)new HeldKarp(Relaxation.Lengths, Stretch.Whole(Grid)).Bound;
        return Relaxation.EarliestEnd(leastStreets);
    }

    public override void SurveyLeastLegs(LegSurvey survey, LegTimer timer, WorkShare share = default)
    {
        if (!PeriodicLegs.TryRun(Grid, survey, ToolsOf(timer), share))
        {
            SurveyorOf(survey, waits: false).Run(ThreadTeam.Solo, [ToolsOf(timer)], share);
        }
    }

    public override LegMatrix LeastLegs(LegSurvey survey) => SurveyorOf(survey, waits: false).Legs();

    /// <summary>The search hands a model only the timers that it made.</summary>
    private static PathTools ToolsOf(LegTimer timer) => ((GridTimer)timer).Tools;

    private Light LightOf(int stop) => City.Lights[Grid.Cell(stop)];

    private Surveyor SurveyorOf(LegSurvey survey, bool waits) => new(Grid, survey, waits, thresholds);
}
