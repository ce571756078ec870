using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>
/// The stretches from a route's start to each stop, and from each stop to its end. They tell in constant time what a
/// change does to the duration and the return.
/// </summary>
/// <remarks>
/// Each leg keeps the time and the breaks, and each stop the window, that it has in the timetable. Under traffic, with
/// breaks or with several windows the result is therefore an estimate, by which changes are only ranked.
/// </remarks>
internal sealed class RouteStretches(Route route)
{
    private readonly VehicleTerms _vehicle = route.Vehicle;

    /// <summary>By position. Both include the stop there.</summary>
    public Column<Stretch> UpTo { get; private set; }

    public Column<Stretch> From { get; private set; }

    /// <summary>By position: the seconds of the breaks until there.</summary>
    public Column<int> Resting { get; private set; }

    /// <summary>The whole route.</summary>
    public Stretch Whole => UpTo[route.Count + 1];

    /// <summary>One stop, in the window that an arrival meets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Stretch Of(in StopTerms stop, int work, int arrival)
    {
        var (opens, closes) = stop.Windows.Around(arrival);
        return new(work, opens, closes);
    }

    public void Reserve(int positions)
    {
        UpTo = new(positions);
        From = new(positions);
        Resting = new(positions);
    }

    public void Update()
    {
        var timetable = route.Timetable;
        var end = route.Count + 1;
        var shift = _vehicle.Shift;
        var stretch = new Stretch(0, shift.Opens, shift.Closes);
        UpTo[0] = stretch;
        for (var position = 1; position <= end; position++)
        {
            Resting[position] = _vehicle.BreakSeconds == 0 ? 0 : SecondsOfFirstBreaks(timetable.Stages[position]);
            var work = route.WorkAt(position);
            From[position] = Of(_vehicle.Stops[route.Stops[position]], work, timetable.Leaves[position] - work);
            stretch = stretch.Then(SecondsBefore(position), From[position]);
            UpTo[position] = stretch;
        }

        stretch = From[end];
        for (var position = end - 1; position > 0; position--)
        {
            stretch = From[position].Then(SecondsBefore(position + 1), stretch);
            From[position] = stretch;
        }
    }

    /// <summary>The seconds of driving and resting on the leg that ends at a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SecondsBefore(int position)
    {
        var driving = route.Timetable.Driving;
        return driving[position] - driving[position - 1] + Resting[position] - Resting[position - 1];
    }

    private int SecondsOfFirstBreaks(int count)
    {
        var seconds = 0;
        foreach (var rest in _vehicle.Breaks.AsSpan(0, count))
        {
            seconds += rest.Seconds;
        }

        return seconds;
    }
}
