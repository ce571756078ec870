using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Solver.Core.Cities;
using Solver.Core.Cities.Legs;
using Solver.Core.MultiStart;
using Solver.Core.Running;

namespace Solver.Benchmarks;

/// <summary>OR-Tools' routing solver on mean legs, its orders then driven with exact legs in both directions.</summary>
/// <remarks>It is lent this project's survey of the legs. Driving its orders is not charged to its time.</remarks>
internal static class OrToolsPeer
{
    private static readonly FirstSolutionStrategy.Types.Value[] Openings =
    [
        FirstSolutionStrategy.Types.Value.PathCheapestArc,
        FirstSolutionStrategy.Types.Value.ParallelCheapestInsertion,
        FirstSolutionStrategy.Types.Value.GlobalCheapestArc,
        FirstSolutionStrategy.Types.Value.LocalCheapestInsertion,
    ];

    public static long Solve(City city, TimeSpan time, int threads)
    {
        var clock = Stopwatch.StartNew();
        var model = city.CreateModel();
        var times = new long[threads];
        using var team = new ThreadTeam(threads);
        LegTimer[] timers = [.. times.Select(_ => model.CreateTimer(Budget.Unlimited))];
        var means = model.Costs.HasCheapRows
            ? new ExactRows(model, timers[0]).LowerTailMeans(1)
            : Survey(model, team, timers);
        var left = TimeSpan.FromSeconds(Math.Max(0.2, (time - clock.Elapsed).TotalSeconds));

        // Its search has one thread, so each thread runs one from another opening.
        team.For(threads, (run, member) =>
        {
            var order = Route(model.Trip, means, Parameters(run, left));
            byte[][] directions = [order, [.. order.Reverse()]];
            times[run] = directions.Min(direction => timers[member].Drive(direction).Time);
        });
        return times.Min();
    }

    /// <summary>Guided local search, from another opening for each run.</summary>
    public static RoutingSearchParameters Parameters(int run, TimeSpan time) =>
        Parameters(Openings[run % Openings.Length], time);

    /// <summary>Guided local search, from one opening.</summary>
    public static RoutingSearchParameters Parameters(FirstSolutionStrategy.Types.Value opening, TimeSpan time)
    {
        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = opening;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Duration.FromTimeSpan(time);
        return parameters;
    }

    /// <summary>The one route's nodes between its ends.</summary>
    public static IEnumerable<int> NodesOf(RoutingModel model, RoutingIndexManager manager, Assignment solution)
    {
        long Next(long at) => solution.Value(model.NextVar(at));
        for (var at = Next(model.Start(0)); !model.IsEnd(at); at = Next(at))
        {
            yield return manager.IndexToNode(at);
        }
    }

    private static LegMatrix Survey(TravelModel model, ThreadTeam team, LegTimer[] timers)
    {
        var survey = new LegSurvey(model.Trip.Stops);
        model.SurveyMeanLegs(survey, team, timers);
        return model.MeanLegs(survey);
    }

    private static byte[] Route(Trip trip, LegMatrix means, RoutingSearchParameters parameters)
    {
        using var manager = new RoutingIndexManager(trip.Stops, 1, [trip.Origin], [trip.Home]);
        using var model = new RoutingModel(manager);
        var stops = Enumerable.Range(0, trip.Stops).ToList();
        model.SetArcCostEvaluatorOfAllVehicles(
            model.RegisterTransitMatrix(
                [.. stops.Select(from => stops.Select(to => (long)means[from, to]).ToArray())]));
        var solution = model.SolveWithParameters(parameters)
            ?? throw new InvalidOperationException($"OR-Tools found no route: {model.GetStatus()}.");
        return [.. NodesOf(model, manager, solution).Select(node => (byte)node)];
    }
}
