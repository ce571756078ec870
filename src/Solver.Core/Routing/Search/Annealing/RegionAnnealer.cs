using System.Runtime.InteropServices;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Moves;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Annealing;

/// <summary>
/// Simulated annealing by ruin and recreate on one part of a plan. Every route on its way is legal. It holds scratch
/// memory, and so belongs to one thread.
/// </summary>
internal sealed class RegionAnnealer
{
    private const int StepsPerClockCheck = 2000;

    private readonly RoutingModel _model;
    private readonly Dice _dice = new(0);

    /// <summary>The jobs and pickups that the present change is to insert.</summary>
    private readonly List<int> _pending = [];

    private readonly Region _region;
    private readonly BestRoutes _best;
    private readonly Absences _absences;
    private readonly StringRemoval _removal;
    private readonly RouteExchange _exchange;
    private readonly SegmentMoves _segments;
    private readonly InsertionOrder _order;
    private readonly GreedyInsertion _greedy;
    private readonly BlindInsertion _blind;
    private int _segmentMovesPerRuin;
    private bool _hasSeveralClasses;

    public RegionAnnealer(RoutingModel model)
    {
        _model = model;
        _region = new(model);
        _best = new(_region);
        _absences = new(_region, _best);
        _removal = new(_region, _dice, _pending);
        _exchange = new(_region, _dice, _removal);
        _segments = new(_region, _dice);
        _order = new(model);
        _greedy = new(_region, _dice);
        _blind = new(_region, _dice, _pending);
    }

    /// <summary>Inserts all of a part's left-out tasks that fit.</summary>
    public RegionOutcome Fill(Plan plan, Part part, Weights weights, ulong seed, Budget budget)
    {
        Load(plan, part, weights, seed);
        _pending.Clear();
        _pending.AddRange(_region.LeftOut);
        _order.Arrange(CollectionsMarshal.AsSpan(_pending), _dice, putsPriorityFirst: true);
        _greedy.Judgement = new(weights) { ShareOfWaiting = 0, IsHopeful = true };
        _greedy.BlinkRate = 0;
        foreach (var task in _pending)
        {
            _greedy.TryInsert(task, double.PositiveInfinity);
        }

        Keep();
        return Finish(budget);
    }

    /// <summary>Anneals a part for some seconds of a budget that it has to itself, or until that is out of time.</summary>
    public RegionOutcome Anneal(Plan plan, Part part, Heat heat, ulong seed, Budget budget)
    {
        var began = budget.Spent;
        Load(plan, part, heat.Weights, seed);
        _greedy.BlinkRate = Recreate.BlinkRate;
        var energyPerLeg = heat.EnergyPerLeg(_region.Routes);
        _absences.Begin(heat.DropPrice * _region.Total().Energy / Math.Max(1, _region.Routes.Sum(route => route.Count)));
        var iterations = 0;
        for (var share = 0.0; share < 1 && _region.Slots.TaskCount > 0 && !budget.IsOutOfTime;)
        {
            var temperature = energyPerLeg * heat.TemperatureAt(share);
            for (_region.Steps = 0; _region.Steps < StepsPerClockCheck;)
            {
                iterations++;
                Conclude(TryRuinAndRecreate(Tolerance(temperature)));
                for (var move = 0; move < _segmentMovesPerRuin; move++)
                {
                    var tolerance = Tolerance(temperature);
                    Conclude(_segments.TryOne(DrawTask(), tolerance) && _region.Rise <= tolerance);
                }
            }

            _absences.Charge(heat.Urgency * energyPerLeg);
            budget.AddWork(_region.Steps / Work.StepsPerUnit);
            share = (double)iterations / heat.Iterations ?? (budget.Spent - began) / heat.Seconds;
        }

        _region.Steps = 0;
        return Finish(budget);
    }

    /// <summary>Changes the region, and tells whether the change is legal and within the tolerance.</summary>
    private bool TryRuinAndRecreate(double tolerance)
    {
        _pending.Clear();
        _region.Steps += Work.StepsPerRuin;
        if (!TryRuin())
        {
            return false;
        }

        var isCrowded = _region.LeftOut.Count > 0;
        _order.Arrange(CollectionsMarshal.AsSpan(_pending), _dice, putsPriorityFirst: isCrowded && _dice.Happens(0.5));
        var chanceOfScattering = _region.Slots.TaskCount <= Recreate.FewTasks ? Recreate.ChanceOfScatteringFew : Recreate.ChanceOfScattering;
        var isLegal = _dice.Happens(chanceOfScattering) ? _blind.TryScatter()
            : !_dice.Happens(Recreate.ChanceOfOpening) || _blind.TryOpenRoute();
        return isLegal && TryRecreate(tolerance);
    }

