using Solver.Core.Problems;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Running;

namespace Solver.Core.Fleets.Search;

/// <summary>Searches a fleet. Beside its tables it keeps some hundred bytes for each task.</summary>
internal sealed class FleetEngine(Fleet fleet) : Engine
{
    private const long BytesPerTask = 1000;

    /// <summary>A part has up to four matrices for each profile, and is seldom larger than a thousand tasks.</summary>
    private const long MostPartBytes = 32_000_000;

    public override MemoryCosts Costs { get; } = CostsOf(fleet.Size);

    public override long Bytes { get; } = (sizeof(int) * fleet.Size.Cells) + (BytesPerTask * fleet.Size.Customers);

    private RoutingModel Model => field ??= new(fleet.Routing);

    /// <summary>A fleet's tables are held twice while they are packed or unpacked.</summary>
    public static MemoryCosts CostsOf(ProblemSize size) => new(
        FixedBytes: (2 * sizeof(int) * size.Cells) + (BytesPerTask * size.Customers),
        BytesPerThread: Math.Min(2 * sizeof(int) * size.Cells, MostPartBytes));

    public override SavedSearch Search(byte[]? saved, SearchRequest request)
    {
        var knowledge = Open(saved);
        using var team = new ThreadTeam(request.Threads);
        new FleetPass(fleet, Model, knowledge, request, team).Run();
        return knowledge.Save();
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

    private FleetKnowledge Open(byte[]? saved) =>
        saved is null ? new(fleet.Routing.Tasks.Count, fleet.Fingerprint, fleet.Objective) : FleetKnowledgeFormat.Read(saved);
}
