using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Solver.Core.Cities;
using Solver.Core.Legs;
using Solver.Core.Orders.Estimates;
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
        var (clock, trip, times) = (Stopwatch.StartNew(), new Trip(city), new long[threads]);
        using var crew = new Crew(threads);
        LegTools[] tools = [.. times.Select(_ => new LegTools(trip, Budget.Unlimited))];
        var means = ExactRows.Suit(trip) ? new ExactRows(trip, tools[0]).LuckyLegs(1) : Survey(trip, crew, tools);
        var left = TimeSpan.FromSeconds(Math.Max(0.2, (time - clock.Elapsed).TotalSeconds));

        // Its search has one thread, so each thread runs one from another opening.
        crew.For(threads, (run, member) =>
        {
            var order = Route(trip, means, Openings[run % Openings.Length], left);
            byte[][] directions = [order, [.. order.Reverse()]];
            times[run] = directions.Min(direction => Driver.Drive(trip, direction, tools[member]).Time);
        });
        return times.Min();
    }

    private static LegMatrix Survey(Trip trip, Crew crew, LegTools[] tools)
    {
        var surveyor = new Surveyor(trip, new LegSurvey(trip.Stops), waits: true);
        surveyor.Complete(crew, tools);
        return surveyor.Legs();
    }

    private static byte[] Route(Trip trip, LegMatrix means, FirstSolutionStrategy.Types.Value opening, TimeSpan time)
    {
        using var manager = new RoutingIndexManager(trip.Stops, 1, [trip.Start], [trip.Home]);
        using var model = new RoutingModel(manager);
        var stops = Enumerable.Range(0, trip.Stops).ToList();
        model.SetArcCostEvaluatorOfAllVehicles(
            model.RegisterTransitMatrix(
                [.. stops.Select(from => stops.Select(to => (long)means[from, to]).ToArray())]));
        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = opening;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Duration.FromTimeSpan(time);
        var solution = model.SolveWithParameters(parameters)
            ?? throw new InvalidOperationException($"OR-Tools found no route from {opening}: {model.GetStatus()}.");

        var order = new List<byte>();
        for (var at = solution.Value(model.NextVar(model.Start(0))); !model.IsEnd(at); at =
            solution.Value(model.NextVar(at)))
        {
            order.Add((byte)manager.IndexToNode(at));
        }

        return [.. order];
    }
}
