using System.Runtime.CompilerServices;
using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Routes;

/// <summary>The times of a vehicle that takes breaks.</summary>
/// <remarks>
/// Each position has an earliest and a latest time for each number of breaks that have been taken by then, which is
/// called a stage. So the legs on which the breaks fall are never fixed, and an insertion may move them.
/// </remarks>
internal sealed partial class RouteTimes
{
    /// <summary>By stage.</summary>
    public ReadOnlySpan<int> EarliestAt(int position) => _earliest.Slice(position * _stages, _stages);

    /// <summary>By stage.</summary>
    public ReadOnlySpan<int> LatestAt(int position) => _latest.Slice(position * _stages, _stages);

    /// <summary>Chooses the legs for the breaks so that a legal departure returns earliest.</summary>
    /// <param name="departure">From the start.</param>
    /// <param name="stages">Gets the stage at each position.</param>
    public void PlaceBreaks(int departure, Column<int> stages)
    {
        ForwardWithBreaks(departure, first: 1, _scratch);
        var stage = _stages - 1;
        for (var position = route.Count + 1; position > 0; position--)
        {
            stages[position] = stage;
            var leaves = _scratch[(position * _stages) + stage];
            var earlierStage = stage;
            while (earlierStage > 0 && LeaveAfterLeg(position - 1, earlierStage, stage) != leaves)
            {
                earlierStage--;
            }

            stage = earlierStage;
        }

        stages[0] = 0;

        int LeaveAfterLeg(int position, int fromStage, int toStage)
        {
            var leaves = _scratch[(position * _stages) + fromStage];
            var arrival = Arrival(route.Legs[position], leaves, fromStage, toStage);
            return Leave(_vehicle.Stops[route.Stops[position + 1]], route.WorkAt(position + 1), arrival);
        }
    }

    /// <summary>Carries the times of all stages over a leg and the stop at its end.</summary>
    /// <param name="times">When the leg begins, which becomes when the stop is left.</param>
    /// <param name="leg">The leg.</param>
    /// <param name="stop">The stop.</param>
    /// <param name="work">The seconds that it takes.</param>
    /// <param name="position">Where the route has that leg's load; negative if the load is to be ignored.</param>
    /// <returns>Whether any stage is in time.</returns>
    public bool Advance(Span<int> times, int leg, int stop, int work, int position)
    {
        var breaks = _vehicle.Breaks;
        ref readonly var terms = ref _vehicle.Stops[stop];
        var mayPostpone = stop != _vehicle.End && !_vehicle.HasBreaksWithMaxLoad;
        var isInTime = false;

        // The later stages come first, so that each still finds the earlier ones' departures.
        for (var stage = times.Length - 1; stage >= 0; stage--)
        {
            var departure = times[stage];
            if (departure >= Moment.Never)
            {
                continue;
            }

            var leaves = Leave(terms, work, _roads.Arrival(leg, departure));
            var missesNextBreak = stage < breaks.Length && leaves > breaks[stage].Windows.Closes;
            times[stage] = missesNextBreak ? Moment.Never : leaves;
            isInTime |= times[stage] < Moment.Never;

            // A break that has not opened by the time the stop is left is better taken on a later leg.
            for (var later = stage + 1; later < times.Length && AllowsBreak(later - 1, position); later++)
            {
                if (mayPostpone && leaves <= breaks[later - 1].Windows.Opens)
                {
                    break;
                }

                leaves = Leave(terms, work, Arrival(leg, departure, stage, later));
                times[later] = Math.Min(times[later], leaves);
                isInTime |= leaves < Moment.Never;
            }
        }

        return isInTime;
    }

    private static int Leave(in StopTerms stop, int work, int arrival) =>
        Math.Min(Moment.Never, stop.Windows.FirstFrom(arrival) + work);

    private bool AllowsBreak(int index, int position) =>
        !_vehicle.HasBreaksWithMaxLoad || position < 0 || route.Loads.Allows(_vehicle.Breaks[index], position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Arrival(int leg, int departure, int fromStage, int toStage)
    {
        if (departure >= Moment.Never)
        {
            return Moment.Never;
        }

        return fromStage == toStage
            ? _roads.Arrival(leg, departure)
            : BreakLegs.Arrival(_roads, leg, departure, _vehicle.Breaks.AsSpan(fromStage..toStage));
    }

    private bool UpdateWithBreaks(int first)
    {
        // A changed load may forbid a break on any leg.
        var returns = ForwardWithBreaks(_vehicle.Shift.Opens, _vehicle.HasBreaksWithMaxLoad ? 1 : first, _earliest);
        if (returns >= Moment.Never && route.Count > 0)
        {
            return false;
        }

        for (var position = 0; position <= route.Count; position++)
        {
            var earliest = Moment.Never;
            foreach (var inStage in EarliestAt(position))
            {
                earliest = Math.Min(earliest, inStage);
            }

            Earliest[position] = earliest;
        }

        BackwardWithBreaks(_vehicle.Shift.Closes, _latest, Due);
        return true;
    }

    /// <returns>The return, or <see cref="Moment.Never"/>.</returns>
    private int ForwardWithBreaks(int departure, int first, Column<int> times)
    {
        times[0] = departure;
        times.Slice(1, _stages - 1).Fill(Moment.Never);
        var previous = times.Slice((first - 1) * _stages, _stages);
        for (var position = first; position <= route.Count + 1; position++)
        {
            var current = times.Slice(position * _stages, _stages);
            previous.CopyTo(current);
            var leg = position - 1;
            if (!Advance(current, route.Legs[leg], route.Stops[position], route.WorkAt(position), leg))
            {
                return Moment.Never;
            }

            previous = current;
        }

        return previous[^1];
    }

    private void BackwardWithBreaks(int returnBy, Column<int> times, Column<int> due)
    {
        var later = times.Slice((route.Count + 1) * _stages, _stages);
        later.Fill(Moment.TooLate);
        later[^1] = returnBy;
        for (var position = route.Count; position >= 0; position--)
        {
            var current = times.Slice(position * _stages, _stages);
            var leg = route.Legs[position];
            ref readonly var next = ref _vehicle.Stops[route.Stops[position + 1]];
            due[position + 1] = Moment.TooLate;
            for (var stage = 0; stage < _stages; stage++)
            {
                var arrival = next.Windows.LastUpTo(later[stage] - route.WorkAt(position + 1));
                due[position + 1] = Math.Max(due[position + 1], arrival);
                current[stage] = _roads.LatestDeparture(leg, arrival);
                if (arrival < 0)
                {
                    continue;
                }

                for (var earlier = stage - 1; earlier >= 0 && AllowsBreak(earlier, position); earlier--)
                {
                    var breaks = _vehicle.Breaks.AsSpan(earlier..stage);
                    var departure = BreakLegs.LatestDeparture(_roads, leg, arrival, breaks);
                    current[earlier] = Math.Max(current[earlier], departure);
                }
            }

            later = current;
        }
    }
}
