using Solver.Core.Problems;

namespace Solver.TestKind;

/// <summary>Tries every way to share the stops. It takes several passes, so that each must carry on.</summary>
internal sealed class VanEngine(VanProblem problem) : Engine
{
    private const int WaysPerPass = 2500;

    public override MemoryCosts Costs => default;

    public override long Bytes => sizeof(int) * problem.Positions.Length;

    public override SavedSearch Search(byte[]? saved, SearchRequest request)
    {
        var search = Open(saved);
        if (search.Best is null)
        {
            var inTurn = PlanOf(stop => stop % VanProblem.Vans);
            request.Report(inTurn);
            return (search with { Best = inTurn.Routes }).Save();
        }

        var end = Math.Min(search.Tried + WaysPerPass, search.Ways);
        for (var way = search.Tried; way < end; way++)
        {
            // The digits of its number say which van takes each stop.
            var plan = PlanOf(stop => way / (int)Math.Pow(VanProblem.Vans, stop) % VanProblem.Vans);
            if (problem.FindFault(plan) is null && plan.Score < search.BestScore())
            {
                search = search with { Best = plan.Routes };
                request.Report(plan);
            }
        }

        request.Budget.AddWork(end - search.Tried);
        return (search with { Tried = end }).Save();
    }

    public override SavedSearch Resume(byte[]? saved, ISolution? kept)
    {
        var search = Open(saved);
        var hasLostItsBest = search.BestScore() < (kept?.Score ?? Score.Worst);
        return (search with { Tried = hasLostItsBest ? 0 : search.Tried, Best = ((VanPlan?)kept)?.Routes }).Save();
    }

    private VanSearch Open(byte[]? saved) =>
        saved is null ? new(problem.Positions.Length, problem.Fingerprint, 0, null) : VanSearch.Read(saved);

    private VanPlan PlanOf(Func<int, int> vanOfStop)
    {
        int[] RouteOf(int van) => [.. problem.Positions.Where((_, stop) => vanOfStop(stop) == van)];

        return new([.. Enumerable.Range(0, VanProblem.Vans).Select(RouteOf)]);
    }
}
