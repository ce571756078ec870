using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Annealing;

/// <summary>
/// Anneals a whole plan in epochs. Each divides it into parts, anneals those for some milliseconds on a team of
/// threads, and puts them together again. A step of the search thus costs the same in a problem of any size.
/// </summary>
/// <remarks>
/// Threads for which a small plan has no part of their own search copies of one, and the best copy goes on. On a limit
/// of work, the parts and their seeds do not depend on the team.
/// </remarks>
internal sealed class PlanAnnealer(RoutingModel model, ThreadTeam team, Budget budget, ulong seed)
{
    private readonly RegionAnnealer?[] _annealers = new RegionAnnealer?[team.Size];
    private readonly Dice _dice = new(seed);
    private readonly int _threads = budget.IsRepeatable ? 1 : team.Size;

    /// <summary>By task: what it has gathered of <see cref="Absences"/>, which fade from epoch to epoch.</summary>
    private readonly double[] _absences = new double[model.TaskCount];

    /// <summary>The vehicles and the left-out tasks of a plan that some tests choose.</summary>
    public Part PartOf(Plan plan, Func<int, bool> holdsVehicle, Func<int, bool> holdsTask)
    {
        var vehicles = plan.VehiclesOfTasks(model.TaskCount);
        var leftOut = Enumerable.Range(0, model.TaskCount)
            .Where(task => vehicles[task] == TaskTerms.None && !model.Tasks[task].FollowsPickup && holdsTask(task));
        return new([.. Enumerable.Range(0, plan.Routes.Length).Where(holdsVehicle)], [.. leftOut]);
    }

    /// <summary>Inserts left-out tasks until hardly any more fit. It does so whether or not the time is up.</summary>
    public Plan Fill(Plan plan, Weights weights)
    {
        for (var filling = 0; filling < Parts.MostFillings; filling++)
        {
            var whole = PartOf(plan, _ => true, _ => true);
            if (whole.LeftOut.Length == 0)
            {
                break;
            }

            var count = Math.Min(whole.Vehicles.Length, 1 + (model.TaskCount / Parts.TasksWhenFilling));
            var parts = new Division(model, _dice).Divide(plan, whole, count, dealsAllVehicles: true);
            var outcomes = Search(parts, (annealer, part, own) => annealer.Fill(plan, part, weights, own, budget));
            plan = plan.With(outcomes.SelectMany(outcome => outcome.Last));
            if (count == 1)
            {
                break;
            }
        }

        return plan;
    }

    /// <summary>One epoch.</summary>
    /// <param name="plan">Where the annealing stands.</param>
    /// <param name="whole">What of it may change.</param>
    /// <param name="heat">For the whole epoch. It may last longer, if parts this large would otherwise not pay.</param>
    /// <returns>Where it then stands, and the best routes of each part put together.</returns>
    public (Plan Last, Plan Best) Anneal(Plan plan, Part whole, Heat heat)
    {
        var used = whole.Vehicles.Count(plan.Uses);
        var served = whole.Vehicles.Sum(vehicle => plan.Routes[vehicle].Tasks.Length);
        _dice.Shuffle<int>(whole.LeftOut);
        var sample = whole with { LeftOut = [.. whole.LeftOut.Take(Math.Max(served, Parts.Tasks))] };
        var tasks = served + sample.LeftOut.Length;
        var parts = new Division(model, _dice).Divide(plan, sample, CountParts(tasks, used), dealsAllVehicles: false);
        if (parts.Length == 0)
        {
            return (plan, plan);
        }

        var copies = Math.Max(1, _threads / parts.Length);
        var own = heat with { Seconds = SecondsForEach(parts.Length, tasks, heat.Seconds) };
        Part[] all = [.. parts.SelectMany(part => Enumerable.Repeat(part, copies))];
        var absences = heat.Urgency > 0 ? _absences : null;
        var outcomes = Search(
            all, (annealer, part, seed) => annealer.Anneal(plan, part, own, seed, budget.Part(), absences));

        var byPart = outcomes.Chunk(copies).ToArray();
        var continued = Array.ConvertAll(byPart, ofPart => ofPart.MinBy(outcome => (-outcome.Worth, outcome.Energy))!);
        foreach (var (task, energy) in continued.SelectMany(outcome => outcome.Absences))
        {
            _absences[task] = Parts.LastingShareOfAbsence * energy;
        }

        var best = byPart.SelectMany(ofPart => Grade.BestOf(ofPart, outcome => outcome.BestGrade).Best);
        return (plan.With(continued.SelectMany(outcome => outcome.Last)), plan.With(best));
    }

    /// <summary>A part gets its share of the epoch, but always enough to be worth loading.</summary>
    private double SecondsForEach(int parts, int tasks, double epochSeconds)
    {
        var waves = Math.Ceiling((double)parts / _threads);
        var share = Math.Min(epochSeconds / waves, Parts.LongestSeconds);
        var secondsToLoad = Math.Pow((double)tasks / parts, 2) * Parts.SecondsPerCell;
        return Math.Max(share, secondsToLoad / Parts.ShareOfLoading);
    }

    /// <summary>Parts of about the usual size, and smaller ones if that gives each thread the same number.</summary>
    private int CountParts(int tasks, int routes)
    {
        var most = Math.Max(1, Math.Min(routes / Parts.FewestRoutes, tasks / Parts.FewestTasks));
        var usual = (int)Math.Ceiling((double)tasks / Parts.Tasks / _threads) * _threads;
        return Math.Clamp(usual, 1, most < _threads ? most : most - (most % _threads));
    }

    private RegionOutcome[] Search(Part[] parts, Func<RegionAnnealer, Part, ulong, RegionOutcome> search)
    {
        var seeds = Array.ConvertAll(parts, _ => _dice.Next());
        var outcomes = new RegionOutcome[parts.Length];
        team.For(
            parts.Length,
            (index, member) => outcomes[index] = search(_annealers[member] ??= new(model), parts[index], seeds[index]));
        return outcomes;
    }
}
