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

    /// <returns>What is known after it.</returns>
    public FleetKnowledge Run()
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
        return knowledge;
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
        var routes = knowledge.Current!.Routes.Count(route => route.Tasks.Length > 0);
        var mostShares = Math.Min(model.TaskCount / Pacing.FewestTasksInShare, routes / Pacing.FewestRoutesInShare);
        var count = Math.Min(request.Share.Count, mostShares);
        if (count > 1)
        {
            AnnealShare(count);
            return;
        }

        knowledge.Shares = Shares.None;
        while (!IsOver())
        {
            Advance(ownsVehicle: _ => true, ownsTask: _ => true);
        }
    }

    /// <summary>Searches one of so many sectors, and hands its routes round with the passes on the others.</summary>
    private void AnnealShare(int count)
    {
        // A pass for which there is no share of its own searches another's too, and the merge keeps the better routes.
        var isOwner = request.Share.Index < count;
        var exchange = isOwner ? request.Exchange : null;
        var usualSeconds = exchange is null ? Pacing.SharedSeconds : Pacing.ExchangingSeconds;
        var end = Math.Max(usualSeconds, request.Share.Count / Pacing.MostEndingsPerSecond);
        if (knowledge.Shares.Count != count)
        {
            knowledge.Shares = Shares.Deal(model, knowledge.Current!, count, turn: 0);
        }

        Sector SectorNow() => new(model, knowledge.Shares, knowledge.Current!, request.Share.Index % count);
        var sector = SectorNow();
        var sentAt = 0.0;
        while (!IsOver() && _budget.Spent < end)
        {
            Advance(sector.OwnsVehicle, sector.OwnsTask);
            if (exchange?.Receive() is var (sent, merged))
            {
                var common = FleetKnowledgeFormat.Read(sent);
                knowledge = FleetKnowledgeMerge.Of(knowledge, FleetKnowledgeFormat.Read(merged), common);
                if (knowledge.Shares.Count != count)
                {
                    // Workers have come or gone, and a later pass has dealt the routes anew.
                    return;
                }

                sector = SectorNow();
            }

            if (exchange is { IsFree: true } && _budget.Spent >= sentAt + (count / Pacing.ExchangesPerSecond))
            {
                knowledge.Shares = sector.HandOver(knowledge.Current!);
                sector = SectorNow();
                exchange.Send(knowledge.Save());
                sentAt = _budget.Spent;
            }
        }

        knowledge.Shares = isOwner ? sector.HandOver(knowledge.Current!) : knowledge.Shares;
    }

    private void Advance(Func<int, bool> ownsVehicle, Func<int, bool> ownsTask)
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

    private bool IsOver() => _budget.IsSpent
        || request.IsGoodEnough(knowledge.Score?.Time, boundOnTime: null, knowledge.Spent - knowledge.SpentAtBest);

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
