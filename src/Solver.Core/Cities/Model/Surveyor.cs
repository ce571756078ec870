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
    public LegMatrix Legs() => new(trip.Stops, (from, to) =>
    {
        if (survey[from, to] > 0)
        {
            return survey[from, to];
        }

        var leastTravel = Math.Max(LeastTravel(from, to), LeastTravel(to, from));
        return leastTravel + LightSeconds(to);
    });

    /// <summary>
    /// Records both directions of a leg, given the seconds from leaving one stop to reaching the other.
    /// </summary>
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

        // A pass that has no probes of its own left helps with those of the others, but only once.
        while (!isHelping)
        {
            var (open, areFar) = OpenProbes();
            if (open is [])
            {
                break;
            }

            var probes = part.Choose(open, probe => probe.From, farSearches, out isHelping);

            // A far search makes many of the other passes' searches needless, so they must hear of each at once.
            var isShared = part.Count > 1;
            if (hasMeasured && (isHelping || (areFar && isShared)))
            {
                return;
            }

            if (areFar)
            {
                probes = [.. probes.Take(isShared ? team.Size : farSearches)];
            }

            MeasureAll(probes, team, tools);
            hasMeasured = true;
        }

        survey.IsComplete = !isHelping || OpenProbes().Probes is [];
    }

    /// <summary>Does the next search of a share on each thread, or notes that the survey is complete.</summary>
    public void Advance(ThreadTeam team, IReadOnlyList<PathTools> tools, WorkShare share)
    {
        var (open, _) = OpenProbes();
        survey.IsComplete = open is [];
        MeasureAll([.. share.Choose(open, probe => probe.From, team.Size, out _).Take(team.Size)], team, tools);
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
            for (var index = 0; index < probes.Length; index++)
            {
                if (found[index] is { } result)
                {
                    RecordSearch(probes[index].From, result.Travels, result.Radius);
                }
            }
        }
    }

    /// <summary>What a stop's light adds to the legs that end there.</summary>
    private int LightSeconds(int stop) => stop == trip.Home ? 0 : PassingSeconds(stop);

    /// <summary>What a stop's light adds to a walk through it. Home has a light too, though no leg pays it.</summary>
    private int PassingSeconds(int stop)
    {
        var light = trip.City.Lights[trip.Cell(stop)];
        return waits ? light.MeanSeconds : light.Cross;
    }

    /// <summary>From leaving one stop to arriving at another, at least: as measured, or beyond the radius.</summary>
    private int KnownTravel(int from, int to)
    {
        if (trip.Cell(from) == trip.Cell(to))
        {
            return 0;
        }

        var isMeasured = survey[from, to] > 0;
        return isMeasured ? survey[from, to] - LightSeconds(to) : survey.Radii[from];
    }

    /// <summary>
    /// Raises <see cref="KnownTravel"/> by the triangle inequality. With every light green, a travel is equal in both
    /// directions.
    /// </summary>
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
                var implied = KnownTravel(other, to) - KnownTravel(other, from) - PassingSeconds(from);
                seconds = Math.Max(seconds, implied);
            }
        }

        return seconds;
    }

    /// <summary>The searches still to do: each stop's search to its nearest, and after those the far ones.</summary>
    private (Probe[] Probes, bool AreFar) OpenProbes()
    {
        var near = NearProbes();
        return near.Length > 0 ? (near, AreFar: false) : (FarProbes(), AreFar: true);
    }

    /// <summary>A search from each unexplored stop. On a closed trip, the origin's stands for home's too.</summary>
    private Probe[] NearProbes()
    {
        int[] stops = [.. Enumerable.Range(0, trip.Stops)];
        var enough = IsCheap ? stops.Length : Math.Min(stops.Length, 1 + thresholds.NearestStops);
        var unexplored = stops.Where(stop => !survey.IsExplored[stop] && (stop != trip.Home || !trip.IsClosed));
        return [.. unexplored.Select(stop => new Probe(stop, stops, enough))];
    }

    /// <summary>
    /// Searches for the unmeasured legs that a good order might use, by their α-nearness. The search that measures the
    /// most of them comes first.
    /// </summary>
    private Probe[] FarProbes()
    {
        var bound = new HeldKarp(Legs(), Stretch.Whole(trip));
        var alphas = bound.AlphaNearness();
        var margin = Survey.AlphaShare * bound.Bound / trip.Customers;
        var probes = new List<Probe>();
        for (var from = 0; from < trip.Stops; from++)
        {
            int[] targets = [.. bound.Members.Where(to => survey[from, to] == 0 && alphas[from, to] < margin)];
            if (targets.Length > 0)
            {
                probes.Add(new Probe(from, targets, Enough: targets.Length));
            }
        }

        return [.. probes.OrderByDescending(probe => probe.Targets.Length)];
    }

    /// <returns>By stop, the seconds until the arrival there, or 0 if it was not reached; and the radius.</returns>
    private (int[] Travels, int Radius) Measure(Probe probe, PathTools tools)
    {
        var dijkstra = tools.Dijkstra;
        var departure = Sampling.Departure + (Sampling.SurveySpacing * probe.From);
        int[] cells = [.. probe.Targets.Select(trip.Cell)];
        Func<int, bool> isReached = dijkstra.HasReached;
        dijkstra.Begin(trip.Cell(probe.From), departure, waits);
        while (cells.Count(isReached) < probe.Enough)
        {
            var sizeAtNextLook = dijkstra.Size + thresholds.CrossingsPerLook;
            while (dijkstra.Size < sizeAtNextLook && !dijkstra.IsComplete)
            {
                dijkstra.Advance();
            }
        }

        int TravelTo(int cell) => dijkstra.HasReached(cell) ? dijkstra.ArrivalAt(cell) - departure : 0;
        int[] travels = [.. Enumerable.Range(0, trip.Stops).Select(trip.Cell).Select(TravelTo)];
        tools.Budget.AddWork(dijkstra.Work);
        tools.Budget.AddLegs(travels.Count(travel => travel > 0));
        return (travels, Math.Max(1, dijkstra.Frontier - departure));
    }

    /// <summary>Records a search for every stop at its source. A leg that was measured before gets the mean.</summary>
    private void RecordSearch(int source, int[] travels, int radius)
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
