using Solver.Core.Legs;
using Solver.Core.Running;

namespace Solver.Core.Orders.Estimates;

/// <summary>Fills a <see cref="LegSurvey"/>, flooding a large map only as far as good orders can reach.</summary>
/// <param name="trip">The trip.</param>
/// <param name="survey">What is known. An interrupted survey carries on where it stopped.</param>
/// <param name="waits">True samples real legs; false takes every light as green, which gives lower bounds.</param>
internal sealed class Surveyor(Trip trip, LegSurvey survey, bool waits)
{
    /// <summary>Up to this many crossings in all, flooding everything is quicker than being clever.</summary>
    private const long CheapCrossings = 8_000_000;
    private const int NearestStops = 5;

    /// <summary>Far floods at a time. Each one rules out many legs of the other stops.</summary>
    private const int FarFloods = 2;

    /// <summary>A leg is worth measuring if it might cost an order less than this share of a mean leg.</summary>
    private const double RegretShare = 0.3;

    public LegMatrix Legs() => survey.Optimistic(LightSeconds);

    /// <summary>Takes the seconds from leaving either stop to arriving at the other.</summary>
    public void Record(int one, int other, int arrival) =>
        (survey[one, other], survey[other, one]) = (arrival + LightSeconds(other), arrival + LightSeconds(one));

    public void Complete(Crew crew, IReadOnlyList<LegTools> tools)
    {
        while (NextFloods() is [_, ..] floods)
        {
            var found = new (int[] Arrivals, int Horizon)?[floods.Length];
            try
            {
                crew.For(floods.Length, (index, member) => found[index] = Measure(floods[index], tools[member]));
            }
            finally
            {
                // In a fixed order, so that the threads' timing does not show in the result.
                foreach (var (flood, result) in floods.Zip(found).Where(pair => pair.Second is not null))
                {
                    Take(flood.From, result!.Value.Arrivals, result.Value.Horizon);
                }
            }
        }

        survey.IsComplete = true;
    }

    private int LightSeconds(int stop) =>
        trip.LightAt(stop) is { } light ? light.Cross + (waits ? (int)light.MeanWait : 0) : 0;

    private (int From, int[] Targets, int Enough)[] NextFloods()
    {
        int[] all = [.. Enumerable.Range(0, trip.Stops)];
        int[] fresh = [.. all.Where(stop => survey.Horizons[stop] == 0 && (stop != trip.Home || !trip.IsRound))];
        if (fresh.Length > 0)
        {
            var isCheap = (long)trip.City.Lights.Length * trip.Stops <= CheapCrossings;
            var enough = isCheap ? all.Length : Math.Min(all.Length, 1 + NearestStops);
            return [.. fresh.Select(stop => (stop, all, enough))];
        }

        var bound = new HeldKarp(Legs(), Stretch.Whole(trip));
        var (regrets, margin) = (bound.Regrets(), RegretShare * bound.Bound / trip.Customers);
        return [.. all
            .Select(stop => (From: stop, Targets: bound.Members
                .Where(customer => survey[stop, customer] == 0 && regrets[stop, customer] < margin)
                .ToArray()))
            .Where(flood => flood.Targets.Length > 0)
            .OrderByDescending(flood => flood.Targets.Length)
            .Take(FarFloods)
            .Select(flood => (flood.From, flood.Targets, flood.Targets.Length))];
    }

    private (int[] Arrivals, int Horizon) Measure((int From, int[] Targets, int Enough) task, LegTools tools)
    {
        var (flood, departure) = (tools.Flood, Flood.AnyTime + (7919 * task.From));
        int[] cells = [.. task.Targets.Select(trip.Cell)];
        Func<int, bool> isReached = flood.HasReached;
        flood.Begin(trip.Cell(task.From), departure, waits);
        while (cells.Count(isReached) < task.Enough)
        {
            for (var size = flood.Size; flood.Size < size + 1000 && !flood.IsComplete;)
            {
                flood.Advance();
            }
        }

        int[] arrivals = [.. Enumerable.Range(0, trip.Stops).Select(trip.Cell)
            .Select(cell => flood.HasReached(cell) ? flood.ArrivalAt(cell) - departure : 0)];
        tools.Budget.AddWork(flood.Work);
        tools.Budget.AddLegs(arrivals.Count(arrival => arrival > 0));
        return (arrivals, Math.Max(1, flood.Horizon - departure));
    }

    private void Take(int source, int[] arrivals, int horizon)
    {
        foreach (var from in Enumerable.Range(0, trip.Stops).Where(stop => trip.Cell(stop) == trip.Cell(source)))
        {
            survey.Horizons[from] = Math.Max(survey.Horizons[from], horizon);
            foreach (var (to, arrival) in arrivals.Index().Where(leg => leg.Item > 0))
            {
                var earlier = survey[from, to] > 0 ? survey[from, to] - LightSeconds(to) : arrival;
                Record(from, to, (earlier + arrival) / 2);
            }
        }
    }
}
