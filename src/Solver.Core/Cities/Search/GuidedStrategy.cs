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
    /// <summary>Any tour has this many.</summary>
    private const int LegsPerStop = 2;

    /// <summary>The orders found in this pass, each known by the time that the beam gave it.</summary>
    private ImmutableHashSet<int> _driven = [];

    public override int Id => CityStrategyId.Guided;

    public override double Weight =>
        VariesMuchOnRows || Engine.IsMostlyGrouped || Knowledge.RivalLegs > Guided.ManyRivals
            ? Guided.WeightIfUnsuited
            : Guided.Weight;

    /// <summary>Where few legs rival the best, a wide margin lets in few more, and so costs little.</summary>
    private double MarginPerDoubling =>
        Knowledge.RivalLegs < Guided.FewRivals ? Guided.WideMarginPerDoubling : Guided.MarginPerDoubling;

    public override Start Plan(int width, Random random)
    {
        // Starts on the same estimates would agree even if those were wrong. So once two agree, theirs are varied.
        var noise = Knowledge.StartsAtBest > 1 ? Guided.Noise.From(random) * Knowledge.CoefficientOfVariation : 0;
        var means = EstimateLegs().Hopes(Guided.Luck.From(random)).PerturbedBothWays(noise, random);
        var deviation = Knowledge.LegDeviation;
        var best = Knowledge.Limit;
        var driven = _driven;
        var temperature = deviation * Guided.Temperature.From(random);
        var scale = Guided.EstimateScale.From(random);
        var realWidth = width / Guided.BlindPerReal;
        var margin = MarginPerDoubling * Math.Log2(realWidth) * deviation;
        var backwards = means.Transposed();
        return tools =>
        {
            var stretch = Stretch.Backwards(Trip);
            var bound = new HeldKarp(backwards, stretch);
            tools.Beam.Run(stretch, backwards, new TreeEstimate(bound, scale), width);
            tools.CostsToGo.Reset(Trip, tools.Beam.Layers, means, temperature);
            var found = tools.GuidedBeam.Run(tools.CostsToGo, means, realWidth, margin);
            var order = FasterWayRound(found, tools.Timer);

            // The beam's legs are now and then a little late, so a near miss may win on exact ones.
            var isNew = order.Time < best || (order.Time > best && !driven.Contains(order.Time));
            var limitForDriving = isNew ? best + (long)deviation : 0;
            var timedDeviation = tools.Batch.MeanDeviation;
            var rivalLegs = RivalLegsPerStop(bound, timedDeviation);
            var finding = tools.DriveIfBefore(order, limitForDriving);
            return WithTimedLegs(finding with { Teach = () => Learn(order, timedDeviation, rivalLegs) }, tools);
        };
    }

    /// <summary>
    /// An order or its reverse. Their means are alike, so a narrow beam keeps one for the luck of its first few legs.
    /// </summary>
    private TimedOrder FasterWayRound(TimedOrder order, LegTimer timer)
    {
        byte[] reversed = [.. Enumerable.Reverse(order.Customers)];
        Span<int> time = [Trip.Departure];
        foreach (var (from, to) in Trip.LegsOf(reversed))
        {
            timer.TimeLeg(from, to, time);
        }

        return time[0] < order.Time ? new(reversed, time[0]) : order;
    }

    private double RivalLegsPerStop(HeldKarp bound, double deviation)
    {
        var margin = Variation.RivalDeviations * deviation;
        var closeLegs = bound.AlphaNearness().Cast<double>().Count(alpha => alpha <= margin);
        return Math.Max(0, ((double)closeLegs / Trip.Stops) - LegsPerStop);
    }

    private void Learn(TimedOrder order, double deviation, double rivalLegs)
    {
        _driven = _driven.Add(order.Time);
        Knowledge.LegDeviation = deviation;
        Knowledge.RivalLegs = rivalLegs;
    }
}
