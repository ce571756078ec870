using Solver.Core.Running;

namespace Solver.Core.Legs;

/// <summary>One thread's scratch for working out legs. The large parts are made when first needed.</summary>
internal sealed class LegTools(Trip trip, Budget budget)
{
    public Budget Budget => budget;

    public Flood Flood => field ??= new Flood(trip.City, budget);

    public CorridorCutter Cutter => field ??= new CorridorCutter(trip.City, Flood, budget);

    public Sweeper Sweeper { get; } = Sweeper.Create();
}
