using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Storage;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Search;

/// <summary>What passes have learnt about a city: beside its best order and its bound, what its legs take.</summary>
internal sealed class CityKnowledge(int stops) : Knowledge(stops)
{
    /// <summary>The trip's departure. It is not stored.</summary>
    public int Departure { get; set; }

    /// <summary>The seconds that the best tour takes from the departure.</summary>
    public int Duration => Limit - Departure;

    /// <summary>The standard deviation of a typical leg over its departures, in seconds.</summary>
    public double LegDeviation { get; set; }

    /// <summary>That deviation as a share of the mean leg.</summary>
    public double CoefficientOfVariation => LegDeviation * (Stops - 1) / Duration;

    /// <summary>Whether its search has only begun.</summary>
    public bool IsYoung => Spent < StrategyParameters.Variation.SecondsOfYouth;

    /// <summary>
    /// How many legs of a stop, beyond a tour's two, could be in the best tour with a little luck. It is below 1 where
    /// stops are scattered over a large map, and grows on lattices, in mazes and along lines.
    /// </summary>
    public double RivalLegs { get; set; }

    /// <summary>What has been measured of each leg's mean over its departures.</summary>
    public LegSurvey MeanLegs { get; } = new(SurveyedStops(stops));

    /// <summary>What beams have seen of the legs that they timed.</summary>
    public TimedLegs TimedLegs { get; } = new(SurveyedStops(stops));

    /// <summary>The city's pace, for as long as the search goes by that in place of a survey; else null.</summary>
    public Pace? Pace { get; private set; }

    /// <summary>The opening's legs, which stand in for the survey while there is a <see cref="Pace"/>.</summary>
    public LegMatrix RoughLegs { get; private set; } = new(0, (_, _) => 0);

    /// <summary>Whether the search has no estimates to go by yet.</summary>
    public bool AwaitsSurvey => !MeanLegs.IsComplete && Pace is null;

    /// <summary>What has been measured of the lower bound on each leg.</summary>
    public LegSurvey LeastLegs { get; } = new(SurveyedStops(stops));

    /// <summary>The exact legs that a proof on <c>SampledLegs</c> has taken so far, by stop and then time.</summary>
    public List<LegSample> Samples { get; } = [];

    public void GoByPace(Pace pace, LegMatrix roughLegs)
    {
        Pace = pace;
        RoughLegs = roughLegs;
    }

    /// <summary>The timed legs go with it, since their corridors were cut by it.</summary>
    public void ForgetPace()
    {
        Pace = null;
        TimedLegs.Clear();
    }

    /// <summary>Adds what a pass beside this one has learnt.</summary>
    /// <param name="other">That pass's knowledge.</param>
    /// <param name="common">What both began from, if that is known.</param>
    public void Add(CityKnowledge other, CityKnowledge? common)
    {
        KnowledgeMerge.Add(this, other, common);
        MeanLegs.Add(other.MeanLegs, common?.MeanLegs);
        LeastLegs.Add(other.LeastLegs, common?.LeastLegs);
        var hasOutlivedPace = Pace is null && other.Pace is not null && MeanLegs.IsComplete;
        if (!hasOutlivedPace)
        {
            TimedLegs.Add(other.TimedLegs);
        }

        if (other.Pace is { } pace && !MeanLegs.IsComplete)
        {
            GoByPace(pace, other.RoughLegs);
        }
        else if (other.Pace is null && Pace is not null && MeanLegs.IsComplete)
        {
            ForgetPace();
        }

        if (LegDeviation <= 0)
        {
            LegDeviation = other.LegDeviation;
            RivalLegs = other.RivalLegs;
        }

        static (int, int, ulong) KeyOf(LegSample sample) => (sample.Stop, sample.Time, sample.Exact);
        var known = Samples.Select(KeyOf).ToHashSet();
        foreach (var sample in other.Samples.Where(sample => !known.Contains(KeyOf(sample))))
        {
            Samples.Include(sample);
        }
    }

    protected override byte[] Pack() => CityKnowledgeFormat.Write(this);

    /// <summary>No city has more stops than a row holds, but release 1.1 stored longer trips in this format.</summary>
    private static int SurveyedStops(int stops) => stops <= Trip.RowLength ? stops : 0;
}
