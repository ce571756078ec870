using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// Reverses a segment of a route, which is 2-opt, or moves it within the route, which is Or-opt. Each move makes a task
/// adjacent to one of its nearest neighbours. Long routes need these beside ruin and recreate.
/// </summary>
/// <remarks>Most moves are rejected by the few legs that they exchange, before the segment is driven.</remarks>
internal sealed class SegmentMoves(Region region, Dice dice)
{
    private const int MoveKinds = 3;

    private readonly RoutingModel _model = region.Model;

    /// <summary>The stops that would replace a stretch of the route.</summary>
    private readonly int[] _replacement = new int[region.Model.TaskCount];

    private double _tolerance;

    private enum MoveKind
    {
        TwoOpt,

        /// <summary>Or-opt on a segment that begins with the chosen task.</summary>
        OrOptFromTask,

        /// <summary>Or-opt on a segment that ends with the chosen task.</summary>
        OrOptToTask,
    }

    /// <summary>How many of these moves are worth drawing for each ruin of the region's routes.</summary>
    public int CountPerRuin()
    {
        var meanCount = region.Routes.Select(route => route.Count).Where(count => count > 0).DefaultIfEmpty().Average();
        // With one route there is nothing to share out, and its order is all that counts.
        var wanted = region.Routes.Length == 1
            ? Segments.MovesPerTaskAlone * meanCount
            : Segments.MovesPerTask * (meanCount - Segments.ShortRoute);
        return (int)Math.Clamp(wanted, 0, Segments.MostMoves);
    }

    /// <summary>Draws a task and a near neighbour. It gives null unless they are on one route.</summary>
    public (int Task, int Neighbour)? Draw()
    {
        var task = region.DrawTask(dice);
        var neighbours = _model.Geography.NeighboursOf(task);
        region.Steps += Work.StepsPerDraw;
        if (neighbours.Length == 0 || region.RouteOf(task) is not { } route)
        {
            return null;
        }

        var neighbour = neighbours[dice.Below(Math.Min(neighbours.Length, Segments.Neighbours))];
        return region.RouteOf(neighbour) == route ? (task, neighbour) : null;
    }

    /// <summary>
    /// Tries to join the two, and tells whether that is legal and raises the energy within a tolerance.
    /// </summary>
    public bool TryMake((int Task, int Neighbour) pair, double tolerance)
    {
        // One draw chooses both the kind of move and the side of the neighbour on which the route is cut.
        var draw = dice.Below(2 * MoveKinds);
        var kind = (MoveKind)(draw / 2);
        var cutsBefore = draw % 2 == 0;
        var route = region.RouteOf(pair.Task)!;
        var position = region.PositionOf(pair.Task);
        var neighbourPosition = region.PositionOf(pair.Neighbour);
        _tolerance = tolerance;
        if (kind == MoveKind.TwoOpt)
        {
            // The two become adjacent if the legs before both, or the legs after both, are exchanged.
            var earlier = Math.Min(position, neighbourPosition);
            var later = Math.Max(position, neighbourPosition);
            return cutsBefore ? TryTwoOpt(route, earlier, later - 1) : TryTwoOpt(route, earlier + 1, later);
        }

        var otherStops = dice.Below(dice.Happens(0.5) ? Segments.ShortSegment : route.Count / 2);
        var beginsWithTask = kind == MoveKind.OrOptFromTask;
        var first = beginsWithTask ? position : position - otherStops;
        var after = cutsBefore ? neighbourPosition - 1 : neighbourPosition;

        // The segment is reversed if the task would otherwise be at the end that is far from the neighbour.
        return TryOrOpt(route, first, first + otherStops, after, reverses: cutsBefore == beginsWithTask);
    }

    /// <summary>The seconds that a new leg saves on an old one, if it begins when the old one does.</summary>
    /// <param name="route">The route before the move.</param>
    /// <param name="replaced">The position at which the old leg begins.</param>
    /// <param name="from">The position of the stop that the new leg leaves.</param>
    /// <param name="to">The position of the stop that the new leg enters.</param>
    private static long Saving(Route route, int replaced, int from, int to)
    {
        var roads = route.Vehicle.Roads;
        var terms = route.Vehicle.Stops;
        var leg = roads.LegBetween(terms[route.Stops[from]].Place, terms[route.Stops[to]].Place);
        var departure = roads.HasTraffic ? route.Timetable.Leaves[replaced] : 0;
        var oldSeconds = (long)route.Driving[replaced + 1] - route.Driving[replaced];
        return departure + oldSeconds - roads.Arrival(leg, departure);
    }