    private bool TryRuin()
    {
        var leftOut = _region.LeftOut;
        var seed = leftOut.Count > 0 && _dice.Happens(Ruin.ChanceOfLeftOutSeed) ? leftOut[_dice.Below(leftOut.Count)] : DrawTask();
        if (_region.Routes.Length > 1 && _dice.Happens(Exchange.ChanceOfTails))
        {
            return _exchange.TryExchangeTails(seed);
        }

        if (_hasSeveralClasses && _dice.Happens(Exchange.ChanceOfVehicles))
        {
            return _exchange.TryExchangeVehicles(seed);
        }

        // Without the triangle inequality, even a removal can make a route illegal.
        _removal.RuinAround(seed);
        foreach (var vehicle in _region.TouchedVehicles)
        {
            if (!_region.TryUpdate(_region.RouteOfVehicle(vehicle)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>It gives up once the tolerance would be passed even if all pending tasks were inserted for nothing.</summary>
    private bool TryRecreate(double tolerance)
    {
        ref readonly var weights = ref _region.Weights;
        var haveSlack = _region.Gaps.HaveSlack;
        _greedy.Judgement = new(weights)
        {
            ShareOfWaiting = haveSlack ? Recreate.LeastShareOfWaiting + ((1 - Recreate.LeastShareOfWaiting) * _dice.Share()) : 1,
            IsHopeful = _dice.Happens(Recreate.ChanceOfHope),
        };
        var pendingWorth = 0L;
        var headroom = tolerance;
        foreach (var task in _pending)
        {
            pendingWorth += _model.Tasks[task].Worth;
            headroom += _region.IsLeftOut(task) ? _absences[task] : 0;
        }

        foreach (var task in _pending)
        {
            var allowed = headroom - _region.Rise + _absences.ReliefOf(_region.Gain + pendingWorth);
            if (allowed < 0)
            {
                return false;
            }

            var isInserted = _greedy.TryInsert(task, haveSlack ? double.PositiveInfinity : allowed);
            headroom -= isInserted ? 0 : _absences[task];
            pendingWorth -= _model.Tasks[task].Worth;
        }

        return _region.Rise - _absences.ReliefOf(_region.Gain) <= headroom;
    }

    /// <summary>
    /// Draws the most by which a change may raise the energy. This is the Metropolis rule: a rise passes with the
    /// probability exp(−rise / temperature).
    /// </summary>
    private double Tolerance(double temperature) => -temperature * MathF.Log((float)(1 - _dice.Share()));

    private int DrawTask() => _region.Slots.Stops[_dice.Below(_region.Slots.TaskCount)];

    private void Conclude(bool isAccepted)
    {
        if (isAccepted)
        {
            Keep();
        }
        else
        {
            _region.Undo();
        }
    }

    private void Keep()
    {
        _best.NoteChange();
        _region.Keep();
    }

    private void Load(Plan plan, Part part, in Weights weights, ulong seed)
    {
        _dice.Reseed(seed);
        _region.Load(plan, part, weights);
        var elsewhere = plan.Routes.Where((_, vehicle) => _region.Slots.OfStop[_model.StartOf(vehicle)] == Slots.Outside);
        _best.Begin(elsewhere.Select(route => route.Return).DefaultIfEmpty().Max());
        _removal.Begin();
        _hasSeveralClasses = part.Vehicles.DistinctBy(vehicle => _model.Classes[vehicle]).Count() > 1;
        var meanCount = _region.Routes.Where(route => route.Count > 0).Select(route => route.Count).DefaultIfEmpty().Average();
        _segmentMovesPerRuin = (int)Math.Clamp(Segments.MovesPerTask * (meanCount - Segments.ShortRoute), 0, Segments.MostMoves);
    }

    private RegionOutcome Finish(Budget budget)
    {
        budget.AddWork(1 + (_region.Steps / Work.StepsPerUnit));
        _region.Steps = 0;
        var last = _region.Routes.Select(route => (route.Vehicle.Index, route.ToPlanned()));
        var (worth, energy) = _region.Total();
        return new([.. last], _best.ToRoutes(), _best.Grade, worth, energy);
    }
}
