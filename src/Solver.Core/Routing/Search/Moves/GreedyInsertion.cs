using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// The recreation of slack induction by string removals: greedy insertion with blinks. A job or a shipment goes where
/// it raises the energy least, but now and then a gap is overlooked.
/// </summary>
internal sealed class GreedyInsertion(Region region, Dice dice)
{
    /// <summary>A gap whose judgement is within this share of its estimate cannot be beaten by a later one.</summary>
    private const double Rounding = 1e-6;

    /// <summary>How many gaps may turn out illegal when they are filled, before a task is given up.</summary>
    private const int MostDisappointments = 3;

    private readonly RoutingModel _model = region.Model;
    private readonly GapScan _scan = new(region.Model, region.Slots, region.Gaps);
    private readonly GapScan _deliveryScan = new(region.Model, region.Slots, region.Gaps);
    private Judgement _judgement;

    /// <summary>How the gaps are ranked from now on.</summary>
    public ref Judgement Judgement => ref _judgement;

    public double BlinkRate { get; set; }

    /// <summary>Inserts a job or a shipment, unless it fits nowhere for a rise in energy below some bound.</summary>
    /// <param name="task">The job or the pickup.</param>
    /// <param name="bound">The bound.</param>
    public bool TryInsert(int task, double bound)
    {
        _scan.Run(task);
        region.Steps += region.Slots.GapCount / Work.GapsPerStep;
        if (_model.Tasks[task].Partner is var delivery and not TaskTerms.None)
        {
            _deliveryScan.Run(delivery);
        }

        for (var disappointments = 0; disappointments < MostDisappointments; disappointments++)
        {
            var best = FindCheapest(task, bound);
            if (best.Route is null)
            {
                return false;
            }

            if (TryPlace(task, best.Route, best.After, best.DeliveryAfter))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Inserts a job or a shipment after some positions, unless that turns out illegal.</summary>
    private bool TryPlace(int task, Route route, int after, int deliveryAfter)
    {
        var delivery = _model.Tasks[task].Partner;
        region.Touch(route);
        if (delivery != TaskTerms.None)
        {
            route.Insert(delivery, deliveryAfter);
        }

        route.Insert(task, after);
        if (region.TryUpdate(route))
        {
            region.Serve(task);
            return true;
        }

        route.RemoveAt(after + 1);
        if (delivery != TaskTerms.None)
        {
            route.RemoveAt(deliveryAfter + 1);
        }

        region.TryUpdate(route);
        return false;
    }

    /// <summary>Judges the gaps in the order of their estimates, until no further one can be the best.</summary>
    private Placement FindCheapest(int task, double bound)
    {
        var gaps = region.Gaps;
        var isShipment = _model.Tasks[task].Partner != TaskTerms.None;
        var best = new Placement(Route: null, 0, 0, bound);
        while (_scan.TryTakeCheapest(best.Rise, out var slot, out var estimate))
        {
            var vehicle = gaps.Vehicle[slot];
            region.Steps += Work.StepsPerJudgement;
            if (!_model.HasSkillsFor(vehicle, task) || dice.Happens(BlinkRate))
            {
                continue;
            }

            var route = region.RouteOfVehicle(vehicle);
            var placement = isShipment
                ? JudgeShipment(task, route, gaps.Position[slot], estimate, best.Rise)
                : JudgeJob(task, route, gaps.Position[slot]);
            if (placement.Rise < best.Rise)
            {
                best = placement;
                if (best.Rise <= estimate + (Rounding * Math.Abs(estimate)))
                {
                    break;
                }
            }
        }

        return best;
    }

    private Placement JudgeJob(int job, Route route, int after)
    {
        var detour = new Detour(route, after);
        var fits = route.Loads.HasRoomForJob(job, after) && detour.TryVisit(job);
        var rise = fits ? detour.Rejoin(after + 1, _judgement) : double.PositiveInfinity;
        return new(route, after, after, rise + EnergyOfChange(route, job));
    }

    /// <summary>
    /// Finds the best gap for the delivery, given the pickup's. It drives on only to those that may win.
    /// </summary>
    private Placement JudgeShipment(int pickup, Route route, int after, double estimate, double bound)
    {
        var delivery = pickup + 1;
        var best = new Placement(route, after, after, double.PositiveInfinity);
        var detour = new Detour(route, after);
        if (route.Count + 2 > route.Vehicle.MaxTasks || !detour.TryVisit(pickup))
        {
            return best;
        }

        var changes = EnergyOfChange(route, pickup) + EnergyOfChange(route, delivery);
        var visited = after;
        for (var position = after; position <= route.Count; position++)
        {
            if (!route.Loads.HasRoomForShipment(pickup, position))
            {
                break;
            }

            var least = estimate + _deliveryScan.EstimateAt(region.Slots.OfStop[route.Stops[position]]);
            if (position > after && !(least < Math.Min(bound, best.Rise)))
            {
                continue;
            }

            for (; visited < position; visited++)
            {
                region.Steps += Work.StepsPerJudgement / 2;
                if (!detour.TryVisit(route.Stops[visited + 1]))
                {
                    return best;
                }
            }

            var ending = detour;
            region.Steps += Work.StepsPerJudgement;
            var rise = ending.TryVisit(delivery) ? ending.Rejoin(position + 1, _judgement) : double.PositiveInfinity;
            if (rise + changes < best.Rise)
            {
                best = new(route, after, position, rise + changes);
            }
        }

        return best;
    }

    private double EnergyOfChange(Route route, int task) =>
        _judgement.Weights.Price * _model.ChangeCostOf(route.Vehicle.Index, task);

    /// <summary>The gaps for a job or a shipment, by the positions at which they begin now.</summary>
    private readonly record struct Placement(Route? Route, int After, int DeliveryAfter, double Rise);
}
