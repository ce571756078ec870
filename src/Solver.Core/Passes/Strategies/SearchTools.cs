using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Beams;
using Solver.Core.Running;

namespace Solver.Core.Passes.Strategies;

/// <summary>One thread's scratch for a pass.</summary>
/// <param name="workspace">The city and its caches.</param>
/// <param name="budget">This thread's part of the budget.</param>
/// <param name="cacheBytes">The most memory for each of the workspace's caches.</param>
internal sealed class SearchTools(Workspace workspace, Budget budget, long cacheBytes)
{
    public Budget Budget => budget;

    public long CacheBytes => cacheBytes;

    public LegTools Legs { get; } = new(workspace.Trip, budget);

    public Beam Beam => field ??= Beam.Create(budget);

    public CostsToGo CostsToGo => field ??= new CostsToGo();

    public GuidedBeam GuidedBeam => field ??= new GuidedBeam(workspace.Trip, workspace.LegCache, Legs);

    public RowReader ReaderOf(RowTable table) => new(table, Legs, cacheBytes);

    public Tour Drive(ReadOnlySpan<byte> order) => Driver.Drive(workspace.Trip, order, Legs);

    /// <summary>The tour of an order, if there is one and it ends before <paramref name="limit"/>.</summary>
    public Tour? DriveIfBefore(TimedOrder? order, long limit) => order?.Time < limit ? Drive(order.Customers) : null;
}
