using Solver.Core.Problems;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Annealing;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Fleets.Search.FleetParameters;

namespace Solver.Core.Fleets.Search;

/// <summary>One pass on a fleet. It makes a first plan, or carries the annealing on from where it stands.</summary>
internal sealed class FleetPass(
    Fleet fleet, RoutingModel model, FleetKnowledge knowledge, SearchRequest request, ThreadTeam team)
{
    private readonly Budget _budget = request.Budget;
    private readonly PlanAnnealer _annealer = new(model, team, request.Budget, request.Seed);

    /// <summary>How much of the budget has been added to the knowledge's times.</summary>
    private double _counted;

    private double _reportedAt;

    /// <summary>The seconds of search that are still to come, in this pass and in later ones.</summary>
    private double SecondsToCome =>
        request.Outlook is { } outlook ? Math.Max(_budget.Left, outlook.TotalSeconds - _budget.Spent) : _budget.Left;

    /// <summary>A cycle gains only near its end, so it must fit the user's patience.</summary>
    private double LongestCycle
    {
        get
        {
            var worthwhile = Cycles.SecondsPerSquaredTask * model.TaskCount * model.TaskCount;
            var tolerated = request.Patience?.TotalSeconds / (Threads * request.Share.Count) ?? double.PositiveInfinity;
            return Math.Max(Cycles.ShortestSeconds, Math.Min(worthwhile, Cycles.ShareOfPatience * tolerated));
        }
    }

    /// <summary>As the budget counts them: work is already summed over the threads.</summary>
    private int Threads => _budget.IsRepeatable ? 1 : team.Size;

    public void Run()
    {
        if (!knowledge.IsProven && new Exhaustion(model) is { IsPossible: true } exhaustion)
        {
            knowledge.Current = exhaustion.FindOptimum();
            knowledge.Offer(knowledge.Current);
            knowledge.IsProven = true;
        }
        else if (knowledge.Current is null)
        {
            Begin();
        }
        else if (knowledge.Score is not null && !knowledge.IsProven)
        {
            Anneal();
        }

        CountTime();
        Report();
    }

    private void Begin()
    {
        var given = GivenRoutes.FromSteps(model);
        var hasSteps = given.Routes.Any(route => route.Tasks.Length > 0);
        knowledge.Current = _annealer.Fill(given, new Weights());
        knowledge.Cooling = hasSteps ? new(Cycle: 1, Cycles.Warm) : Cooling.Opening;
        CountTime();
        knowledge.Offer(knowledge.Current);
    }

    private void Anneal()
    {
        var first = knowledge.Current!;
        var routes = first.Routes.Count(route => route.Tasks.Length > 0);
        var mostShares = Math.Min(model.TaskCount / Pacing.FewestTasksInShare, routes / Pacing.FewestRoutesInShare);
        var count = Math.Min(request.Share.Count, mostShares);
        if (count <= 1)
        {
            knowledge.Shares = Shares.None;
            AnnealUntil(double.PositiveInfinity, ownsVehicle: _ => true, ownsTask: _ => true);
            return;
        }

        // A pass for which there is no share of its own searches another's too, and the merge keeps the better routes.
        var owner = request.Share.Index % count;
        var shares = knowledge.Shares.Count == count ? knowledge.Shares : Shares.Deal(model, first, count, turn: 0);
        var vehicleOfTask = first.VehiclesOfTasks(model.TaskCount);
        bool OwnsVehicle(int vehicle) => shares.Owners[vehicle] == owner;
        bool OwnsTask(int task) => vehicleOfTask[task] == TaskTerms.None
            ? shares.Owners[first.Routes.Length + task] == owner
            : OwnsVehicle(vehicleOfTask[task]);

        var seconds = Math.Max(Pacing.SharedSeconds, request.Share.Count / Pacing.MostEndingsPerSecond);
        AnnealUntil(seconds, OwnsVehicle, OwnsTask);
        var isOwner = request.Share.Index == owner;
        knowledge.Shares = isOwner ? shares.HandOver(model, first, knowledge.Current!, owner) : shares;
    }

    private void AnnealUntil(double end, Func<int, bool> ownsVehicle, Func<int, bool> ownsTask)
    {
        while (!_budget.IsSpent && _budget.Spent < end && !IsGoodEnough())
        {
            if (knowledge.Cooling.Progress >= 1)
            {
                BeginNextCycle();
            }

            RunEpoch(_annealer.PartOf(knowledge.Current!, ownsVehicle, ownsTask));
            if (_budget.Spent >= _reportedAt + Pacing.SecondsBetweenReports)
            {
                Report();
            }
        }
    }

    private void RunEpoch(Part whole)
    {
        var cooling = knowledge.Cooling;
        var rate = ProgressPerSecond();
        var longest = Math.Min(1 / (Cycles.FewestEpochs * rate), Cycles.LongestEpochSeconds);
        var seconds = Math.Min(longest, (1 - cooling.Progress) / rate);
        var heat = cooling.HeatUntil(cooling.Progress + (seconds * rate), seconds, knowledge.Best!, fleet.Objective);

        var began = _budget.Spent;
        var (last, best) = _annealer.Anneal(knowledge.Current!, whole, heat);

        // An epoch with nothing to search must still use a limit of work up.
        _budget.AddWork(1);
        CountTime();
        knowledge.Offer(best);
        knowledge.Offer(last);
        knowledge.Cooling = cooling with { Progress = cooling.Progress + ((_budget.Spent - began) * rate) };
        var beginsToHold = fleet.Objective == Objective.Return && knowledge.Cooling.HoldsReturn && !cooling.HoldsReturn;
        knowledge.Current = beginsToHold ? knowledge.Best : last;
    }

    /// <summary>The rate at which the cycle ends with the expected time, unless that is longer than pays.</summary>
    private double ProgressPerSecond()
    {
        var secondsToCool = Math.Max(Cycles.ShareOfOutlook * SecondsToCome, 1e-6);
        var allSeconds = knowledge.WallSeconds + SecondsToCome;
        var isShort = knowledge.Cooling.IsOpening && allSeconds >= Cycles.LeastSecondsWithOpening;
        var opening = Math.Min(Cycles.ShareOfOpening * allSeconds, Cycles.OpeningSecondsPerTask * model.TaskCount);
        var longest = isShort ? Math.Min(opening, LongestCycle) : LongestCycle;
        return Math.Max((1 - knowledge.Cooling.Progress) / secondsToCool, 1 / longest);
    }

    /// <summary>
    /// With time for a whole cycle, fresh ones take turns with those that reheat the best plan. With less, the best
    /// plan is reheated, and the less the shorter the time is beside what went into it.
    /// </summary>
    private void BeginNextCycle()
    {
        var cycle = knowledge.Cooling.Cycle;
        var endedAtBest = !knowledge.BestGrade.IsBetterThan(knowledge.Current!.GradeBy(fleet.Objective));
        knowledge.CyclesAtBest += endedAtBest && knowledge.Cooling.IsFresh ? 1 : 0;
        var hasTimeForFresh = SecondsToCome >= Math.Min(LongestCycle / 2, 2 * knowledge.WallSeconds);
        if (!knowledge.Cooling.IsFresh && hasTimeForFresh)
        {
            knowledge.Cooling = new(cycle + 1, 0);
            return;
        }

        var relativeTime = Math.Min(1, SecondsToCome / Math.Min(LongestCycle, knowledge.WallSeconds));
        knowledge.Cooling = new((cycle + 1) | 1, double.Lerp(Cycles.Cool, Cycles.Warm, relativeTime));
        knowledge.Current = knowledge.Best;
    }

    private bool IsGoodEnough() =>
        request.IsGoodEnough(knowledge.Score?.Time, boundOnTime: null, knowledge.Spent - knowledge.SpentAtBest);

    private void CountTime()
    {
        var seconds = _budget.Spent - _counted;
        _counted += seconds;
        knowledge.WallSeconds += seconds;
        knowledge.Spent += seconds * Threads;
    }

    private void Report()
    {
        if (!knowledge.BestGrade.IsBetterThan(knowledge.Reported))
        {
            return;
        }

        // On a limit of work nothing may depend on the clock, since the same seed must give the same file.
        var loading = _budget.IsRepeatable ? 0 : (long)fleet.LoadingTime.TotalMilliseconds;
        var solution = PlanSolutions.SolutionOf(fleet, model, knowledge.Best!) with
        {
            ComputingTimes = new(loading, (long)(1000 * knowledge.WallSeconds)),
        };
        knowledge.Reported = knowledge.BestGrade;
        if (knowledge.Score is not { } known || solution.Score < known)
        {
            knowledge.Score = solution.Score;
            request.Report(solution);
        }

        _reportedAt = _budget.Spent;
    }
}
