using System.Runtime.InteropServices;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>The main move of the search. It takes some tasks out of a region's routes, and puts them back.</summary>
internal sealed class RuinAndRecreate
{
    private readonly Region _region;
    private readonly Absences _absences;
    private readonly Dice _dice;
    private readonly RoutingModel _model;

    /// <summary>The jobs and pickups that the present change is to insert.</summary>
    private readonly List<int> _pending = [];

    private readonly StringRemoval _removal;
    private readonly RouteExchange _exchange;
    private readonly Ejection _ejection;
    private readonly InsertionOrder _order;
    private readonly GreedyInsertion _greedy;
    private readonly BlindInsertion _blind;
    private bool _hasSeveralClasses;

    public RuinAndRecreate(Region region, Absences absences, Dice dice)
    {
        _region = region;
        _absences = absences;
        _dice = dice;
        _model = region.Model;
        _removal = new(region, dice, _pending);
        _exchange = new(region, dice, _removal);
        _ejection = new(region, absences, dice, _removal);
        _order = new(_model);
        _greedy = new(region, dice);
        _blind = new(region, dice, _pending);
    }

    private Span<int> Pending => CollectionsMarshal.AsSpan(_pending);

    /// <summary>Fits itself to the routes that the region has just loaded.</summary>
    public void Begin()
    {
        _removal.Begin();
        _hasSeveralClasses = _region.Routes.DistinctBy(route => _model.Classes[route.Vehicle.Index]).Count() > 1;
    }

    /// <summary>Inserts all left-out tasks that fit. The change is still to be kept.</summary>
    public void Fill()
    {
        _pending.Clear();
        _pending.AddRange(_region.LeftOut);
        _order.Arrange(Pending, _dice, putsPriorityFirst: true);
        _greedy.Judgement = new(_region.Weights) { ShareOfWaiting = 0, IsHopeful = true };
        _greedy.BlinkRate = 0;
        foreach (var task in _pending)
        {
            _greedy.TryInsert(task, double.PositiveInfinity);
        }
    }

    /// <summary>
    /// Changes the region, and tells whether the change is legal and raises the energy within a tolerance.
    /// </summary>
    public bool TryOne(double tolerance)
    {
        _pending.Clear();
        if (!TryRuin())
        {
            return false;
        }

        _order.Arrange(Pending, _dice, putsPriorityFirst: _region.LeftOut.Count > 0 && _dice.Happens(0.5));
        return TryBeginBlindly() && TryRecreate(tolerance);
    }

    private bool TryRuin()
    {
        var leftOut = _region.LeftOut;
        var isSeedLeftOut = leftOut.Count > 0 && _dice.Happens(Ruin.ChanceOfLeftOutSeed);
        var seed = isSeedLeftOut ? leftOut[_dice.Below(leftOut.Count)] : _region.DrawTask(_dice);
        if (isSeedLeftOut && _dice.Happens(Ruin.ShareOfEjections))
        {
            return _ejection.TryMakeRoom(seed);
        }

        if (_region.Routes.Length > 1 && _dice.Happens(Exchange.ChanceOfTails))
        {
            return _dice.Happens(Exchange.ShareOfSplits) ? _exchange.TrySplit(seed) : _exchange.TryExchangeTails(seed);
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

    /// <summary>Now and then the first tasks do not go where they cost least.</summary>
    private bool TryBeginBlindly()
    {
        var hasFewTasks = _region.Slots.TaskCount <= Recreate.FewTasks;
        if (_dice.Happens(hasFewTasks ? Recreate.ChanceOfScatteringFew : Recreate.ChanceOfScattering))
        {
            return _blind.TryScatter();
        }

        return !_dice.Happens(Recreate.ChanceOfOpening) || _blind.TryOpenRoute();
    }

    /// <summary>
    /// It gives up once the tolerance would be passed even if all the rest were inserted for nothing.
    /// </summary>
    private bool TryRecreate(double tolerance)
    {
        var haveSlack = _region.Gaps.HaveSlack;
        _greedy.BlinkRate = Recreate.BlinkRate;
        _greedy.Judgement = new(_region.Weights)
        {
            ShareOfWaiting = haveSlack ? double.Lerp(Recreate.LeastShareOfWaiting, 1, _dice.Share()) : 1,
            IsHopeful = _dice.Happens(Recreate.ChanceOfHope),
        };

        var pendingWorth = _model.WorthOf(Pending);
        var headroom = tolerance;
        foreach (var task in _pending)
        {
            headroom += _region.IsLeftOut(task) ? _absences[task] : 0;
        }

        foreach (var task in _pending)
        {
            var allowed = headroom - _region.Rise + _absences.ReliefOf(_region.Gain + pendingWorth);
            if (allowed < 0)
            {
                return false;
            }

            // The price of a gap with slack is only an estimate, so no such gap is ruled out by it.
            var isInserted = _greedy.TryInsert(task, bound: haveSlack ? double.PositiveInfinity : allowed);
            headroom -= isInserted ? 0 : _absences[task];
            pendingWorth -= _model.Tasks[task].Worth;
        }

        var mostRise = headroom + _absences.ReliefOf(_region.Gain);
        return _region.Rise <= mostRise && _region.TrySettle() && _region.Rise <= mostRise;
    }
}
