using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Search;

/// <summary>
/// The tuning values of the strategies that look for a city's tours. They never decide whether a tour is legal.
/// A weight is a strategy's claim on the time, relative to the others'. A width is the most partial tours of each
/// length in a beam. A variation is the coefficient of variation of a leg over its departures.
/// </summary>
internal static partial class StrategyParameters
{
    /// <summary>How the variation of a city's legs changes its promise.</summary>
    public static class Variation
    {
        /// <summary>The variation of a middling input; more of it leaves more orders in contention.</summary>
        public const double Usual = 0.05;

        /// <summary>Above this variation, good tours are seldom among a time-blind beam's.</summary>
        public const double High = 0.1;

        /// <summary>A search is young for this long. Its first beams gain often, however little legs vary.</summary>
        public const double SecondsOfYouth = 6;

        /// <summary>Limits the factor for variation, which is only a rough sign of what there is to gain.</summary>
        public static readonly Interval Contention = new(0.3, 2);

        /// <summary>A leg rivals the best ones if its α-nearness is within this many standard deviations.</summary>
        public const double RivalDeviations = 2;

        /// <summary>The least promise of an input whose least legs have yet to be surveyed.</summary>
        public const double PromiseWithoutBound = 0.4;
    }

    /// <summary>The estimates of legs.</summary>
    public static class Estimating
    {
        /// <summary>A sample is one departure, so it is off by about this many standard deviations.</summary>
        public const double DoubtInDeviations = 1;

        /// <summary>The weight of the survey where the search began without one. It seldom changes anything.</summary>
        public const double WeightOfSurvey = 0.1;

        /// <summary>Passes that survey together exchange this often. More often costs more than it saves.</summary>
        public const double SecondsBetweenExchanges = 0.12;

        /// <summary>
        /// How long they wait for an exchange before a far search. That is a fraction of such a search.
        /// </summary>
        public static readonly TimeSpan LongestWaitForExchange = TimeSpan.FromMilliseconds(60);
    }

    /// <summary>The first tour.</summary>
    public static class FirstTour
    {
        /// <summary>The least width of its beam, which takes milliseconds.</summary>
        public const int LeastWidth = 200;

        /// <summary>
        /// The beam's width as a multiple of √nodes. Driving on a large map takes so long that a better order is cheap
        /// beside it.
        /// </summary>
        public const double WidthPerSide = 0.5;

        /// <summary>Where length decides, this many branches prove most orders in less time than a survey.</summary>
        public const int Branches = 1000;

        /// <summary>A given order this much longer on rough legs than a good one is too slow to drive.</summary>
        public const double MostDetour = 1.5;
    }

    /// <summary>The strategy that follows a time-blind beam.</summary>
    public static class Guided
    {
        /// <summary>Its usual weight, against which the other weights are set.</summary>
        public const double Weight = 1;

        /// <summary>Its weight where far more orders are in contention than a time-blind beam can hold.</summary>
        public const double WeightIfUnsuited = 0.1;

        /// <summary>That is so from this many <see cref="CityKnowledge.RivalLegs"/> on, as along a line.</summary>
        public const double ManyRivals = 8;

        /// <summary>How much wider the time-blind beam is; most of its states lie on no good whole tour.</summary>
        public const int BlindPerReal = 4;

        /// <summary>Moves timed for each partial tour kept, since mean legs rank them only roughly.</summary>
        public const int MovesPerState = 3;

        /// <summary>
        /// How far a move may lie behind the leader, in standard deviations of the rest of the tour, per doubling of
        /// the width. Each leg that is let in must be set up, so narrow beams are strict.
        /// </summary>
        public const double MarginPerDoubling = 0.22;

        /// <summary>The same where legs have fewer rivals than <see cref="FewRivals"/>.</summary>
        public const double WideMarginPerDoubling = 0.45;

        /// <summary>See <see cref="CityKnowledge.RivalLegs"/>.</summary>
        public const double FewRivals = 1.5;

        /// <summary>
        /// The temperature of the soft minimum, in a leg's standard deviations. It is about what a second way home
        /// gains.
        /// </summary>
        public static readonly Draw Temperature = new(0.3, 0.7);

        /// <summary>
        /// How many standard deviations below its mean each leg is taken to be; good tours pick theirs.
        /// </summary>
        public static readonly Draw Luck = new(0, 1);

        /// <summary>Legs are perturbed by up to this many times their variation, so that starts can differ.</summary>
        public static readonly Draw Noise = new(0, 0.5);

        /// <summary>The factor on the spanning tree, which lies a little below the path that it stands for.</summary>
        public static readonly Draw EstimateScale = new(1, 0.03);
    }
}
