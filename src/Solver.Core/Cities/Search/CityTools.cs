using Solver.Core.Cities.Beams;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;

namespace Solver.Core.Cities.Search;

/// <summary>One thread's scratch for a pass.</summary>
/// <param name="model">The problem.</param>
/// <param name="budget">This thread's part of the budget.</param>
internal sealed class CityTools(TravelModel model, Budget budget) : SearchTools(budget)
{
    public LegTimer Timer => field ??= model.CreateTimer(Budget);

    public Beam Beam => field ??= Beam.Create(Budget);

    public CostsToGo CostsToGo => field ??= new CostsToGo();

    public LegBatch Batch => field ??= new LegBatch(Timer);

    public GuidedBeam GuidedBeam => field ??= new GuidedBeam(model.Trip, Batch, Budget);

    public LazyBeam LazyBeam => field ??= new LazyBeam(Beam.Layers, Batch, Budget);

    public RowReader ReaderOf(RowTable table) => new(table, Timer, Budget.CacheBytes);

    /// <summary>What a start has found: an order, if any, which is driven if it ends before a limit.</summary>
    public Finding DriveIfBefore(TimedOrder? order, long limit)
    {
        if (order is null || order.Time >= limit)
        {
            Undriven = null;
            return new Finding(null) { ReachedTime = order?.Time };
        }

        // If the time runs out while the order is driven, it stays here for the next pass.
        Undriven = order;
        var solution = Timer.DriveAtPace(order.Customers);
        Undriven = null;
        return new Finding(solution) { ReachedTime = order.Time };
    }
}