    /// <summary>Reverses the segment between two positions, both included.</summary>
    private bool TryTwoOpt(Route route, int first, int last)
    {
        if (first >= last)
        {
            return false;
        }

        var onEntering = Saving(route, replaced: first - 1, from: first - 1, to: last);
        var onLeaving = Saving(route, replaced: last, from: first, to: last + 1);
        if (!IsPromising(route, onEntering + onLeaving))
        {
            return false;
        }

        var replacement = _replacement.AsSpan(0, last + 1 - first);
        route.Stops.Slice(first, replacement.Length).CopyTo(replacement);
        replacement.Reverse();
        return TryReplace(route, first, replacement);
    }

    /// <summary>Moves the segment between two positions, both included, to just after a third.</summary>
    private bool TryOrOpt(Route route, int first, int last, int after, bool reverses)
    {
        var staysOrEntersItself = after >= first - 1 && after <= last;
        if (first < 1 || last > route.Count || staysOrEntersItself)
        {
            return false;
        }

        var onClosingGap = Saving(route, replaced: first - 1, from: first - 1, to: last + 1);
        var onEntering = Saving(route, replaced: after, from: after, to: reverses ? last : first);
        var onLeaving = Saving(route, replaced: last, from: reverses ? first : last, to: after + 1);
        if (!IsPromising(route, onClosingGap + onEntering + onLeaving))
        {
            return false;
        }

        // The segment changes places with the stops that it passes on its way.
        var movesEarlier = after < first;
        var stops = route.Stops.Slice(0, route.Count + 1);
        var segment = stops[first..(last + 1)];
        var passed = stops[movesEarlier ? (after + 1)..first : (last + 1)..(after + 1)];
        var replacement = _replacement.AsSpan(0, segment.Length + passed.Length);
        var movedSegment = replacement.Slice(movesEarlier ? 0 : passed.Length, segment.Length);
        segment.CopyTo(movedSegment);
        passed.CopyTo(movesEarlier ? replacement[segment.Length..] : replacement);
        if (reverses)
        {
            movedSegment.Reverse();
        }

        return TryReplace(route, Math.Min(first, after + 1), replacement);
    }

    /// <summary>
    /// Whether a move is worth driving. Under traffic its exchanged legs may lose somewhat more than the tolerance,
    /// since shifting the later legs in time may repay that.
    /// </summary>
    private bool IsPromising(Route route, long saving)
    {
        ref readonly var weights = ref region.Weights;
        var driving = route.TotalDriving;
        var allowance = route.Vehicle.Roads.HasTraffic ? Segments.ShiftAllowance * driving / route.Count : 0;
        var pricePerSecond = route.Vehicle.Prices.Of(driving, route.TotalLength, work: 0, waiting: 0) / (driving + 1);
        var lateness = route.Return > weights.ReturnTarget ? weights.Lateness : 0;
        return (-saving - allowance) * ((weights.Price * pricePerSecond) + lateness) <= _tolerance;
    }

    private bool TryReplace(Route route, int first, ReadOnlySpan<int> replacement)
    {
        var detour = new Detour(route, first - 1);
        for (var index = 0; index < replacement.Length; index++)
        {
            ref readonly var terms = ref _model.Tasks[replacement[index]];
            var overtakesPickup = terms.FollowsPickup && replacement[index..].Contains(terms.Partner);
            region.Steps += Work.StepsPerJudgement / 2;
            if (terms.IsLocked || overtakesPickup || !detour.TryVisit(replacement[index]))
            {
                return false;
            }
        }

        if (!(detour.Rejoin(first + replacement.Length, new(region.Weights)) <= _tolerance))
        {
            return false;
        }

        region.Touch(route);
        route.Replace(first, replacement);
        return region.TryUpdate(route) && region.TrySettle() && region.Rise <= _tolerance;
    }
}
