using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Routes;

namespace Solver.Core.Routing.Search;

/// <summary>
/// Finds the optimal plan of a tiny problem. It drives every order of every set of tasks with each class of vehicle,
/// and then shares the sets out by dynamic programming. A set is a number with one bit for each task.
/// </summary>
internal sealed class Exhaustion(RoutingModel model)
{
    private const int MostTasks = 8;

    /// <summary>Over all classes of vehicles. They take about a tenth of a second.</summary>
    private const int MostOrders = 250_000;

    private readonly int _sets = 1 << Math.Min(model.TaskCount, MostTasks);

    /// <summary>Whether the problem is small enough, and each order's timetable is sure to be its best.</summary>
    public bool IsPossible =>
        model.TaskCount <= MostTasks
        && !model.HasLocks
        && model.Classes.Distinct().Count() * CountOrders(model.TaskCount) <= MostOrders
        && model.Vehicles.All(vehicle => vehicle.HasOptimalTimetables);

    public Plan FindOptimum()
    {
        // The earliest last return comes first. The cheapest routes that keep it need not be the earliest ones.
        var objective = model.Problem.Objective;
        var plan = FindBest(objective, returnBy: int.MaxValue);
        return objective == Objective.Return ? FindBest(Objective.Cost, plan.LastReturn) : plan;
    }

    private static int CountOrders(int tasks) => tasks == 0 ? 1 : 1 + (tasks * CountOrders(tasks - 1));

    private Plan FindBest(Objective objective, int returnBy)
    {
        var routesOfClass = model.Classes.Distinct()
            .ToDictionary(first => first, first => BestRoutes(first, objective, returnBy));

        // By set: the best routes by which the vehicles so far serve exactly those tasks.
        var best = new Assignment?[_sets];
        best[0] = new(Vehicle: 0, PlannedRoute.Empty, Earlier: null, default);
        var needed = Enumerable.Range(0, model.Vehicles.Length)
            .GroupBy(vehicle => model.Classes[vehicle])
            .SelectMany(alike => alike.Take(model.TaskCount));
        foreach (var vehicle in needed)
        {
            // Larger sets come first, so that none builds on a route of this same vehicle.
            var routes = routesOfClass[model.Classes[vehicle]];
            for (var set = _sets - 1; set > 0; set--)
            {
                for (var own = set; own > 0; own = (own - 1) & set)
                {
                    if (routes[own] is { } route && best[set - own] is { } earlier)
                    {
                        var grade = earlier.Grade.With(route, objective);
                        var isBetter = grade.IsBetterThan(best[set]?.Grade ?? Grade.Worst);
                        best[set] = isBetter ? new(vehicle, route, earlier, grade) : best[set];
                    }
                }
            }
        }

        var winner = Grade.BestOf(best.OfType<Assignment>(), assignment => assignment.Grade);
        return Plan.Empty(model.Vehicles.Length).With(winner.Routes());
    }

    /// <summary>By set: one vehicle's best route, or null if it has none.</summary>
    private PlannedRoute?[] BestRoutes(int vehicle, Objective objective, int returnBy)
    {
        var best = new PlannedRoute?[_sets];
        var route = new Route(model, model.Vehicles[vehicle]);
        Extend(set: 0, aboard: 0);
        return best;

        Grade GradeOf(PlannedRoute planned) => default(Grade).With(planned, objective);

        // An illegal order is extended too: without the triangle inequality, a further task can make it legal.
        void Extend(int set, int aboard)
        {
            if (set > 0 && aboard == 0 && route.Update() && route.Return <= returnBy)
            {
                var planned = route.ToPlanned();
                var isBetter = best[set] is not { } known || GradeOf(planned).IsBetterThan(GradeOf(known));
                best[set] = isBetter ? planned : best[set];
            }

            for (var task = 0; task < model.TaskCount; task++)
            {
                var terms = model.Tasks[task];
                var lacksPickup = terms.FollowsPickup && (set & (1 << terms.Partner)) == 0;
                if ((set & (1 << task)) == 0 && !lacksPickup && model.HasSkillsFor(vehicle, task))
                {
                    var takenOn = terms.Partner == TaskTerms.None ? 0 : terms.FollowsPickup ? -1 : 1;
                    route.Insert(task, after: route.Count);
                    Extend(set | (1 << task), aboard + takenOn);
                    route.RemoveAt(route.Count);
                }
            }
        }
    }

    /// <summary>One vehicle's route, after those of earlier vehicles. The first in a chain has no route.</summary>
    private sealed record Assignment(int Vehicle, PlannedRoute Route, Assignment? Earlier, Grade Grade)
    {
        public IEnumerable<(int Vehicle, PlannedRoute Route)> Routes() =>
            Earlier?.Routes().Append((Vehicle, Route)) ?? [];
    }
}
