namespace Solver.Core.Routing.Search.Model;

/// <summary>A vehicle as the search sees it, and which of the constraints its route must be checked for.</summary>
internal sealed class VehicleTerms
{
    private readonly Prices _prices;

    public VehicleTerms(RoutingModel model, int index, Roads roads, StopTerms[] stops)
    {
        var vehicle = model.Problem.Vehicles[index];
        Index = index;
        Roads = roads;
        Stops = new(stops);
        Start = model.StartOf(index);
        End = Start + 1;
        Shift = stops[Start].Windows;
        _prices = new(vehicle.Costs, roads.Table);
        Capacity = [.. vehicle.Capacity];
        Breaks = [.. vehicle.Breaks.Select(rest => TermsOf(rest, model.Dawn))];
        BreakSeconds = Breaks.Sum(rest => rest.Seconds);
        HasBreaksWithMaxLoad = Breaks.Any(rest => rest.MaxLoad is not null);
        MaxTasks = vehicle.MaxTasks ?? int.MaxValue;
        MaxDriving = (int)Math.Min(vehicle.MaxTravelTime ?? Moment.Horizon, Moment.Horizon);
        MaxDuration = (int)Math.Min(vehicle.MaxDuration ?? Moment.Horizon, Moment.Horizon);
        MaxMetres = vehicle.MaxDistance ?? long.MaxValue;
        Metres = vehicle.MaxDistance is null ? null : roads.Table.Metres;

        var hasMaxDuration = MaxDuration < Shift.Closes - Shift.Opens;
        var returnCounts = model.Problem.Objective == Objective.Return;
        NeedsTimetable = roads.HasTraffic || _prices.Waiting > 0 || hasMaxDuration || returnCounts;
        LeavesAtOnce = model.Problem.LeavesAtOnce;
        NeedsStretches = NeedsTimetable && !LeavesAtOnce;
        NeedsTimes = NeedsTimetable || model.HasWindows || Breaks.Length > 0 || Shift.Closes < Moment.Horizon;
        StepsPerStop = (1 + (NeedsTimes ? 1 : 0) + (NeedsStretches ? 2 : 0)) * (1 + (2 * Breaks.Length));
        HasPlainTimes = !roads.HasTraffic && Breaks.Length == 0 && !model.HasSeveralWindows;
        HasOptimalTimetables = HasPlainTimes || (!roads.HasTraffic && _prices.Waiting == 0 && !hasMaxDuration);
    }

    /// <summary>Its place in the problem's list.</summary>
    public int Index { get; }

    public Roads Roads { get; }

    /// <summary>By stop. Vehicles of one type share them.</summary>
    public Column<StopTerms> Stops { get; }

    /// <summary>The stop that it leaves from.</summary>
    public int Start { get; }

    /// <summary>The stop that it returns to.</summary>
    public int End { get; }

    public Windows Shift { get; }

    public ref readonly Prices Prices => ref _prices;

    public long[] Capacity { get; }

    public BreakTerms[] Breaks { get; }

    public int BreakSeconds { get; }

    public bool HasBreaksWithMaxLoad { get; }

    public int MaxTasks { get; }

    public int MaxDriving { get; }

    public int MaxDuration { get; }

    public long MaxMetres { get; }

    /// <summary>By leg; null unless they are limited.</summary>
    public int[]? Metres { get; }

    /// <summary>Whether a route can be too late for anything.</summary>
    public bool NeedsTimes { get; }

    /// <summary>Whether a route's cost or its limits depend on when it leaves.</summary>
    public bool NeedsTimetable { get; }

    /// <summary>See <see cref="RoutingProblem.LeavesAtOnce"/>. Its timetable is then its earliest times.</summary>
    public bool LeavesAtOnce { get; }

    /// <summary>Whether it needs a timetable, and may choose its departure.</summary>
    public bool NeedsStretches { get; }

    /// <summary>Whether it meets no traffic, no break and no second window. Stretches are then exact.</summary>
    public bool HasPlainTimes { get; }

    /// <summary>
    /// Whether no timetable of an order can be better than the one that the search gives it. Under traffic, a wait by
    /// choice could save driving.
    /// </summary>
    public bool HasOptimalTimetables { get; }

    /// <summary>About how much work it is to update its route, for each stop.</summary>
    public int StepsPerStop { get; }

    /// <summary>The price of a route that drives nowhere and serves nothing.</summary>
    public double OpeningPrice => _prices.Fixed + (_prices.Work * BreakSeconds);

    private static BreakTerms TermsOf(DriverBreak rest, long dawn) =>
        new(new Windows(rest.Windows, dawn), (int)rest.Service, rest.MaxLoad);
}
