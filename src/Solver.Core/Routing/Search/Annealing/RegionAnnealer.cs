using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Moves;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Annealing;

/// <summary>
/// Simulated annealing on one part of a plan. Every route on its way is legal. It holds scratch memory, and so belongs
/// to one thread.
/// </summary>
internal sealed class RegionAnnealer
{
    private const int StepsPerClockCheck = 2000;

    private readonly RoutingModel _model;
    private readonly Dice _dice = new(0);
    private readonly Region _region;
    private readonly BestRoutes _best;
    private readonly Absences _absences;
    private readonly RuinAndRecreate _ruinAndRecreate;
    private readonly SegmentMoves _segments;

    public RegionAnnealer(RoutingModel model)
    {
        _model = model;
        _region = new(model);
        _best = new(_region);
        _absences = new(_region, _best);
        _ruinAndRecreate = new(_region, _absences, _dice);
        _segments = new(_region, _dice);
    }

    /// <summary>Inserts all of a part's left-out tasks that fit.</summary>
    public RegionOutcome Fill(Plan plan, Part part, Weights weights, ulong seed, Budget budget)
    {
        Load(plan, part, weights, seed);
        _ruinAndRecreate.Fill();
        Conclude(isAccepted: true);
        return Finish(budget);
    }

    /// <summary>Anneals a part on a budget that it has to itself. It stops early if that is out of time.</summary>
    /// <remarks>The absences are those that the tasks have gathered in earlier epochs.</remarks>
    public RegionOutcome Anneal(Plan plan, Part part, Heat heat, ulong seed, Budget budget, double[]? absences = null)
    {
        var began = budget.Spent;
        Load(plan, part, heat.Weights, seed);
        _region.MayEstimate = true;
        var energyPerLeg = heat.EnergyPerLeg(_region.Routes);
        var energyPerTask = _region.Energy / Math.Max(1, _region.Routes.Sum(route => route.Count));
        _absences.Begin(absences, heat.DropPrice * energyPerTask);
        var segmentMoves = _segments.CountPerRuin();
        var iterations = 0;
        var share = 0.0;
        while (share < 1 && _region.Slots.TaskCount > 0 && !budget.IsOutOfTime)
        {
            var temperature = energyPerLeg * heat.TemperatureAt(share);
            for (; _region.Steps < StepsPerClockCheck; iterations++)
            {
                Iterate(temperature, segmentMoves);
            }

            _absences.Charge(heat.Urgency * energyPerTask);
            CountWork(budget);
            share = heat.Iterations is { } all ? (double)iterations / all : (budget.Spent - began) / heat.Seconds;
        }

        var outcome = Finish(budget);
        var energy = outcome.Energy + _region.LeftOut.Sum(task => _absences[task]);
        return outcome with { Energy = energy, Absences = _absences.ToList() };
    }

    private void Iterate(double temperature, int segmentMoves)
    {
        _region.Steps += Work.StepsPerRuin;
        Conclude(_ruinAndRecreate.TryOne(Tolerance(temperature)));
        for (var move = 0; move < segmentMoves; move++)
        {
            if (_segments.Draw() is { } drawn)
            {
                Conclude(_segments.TryMake(drawn, Tolerance(temperature)));
            }
        }
    }

    /// <summary>
    /// Draws the most by which a change may raise the energy. This is the Metropolis rule: a rise passes with the
    /// probability exp(−rise / temperature).
    /// </summary>
    private double Tolerance(double temperature) => -temperature * MathF.Log((float)(1 - _dice.Share()));

    private void Conclude(bool isAccepted)
    {
        if (isAccepted)
        {
            _best.NoteChange();
            _region.Keep();
        }
        else
        {
            _region.Undo();
        }
    }

    private void Load(Plan plan, Part part, in Weights weights, ulong seed)
    {
        _dice.Reseed(seed);
        _region.Load(plan, part, weights);
        bool IsElsewhere(PlannedRoute _, int vehicle) => _region.Slots.OfStop[_model.StartOf(vehicle)] == Slots.Outside;
        _best.Begin(plan.Routes.Where(IsElsewhere).Select(route => route.Return).DefaultIfEmpty().Max());
        _ruinAndRecreate.Begin();
    }

    private void CountWork(Budget budget)
    {
        budget.AddWork(1 + (_region.Steps / Work.StepsPerUnit));
        _region.Steps = 0;
    }

    private RegionOutcome Finish(Budget budget)
    {
        CountWork(budget);
        var last = _region.Routes.Select(route => (route.Vehicle.Index, route.ToPlanned()));
        return new([.. last], _best.ToRoutes(), _best.Grade, _region.Worth, _region.Energy);
    }
}
