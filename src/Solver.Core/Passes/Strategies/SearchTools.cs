using Solver.Core.Legs;
using Solver.Core.Orders;
using Solver.Core.Orders.Beams;
using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.Passes.Strategies;

/// <summary>One thread's scratch for a pass.</summary>
/// <param name="model">The problem.</param>
/// <param name="budget">This thread's part of the budget.</param>
internal sealed class SearchTools(TravelModel model, Budget budget)
{
    public Budget Budget => budget;

    public LegTimer Timer { get; } = model.CreateTimer(budget);

    public Beam Beam => field ??= Beam.Create(budget);

    public CostsToGo CostsToGo => field ??= new CostsToGo();

    public GuidedBeam GuidedBeam => field ??= new GuidedBeam(model.Trip, Timer);

    public RowReader ReaderOf(RowTable table) => new(table, Timer, budget.CacheBytes);

    /// <summary>The solution of an order, if there is one and it ends before <paramref name="limit"/>.</summary>
    public ISolution? DriveIfBefore(TimedOrder? order, long limit) =>
        order?.Time < limit ? Timer.Drive(order.Customers) : null;
}
