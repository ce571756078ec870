using Solver.Core.Cities.Estimates;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Model;

/// <summary>Fills a <see cref="LegSurvey"/>, searching a large map only as far as good orders can reach.</summary>
/// <param name="trip">The trip.</param>
/// <param name="survey">What is known. An interrupted survey carries on where it stopped.</param>
/// <param name="waits">
/// True samples real legs. False takes every light as green; since a wait never makes a walk faster, no departure beats
/// a leg measured so.
/// </param>
/// <param name="thresholds">From which size on the searches are cut short.</param>
internal sealed class Surveyor(GridTrip trip, LegSurvey survey, bool waits, SizeThresholds thresholds)
{
    private bool IsCheap => (long)trip.City.Lights.Length * trip.Stops <= thresholds.CheapSurveyCrossings;

    /// <summary>
    /// The measured legs, and for the others an optimistic guess from the searches' radii and the triangle inequality.
    /// </summary>
    /// <remarks>Optimism about the unmeasured, rather than a guess from geometry, is what a maze cannot fool.</remarks>
    public LegMatrix Legs() => new(trip.Stops, (from, to) => survey[from, to] > 0
        ? survey[from, to]
        : Math.Max(LeastTravel(from, to), LeastTravel(to, from)) + LightSeconds(to));

    /// <summary>Takes the seconds from leaving either stop to arriving at the other.</summary>
    public void Record(int one, int other, int travel)
    {
        survey[one, other] = travel + LightSeconds(other);
        survey[other, one] = travel + LightSeconds(one);
    }

    /// <summary>
    /// Does a share of the survey, and notes whether it is then complete. A cheap one is not divided.
    /// </summary>
    public void Run(ThreadTeam team, IReadOnlyList<PathTools> tools, WorkShare share)
    {
        // On a work limit nothing may depend on the number of threads.
        var farSearches = tools[0].Budget.IsRepeatable ? Survey.FarSearches : Math.Max(Survey.FarSearches, team.Size);
        var part = IsCheap ? WorkShare.Whole : share;
        var hasMeasured = false;
        var isHelping = false;
        for (; !isHelping && OpenProbes() is ([_, ..] open, var areFar); hasMeasured = true)
        {
            var probes = part.Choose(open, probe => probe.From, farSearches, out isHelping);
            // A far search makes many of the others' needless, so they are to hear of each at once.
            if (hasMeasured && (isHelping || (areFar && part.Count > 1)))
            {
                return;
            }

            MeasureAll(areFar ? [.. probes.Take(part.Count > 1 ? team.Size : farSearches)] : probes, team, tools);
        }

        survey.IsComplete = !isHelping || OpenProbes().Probes is [];
    }

    private void MeasureAll(Probe[] probes, ThreadTeam team, IReadOnlyList<PathTools> tools)
    {
        var found = new (int[] Travels, int Radius)?[probes.Length];
        try
        {
            team.For(probes.Length, (index, member) => found[index] = Measure(probes[index], tools[member]));
        }
        finally
        {
            // In a fixed order, so that the threads' timing does not show in the result.
            foreach (var (probe, result) in probes.Zip(found).Where(pair => pair.Second is not null))
            {
                Take(probe.From, result!.Value.Travels, result.Value.Radius);
            }
        }
    }

    /// <summary>What a stop's light adds to the legs that end there.</summary>
    private int LightSeconds(int stop) => stop == trip.Home ? 0 : PassingSeconds(stop);

    /// <summary>What it adds to a walk that goes on from there. Home has one too, though no leg pays it.</summary>
    private int PassingSeconds(int stop)
    {
        var light = trip.City.Lights[trip.Cell(stop)];
        return waits ? light.MeanSeconds : light.Cross;
    }

    /// <summary>From leaving one stop to arriving at another, at least: as measured, or beyond the radius.</summary>
    private int KnownTravel(int from, int to) => trip.Cell(from) == trip.Cell(to) ? 0
        : survey[from, to] > 0 ? survey[from, to] - LightSeconds(to)
        : survey.Radii[from];

