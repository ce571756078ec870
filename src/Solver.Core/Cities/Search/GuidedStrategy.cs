using System.Collections.Immutable;
using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// For cities where distance matters more than waiting. A wide time-blind beam runs backwards and finds the good ways
/// home, and a beam on real legs runs forwards and finds the fastest of them.
/// </summary>
internal sealed class GuidedStrategy(CityPass pass) : CityStrategy(pass)
{
    /// <summary>The orders found in this pass, each known by the time that the beam gave it.</summary>
    private ImmutableHashSet<int> _driven = [];

    public override int Id => CityStrategyId.Guided;

    public override double Weight
    {
        get
        {
            var variesMuch = Model.Costs.HasCheapRows && Knowledge.CoefficientOfVariation > Guided.HighVariation;
            return variesMuch || Engine.IsMostlyGrouped ? Guided.WeightAtHighVariation : Guided.Weight;
        }
    }

    public override Start Plan(int width, Random random)
    {
        var means = Model.MeanLegs(Knowledge.MeanLegs);
        var deviation = Knowledge.LegDeviation;
        var best = Knowledge.Limit;
        var driven = _driven;
        var temperature = deviation * Guided.Temperature.From(random);
        var scale = Guided.EstimateScale.From(random);
        var backwards = means.Transposed();
        return tools =>
        {
            var stretch = Stretch.Backwards(Trip);
            var estimate = new TreeEstimate(new HeldKarp(backwards, stretch), scale);
            tools.Beam.Run(stretch, backwards, estimate, width);
            tools.CostsToGo.Reset(Trip, tools.Beam.Layers, means, temperature);
            var order = tools.GuidedBeam.Run(tools.CostsToGo, means, width / Guided.BlindPerReal, deviation);

            // The beam's legs are now and then a little late, so a near miss may win on exact ones.
            var isNew = order.Time < best || (order.Time > best && !driven.Contains(order.Time));
            var limitForDriving = isNew ? best + (long)deviation : 0;
            var legs = tools.GuidedBeam.UsedLegs;
            return tools.DriveIfBefore(order, limitForDriving) with { Teach = () => Learn(order, legs) };
        };
    }

    /// <summary>
    /// Records the legs that a start timed. Their profiles rest on more departures than the survey's.
    /// </summary>
    private void Learn(TimedOrder order, Dictionary<(int From, int To), LegProfile> legs)
    {
        _driven = _driven.Add(order.Time);
        var inOrder = legs.OrderBy(leg => leg.Key).ToList();
        foreach (var ((from, to), profile) in inOrder)
        {
            Model.RecordMeanLeg(Knowledge.MeanLegs, from, to, profile);
        }

        Knowledge.LegDeviation = inOrder.Average(leg => leg.Value.Deviation);
    }
}
