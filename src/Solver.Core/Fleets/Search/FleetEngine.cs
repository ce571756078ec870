using Solver.Core.Problems;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Running;

namespace Solver.Core.Fleets.Search;

/// <summary>Searches a fleet. Beside its tables it keeps at most some megabytes.</summary>
internal sealed class FleetEngine(Fleet fleet) : Engine
{
    private const long BytesPerTask = 1000;

    public override MemoryCosts Costs { get; } = CostsOf(fleet.Size, fleet.Vehicles.Count);

    public override long Bytes { get; } = (sizeof(int) * fleet.Size.Cells) + BytesBesideTables(fleet.Size);

    private RoutingModel Model => field ??= new(fleet.Routing);

    /// <summary>For a fleet that is not loaded, which is taken to have many vehicles.</summary>
    public static MemoryCosts CostsOf(ProblemSize size) => CostsOf(size, RoutingLimits.MostVehicles);

    public override SavedSearch Search(byte[]? saved, SearchRequest request)
    {
        using var team = new ThreadTeam(request.Threads);
        return new FleetPass(fleet, Model, Open(saved), request, team).Run().Save();
    }

    public override SavedSearch Resume(byte[]? saved, ISolution? kept)
    {
        var knowledge = Open(saved);
        if (kept is not FleetSolution solution)
        {
            return (knowledge with { Score = null, Reported = Grade.Worst }).Save();
        }

        var plan = PlanSolutions.PlanOf(Model, solution);
        if (knowledge.Current is null)
        {
            knowledge.Current = plan;
            knowledge.Cooling = new(Cycle: 1, FleetParameters.Cycles.Warm);
        }

        // The orders alone do not make it the best solution: its timetables may be worse than ours.
        knowledge.Offer(plan);
        var isKnown = knowledge.Score == solution.Score;
        knowledge.Reported = isKnown ? knowledge.Reported : Grade.Worst;
        knowledge.Score = solution.Score;
        return knowledge.Save();
    }

    /// <summary>
    /// The tables are held twice while they are packed, and a thread copies those of its part both ways.
    /// </summary>
    private static MemoryCosts CostsOf(ProblemSize size, int vehicles)
    {
        var parts = Math.Max(1, vehicles / SearchParameters.Parts.FewestRoutes);
        var partTasks = Math.Max(SearchParameters.Parts.TasksWhenFilling, size.Customers / parts);
        var shareOfCells = Math.Min(1, Math.Pow((double)partTasks / size.Customers, 2));
        var tableBytes = sizeof(int) * size.Cells;
        return new((2 * tableBytes) + BytesBesideTables(size), (long)(2 * shareOfCells * tableBytes));
    }

    private static long BytesBesideTables(ProblemSize size)
    {
        var scaledCells = Math.Min(size.Cells * (size.Periods ?? 1), RoutingModel.MostScaledCells);
        return (BytesPerTask * size.Customers) + (sizeof(int) * scaledCells);
    }

    private FleetKnowledge Open(byte[]? saved) => saved is null
        ? new(fleet.Routing.Tasks.Count, fleet.Fingerprint, fleet.Objective)
        : FleetKnowledgeFormat.Read(saved);
}