    /// <summary>The same, by the triangle inequality. With every light green, it is equal in both directions.</summary>
    /// <remarks>
    /// One walk from any other stop to <paramref name="to"/> goes to <paramref name="from"/>, passes its light, and
    /// takes this leg. So this leg is at least the fastest such walk less those two parts.
    /// </remarks>
    private int LeastTravel(int from, int to)
    {
        var seconds = KnownTravel(from, to);
        for (var other = 0; other < trip.Stops; other++)
        {
            if (survey[other, from] > 0)
            {
                seconds = Math.Max(seconds, KnownTravel(other, to) - KnownTravel(other, from) - PassingSeconds(from));
            }
        }

        return seconds;
    }

    /// <summary>First each stop's search to its nearest; then the far ones, the most telling first.</summary>
    private (Probe[] Probes, bool AreFar) OpenProbes()
    {
        int[] all = [.. Enumerable.Range(0, trip.Stops)];
        int[] fresh = [.. all.Where(stop => !survey.IsExplored[stop] && (stop != trip.Home || !trip.IsClosed))];
        if (fresh.Length > 0)
        {
            var enough = IsCheap ? all.Length : Math.Min(all.Length, 1 + thresholds.NearestStops);
            return ([.. fresh.Select(stop => new Probe(stop, all, enough))], AreFar: false);
        }

        var bound = new HeldKarp(Legs(), Stretch.Whole(trip));
        var alphas = bound.AlphaNearness();
        var margin = Survey.AlphaShare * bound.Bound / trip.Customers;
        return ([.. all
            .Select(stop => (From: stop, Targets: bound.Members
                .Where(customer => survey[stop, customer] == 0 && alphas[stop, customer] < margin)
                .ToArray()))
            .Where(wanted => wanted.Targets.Length > 0)
            .OrderByDescending(wanted => wanted.Targets.Length)
            .Select(wanted => new Probe(wanted.From, wanted.Targets, wanted.Targets.Length))], AreFar: true);
    }

    private (int[] Travels, int Radius) Measure(Probe probe, PathTools tools)
    {
        var dijkstra = tools.Dijkstra;
        var departure = Sampling.Departure + (Sampling.SurveySpacing * probe.From);
        int[] cells = [.. probe.Targets.Select(trip.Cell)];
        Func<int, bool> isReached = dijkstra.HasReached;
        dijkstra.Begin(trip.Cell(probe.From), departure, waits);
        while (cells.Count(isReached) < probe.Enough)
        {
            for (var size = dijkstra.Size; dijkstra.Size < size + thresholds.CrossingsPerLook && !dijkstra.IsComplete;)
            {
                dijkstra.Advance();
            }
        }

        int[] travels = [.. Enumerable.Range(0, trip.Stops).Select(trip.Cell)
            .Select(cell => dijkstra.HasReached(cell) ? dijkstra.ArrivalAt(cell) - departure : 0)];
        tools.Budget.AddWork(dijkstra.Work);
        tools.Budget.AddLegs(travels.Count(travel => travel > 0));
        return (travels, Math.Max(1, dijkstra.Frontier - departure));
    }

    private void Take(int source, int[] travels, int radius)
    {
        foreach (var from in Enumerable.Range(0, trip.Stops).Where(stop => trip.Cell(stop) == trip.Cell(source)))
        {
            survey.IsExplored[from] = true;
            survey.Radii[from] = Math.Max(survey.Radii[from], radius);
            foreach (var (to, travel) in travels.Index().Where(leg => leg.Item > 0))
            {
                var earlier = survey[from, to] > 0 ? survey[from, to] - LightSeconds(to) : travel;
                Record(from, to, (earlier + travel) / 2);
            }
        }
    }

    /// <summary>A search from a stop that ends once it has reached enough of some targets.</summary>
    private readonly record struct Probe(int From, int[] Targets, int Enough);
}
