using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Beams;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Passes.Strategies;

/// <summary>One thread's scratch for a pass.</summary>
/// <param name="model">The problem.</param>
/// <param name="budget">This thread's part of the budget.</param>
/// <param name="cacheBytes">The most memory for each of the workspace's caches.</param>
internal sealed class SearchTools(TravelModel model, Budget budget, long cacheBytes)
{
    public Budget Budget => budget;

    public long CacheBytes => cacheBytes;

    public LegTimer Timer { get; } = model.CreateTimer(budget);

    public Beam Beam => field ??= Beam.Create(budget);

    public CostsToGo CostsToGo => field ??= new CostsToGo();

    public GuidedBeam GuidedBeam => field ??= new GuidedBeam(model, Timer);

    public RowReader ReaderOf(RowTable table) => new(table, Timer, cacheBytes);

    /// <summary>The solution of an order, if there is one and it ends before <paramref name="limit"/>.</summary>
    public ISolution? DriveIfBefore(TimedOrder? order, long limit) =>
        order?.Time < limit ? Timer.Drive(order.Customers) : null;
}
