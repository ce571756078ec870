using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Local search: re-solves random windows of the best order, each nearly exactly, while the rest stays.
/// </summary>
/// <remarks>
/// An earlier end of a window is kept even if a later wait swallows the gain, since gains add up. Once the windows are
/// at their widest, the best order is a local optimum, so most starts then improve a fresh order instead.
/// </remarks>
internal sealed class WindowStrategy(CityPass pass) : RealLegStrategy(pass)
{
    public override int Id => CityStrategyId.Window;

    public override int FirstWidth => Window.FirstWidth;

    public override int MostWidth => Window.MostWidth;

    public override double Weight =>
        (IsBestInDoubt ? Window.WeightShareIfInDoubt : Window.WeightShare) * WeightOfRealLegs;

    /// <summary>Whether waiting decides the tour, and only a few starts have reached the best time.</summary>
    private bool IsBestInDoubt => VariesMuchOnRows && Knowledge.StartsAtBest < StartParameters.Promise.TellingStarts;

    public override Start Plan(int width, Random random)
    {
        var bestOrder = Knowledge.BestOrder.ToArray();
        var best = Knowledge.Limit;
        var seed = random.Next();
        var isRestart = width >= MostWidth && random.NextDouble() < Restart.Share;
        var isRelaxed = isRestart && VariesMuchOnRows && random.NextDouble() < Restart.RelaxedShare;
        var windows = isRestart ? Restart.Windows : Window.PerStart;
        var legsFor = PlanLegs(width / Window.WidthDivisor);
        return tools =>
        {
            var legs = legsFor(tools);
            var startRandom = new Random(seed);
            var tailMeans = legs.LowerTailMeans(Window.TailShare.From(startRandom));
            var order = bestOrder;
            if (isRestart)
            {
                var freshOrders = new FreshOrders(Trip, tailMeans.Perturbed(Restart.Noise, startRandom), best);
                order = FreshOrder(freshOrders, isRelaxed, legs, tools) ?? bestOrder;
            }

            var times = TimesOf(order, legs);
            for (var window = 0; window < windows; window++)
            {
                var (first, length) = ChooseWindow(order.Length, startRandom);
                var stretch = StretchOf(order, first, length, times[first]);
                var end = times[first + length + 1];
                var bound = new HeldKarp(tailMeans, stretch);
                var estimate = new TreeEstimate(bound, Window.EstimateScale.From(startRandom));
                var better = legs.RunBeam(stretch, estimate, width / Window.WidthDivisor, horizon: end);
                if (better is not null && better.Time <= end)
                {
                    better.Customers.CopyTo(order, first);
                    times = TimesOf(order, legs);
                }
            }

            var finding = tools.DriveIfBefore(new TimedOrder(order, times[^1]), best);
            return WithTimedLegs(finding, tools) with { IsIndependent = false };
        };
    }

    /// <summary>A window may be drawn a third beyond either end, so that the ends are covered as often.</summary>
    private static (int First, int Length) ChooseWindow(int customers, Random random)
    {
        var shortest = (int)(Window.Length.Least * customers);
        var longest = (int)(Window.Length.Most * customers);
        var length = random.Next(shortest, longest + 1);
        var first = random.Next(-length / 3, customers - (2 * length / 3));
        return (Math.Clamp(first, 0, customers - length), length);
    }

    /// <summary>An order to restart from; null if none was found that is nearly as fast as the best.</summary>
    private byte[]? FreshOrder(FreshOrders orders, bool isRelaxed, IRealLegs legs, CityTools tools)
    {
        var relaxed = isRelaxed ? orders.ByRelaxation(Engine.ExactRows(tools.Timer), tools) : null;
        return relaxed ?? orders.ByTree(legs);
    }

    /// <summary>The problem of ordering a window's customers between the stops on either side of it.</summary>
    private Stretch StretchOf(byte[] order, int first, int length, int departure)
    {
        var end = first + length;
        var from = first == 0 ? Trip.Origin : order[first - 1];
        var to = end == order.Length ? Trip.Home : order[end];
        var customers = StopSet.Of(order[first..end].Select(customer => (int)customer));
        return new Stretch(from, departure, customers, to);
    }

    /// <summary>The times at the origin, at each customer of an order, and at home.</summary>
    private int[] TimesOf(byte[] order, IRealLegs legs)
    {
        byte[] stops = [(byte)Trip.Origin, .. order, (byte)Trip.Home];
        var times = new int[stops.Length];
        times[0] = Trip.Departure;
        for (var leg = 0; leg + 1 < stops.Length; leg++)
        {
            times[leg + 1] = legs.TimeAt(stops[leg + 1], from: stops[leg], times[leg]);
        }

        return times;
    }
}
