using Solver.Core.Routing;
using Solver.Core.Routing.Search;
using Solver.Core.Routing.Search.Annealing;
using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>Anneals a round by the search for routes, as a fleet of one vehicle. Thread-safe.</summary>
/// <param name="round">The round.</param>
/// <param name="servable">The customers that a route may hold.</param>
internal sealed class RoundAnnealer(Round round, int[] servable)
{
    private readonly RoutingModel _model = new(ProblemOf(round));

    /// <summary>
    /// The same with a shift that never ends, which spares each change the latest times of the stops before it. It
    /// serves once a route has every customer, since the best route is then never back later than that one.
    /// </summary>
    private RoutingModel Endless => LazyInitializer.EnsureInitialized(ref field, () =>
    {
        var vehicle = _model.Problem.Vehicles[0];
        var endless = vehicle with { Shift = new(vehicle.Shift.Start, long.MaxValue) };
        return new(_model.Problem with { Vehicles = [endless] });
    });

    /// <summary>The round as the search sees it. It shares the round's travel times.</summary>
    public static RoutingProblem ProblemOf(Round round)
    {
        var times = round.Times;
        var courier = round.Courier;
        Place? SlotOf(Place? place) => place is null ? null : new(times.SlotOf(place));
        FleetJob JobOf(DeliveryJob job) =>
            new(new Visit(job.Id, SlotOf(job.Place)!.Value) { Service = job.Service, Windows = job.Windows });

        var vehicle = new Vehicle(courier.Id, SlotOf(courier.Start), SlotOf(courier.End)) { Shift = courier.Shift };
        var table = new TravelTable(vehicle.Profile, times.Slots, times.Starts, times.Seconds) { IsByLayer = true };
        var tasks = RoutingTask.ListOf(round.Jobs.Select(JobOf), shipments: []);
        return new([vehicle], tasks, [table], Objective.Return) { LeavesAtOnce = true };
    }

    /// <summary>The best order that it meets on its way to an earlier end.</summary>
    /// <param name="order">A legal order to begin with. Whatever it lacks is inserted first.</param>
    /// <param name="iterations">How often it ruins and recreates.</param>
    /// <param name="temperature">The first, in mean legs. At 0 it only descends.</param>
    /// <param name="random">Its chance.</param>
    /// <param name="budget">It stops when this is out of time.</param>
    public byte[] Run(byte[] order, int iterations, double temperature, Random random, Budget budget)
    {
        // The driving counts too, since a shorter way that only leads to a longer wait leaves the end as it was.
        var annealer = new RegionAnnealer(_model);
        var weights = new Weights { Price = Annealing.DrivingWeight.From(random), Lateness = 1 };
        var plan = Fill(annealer, order, weights, random, budget);

        // Where not all fit, the end is held by the last window or the deadline, and only less driving makes room.
        var isCrowded = plan.Routes[0].Tasks.Length < servable.Length;
        var heat = HeatOf(iterations, temperature) with
        {
            Weights = isCrowded ? weights with { Price = Annealing.CrowdedDrivingWeight.From(random) } : weights,
            DropPrice = isCrowded ? Annealing.PriceOfCustomer : null,
        };
        return Anneal(isCrowded || _model.HasWindows ? annealer : new(Endless), plan, heat, random, budget);
    }

    /// <summary>The same, on its way to less driving with an end no later than some time.</summary>
    public byte[] RunForDriving(byte[] order, int end, int iterations, double temperature, Random random, Budget budget)
    {
        var annealer = new RegionAnnealer(_model);
        var weights = new Weights { Lateness = Weights.Prohibitive, ReturnTarget = end };
        var plan = Fill(annealer, order, weights, random, budget);
        return Anneal(annealer, plan, HeatOf(iterations, temperature) with { Weights = weights }, random, budget);
    }

    /// <summary>The unit of its temperatures is the seconds of a mean leg, whatever the weights.</summary>
    private static Heat HeatOf(int iterations, double temperature) =>
        new(default, temperature, Math.Min(temperature, Annealing.LastTemperature), Seconds: 0)
        {
            Iterations = iterations,
            PerPrice = 0,
            PerSecond = 1,
        };

    private Part PartOf(Plan plan) => new(Vehicles: [0], [.. servable.Except(plan.Routes[0].Tasks)]);

    private Plan Fill(RegionAnnealer annealer, byte[] order, Weights weights, Random random, Budget budget)
    {
        var plan = new Plan([GivenRoutes.Fit(_model, _model.Vehicles[0], [.. order])!]);
        return plan.With(annealer.Fill(plan, PartOf(plan), weights, (ulong)random.Next(), budget).Last);
    }

    private byte[] Anneal(RegionAnnealer annealer, Plan plan, Heat heat, Random random, Budget budget)
    {
        var best = annealer.Anneal(plan, PartOf(plan), heat, (ulong)random.Next(), budget).Best;
        return Array.ConvertAll(best[0].Route.Tasks, task => (byte)task);
    }
}
