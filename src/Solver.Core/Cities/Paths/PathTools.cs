using Solver.Core.Running;

namespace Solver.Core.Cities.Paths;

/// <summary>One thread's scratch for shortest paths. The large parts are made when first needed.</summary>
internal sealed class PathTools(City city, Budget budget)
{
    public Budget Budget => budget;

    public Dijkstra Dijkstra => field ??= new Dijkstra(city, budget);

    public CorridorCutter Cutter => field ??= new CorridorCutter(city, Dijkstra, budget);

    public LabelCorrector LabelCorrector { get; } = LabelCorrector.Create();
}
