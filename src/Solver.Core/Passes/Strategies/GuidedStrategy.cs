using System.Collections.Immutable;
using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Estimates;

namespace Solver.Core.Passes.Strategies;

/// <summary>
/// Where distance dominates: a wide time-blind beam finds the good ways, and a real one the luckiest of them.
/// </summary>
internal sealed class GuidedStrategy(Trip trip) : Strategy
{
    /// <summary>How much wider the time-blind beam is; most of its states lie on no good whole tour.</summary>
    private const int BlindPerReal = 4;

    /// <summary>Above this <see cref="Knowledge.Luck"/>, good tours are seldom among the time-blind beam's.</summary>
    private const double HighLuck = 0.1;

    /// <summary>The corridor times of the orders found in this pass, which stand for the orders.</summary>
    private ImmutableHashSet<int> _driven = [];

    public override double Weight(Knowledge knowledge) => ExactRows.Suit(trip) && knowledge.Luck > HighLuck ? 0.1 : 1;

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var means = new Surveyor(trip, knowledge.MeanLegs, waits: true).Legs();
        var (spread, best, driven) = (knowledge.Spread, knowledge.Limit, _driven);
        var softness = spread * (0.3 + (0.7 * random.NextDouble()));
        var trust = 1 + (0.03 * random.NextDouble());
        var backwards = means.Transposed();
        return tools =>
        {
            var stretch = Stretch.Backwards(trip);
            tools.Beam.Run(stretch, backwards, new TreeEstimate(new HeldKarp(backwards, stretch), trust), width);
            tools.CostsToGo.Reset(trip, tools.Beam.Layers, means, softness);
            var order = tools.GuidedBeam.Run(tools.CostsToGo, means, width / BlindPerReal, spread, tools.CacheBytes);

            // A corridor now and then misses the best walk, so a near miss may win on exact legs.
            var isNew = order.Time < best || (order.Time > best && !driven.Contains(order.Time));
            var legs = tools.GuidedBeam.UsedLegs;
            return new Finding(isNew ? tools.DriveIfBefore(order, best + (long)spread) : null)
            {
                Teach = known => Learn(known, order, legs),
            };
        };
    }

    /// <summary>Corridors are sampled at many departures, so their means replace the survey's single samples.</summary>
    private void Learn(Knowledge knowledge, TimedOrder order, Dictionary<(int From, int To), LegFunction> legs)
    {
        _driven = _driven.Add(order.Time);
        var surveyor = new Surveyor(trip, knowledge.MeanLegs, waits: true);
        foreach (var ((from, to), function) in legs.OrderBy(leg => leg.Key))
        {
            surveyor.Record(from, to, function.MeanArrival);
        }

        knowledge.Spread = legs.OrderBy(leg => leg.Key).Average(leg => leg.Value.Spread);
    }
}
