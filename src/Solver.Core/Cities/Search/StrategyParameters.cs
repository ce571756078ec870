using Solver.Core.MultiStart;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// The tuning values of the strategies that look for a city's tours. They never decide whether a tour is legal.
/// A weight is a strategy's claim on the time, relative to the others'. A width is the most partial tours of each
/// length in a beam. A variation is the coefficient of variation of a leg over its departures.
/// </summary>
internal static class StrategyParameters
{
    /// <summary>How the variation of a city's legs changes its promise.</summary>
    public static class Variation
    {
        /// <summary>The variation of a middling input; more of it leaves more orders in contention.</summary>
        public const double Usual = 0.05;

        /// <summary>Limits the factor for variation, which is only a rough sign of what there is to gain.</summary>
        public static readonly Interval Contention = new(0.3, 2);
    }

    /// <summary>The first tour.</summary>
    public static class FirstTour
    {
        /// <summary>Takes milliseconds.</summary>
        public const int LeastWidth = 200;

        /// <summary>
        /// Times √nodes. Driving on a large map takes so long that a better order is cheap beside it.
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
        /// <summary>The measure of the other weights.</summary>
        public const double Weight = 1;

        /// <summary>Above this variation, good tours are seldom among the time-blind beam's.</summary>
        public const double HighVariation = 0.1;

        /// <summary>Its weight then, if the tree strategy has exact rows to do better on.</summary>
        public const double WeightAtHighVariation = 0.1;

        /// <summary>How much wider the time-blind beam is; most of its states lie on no good whole tour.</summary>
        public const int BlindPerReal = 4;

        /// <summary>Moves timed for each partial tour kept, since mean legs rank them only roughly.</summary>
        public const int MovesPerState = 3;

        /// <summary>
        /// How far a move may lie behind the leader, in standard deviations of the rest of the tour, per doubling of
        /// the width. Each leg that is let in must be set up, so narrow beams are strict.
        /// </summary>
        public const double DeviationsPerDoubling = 0.22;

        /// <summary>Of the soft minimum, in a leg's standard deviations: about what a second way on gains.</summary>
        public static readonly Draw Temperature = new(0.3, 0.7);

        /// <summary>Of the spanning tree, which lies a little below the path that it stands for.</summary>
        public static readonly Draw EstimateScale = new(1, 0.03);
    }

    /// <summary>Rows of legs, and the two strategies that search on them.</summary>
    public static class Rows
    {
        /// <summary>Departures sampled from each stop, for the distribution of each leg.</summary>
        public const int Samples = 48;

        /// <summary>Above this variation a beam on exact rows beats one that follows mean legs.</summary>
        public const double HighVariation = 0.03;

        /// <summary>The weight on exact rows above that variation.</summary>
        public const double WeightAtHighVariation = 1;

        /// <summary>And below it.</summary>
        public const double WeightAtLowVariation = 0.3;

        /// <summary>Without exact rows every candidate leg of every partial tour is timed, which pays late.</summary>
        public const double WeightOnCandidates = 0.5;

        /// <summary>From this many nodes on it pays later still.</summary>
        public const int LargeNetwork = 500_000;

        /// <summary>The weight there.</summary>
        public const double WeightOnLargeNetwork = 0.25;

        /// <summary>The fewest candidate legs from a stop, so that a beam always has a choice.</summary>
        public const int FewestCandidates = 3;

        /// <summary>
        /// Rows are made anew, which loses what they hold, only if they lack one of this many nearest.
        /// </summary>
        public const int DueCandidates = 2;

        /// <summary>The most, since each is timed for every row.</summary>
        public const int MostCandidates = 8;

        /// <summary>A leg is a candidate if its α-nearness is below this many standard deviations of a leg.</summary>
        public const double CandidateDeviations = 4;
    }

    /// <summary>The strategy that is led by spanning trees.</summary>
    public static class Tree
    {
        /// <summary>The share of each leg's fastest departures that the tree expects; good tours pick theirs.</summary>
        public static readonly Draw TailShare = new(0.25, 0.6);

        /// <summary>
        /// Gains came where the whole tree weighed a little less than the best tour: the more variation, the less. The
        /// scale of that discount is this times the variation.
        /// </summary>
        public const double DiscountPerVariation = 0.5;

        /// <summary>The rest are split into narrow, perturbed beams.</summary>
        public const double ShareOfWideStarts = 0.5;

        /// <summary>
        /// On the hardest small maps, one such beam in ten found a tour that far wider plain ones missed.
        /// </summary>
        public const int NarrowWidth = 8192;

        /// <summary>Legs are perturbed by up to their variation, or this. Half as much hardly helped.</summary>
        public const double MostNoise = 0.22;

        /// <summary>The largest scale of the discount.</summary>
        public const double MostDiscount = 0.2;

        /// <summary>The discount in units of its scale; one start in five weighs the tree more instead.</summary>
        public static readonly Draw Discount = new(-0.2, 1);
    }

    /// <summary>The strategy that re-solves windows of the best order.</summary>
    public static class Window
    {
        /// <summary>As a share of the tree strategy's. On small slow maps one wide beam beat many windows.</summary>
        public const double WeightShare = 0.15;

        /// <summary>Windows in one start, so that small gains add up before the order is driven.</summary>
        public const int PerStart = 16;

        /// <summary>A start's width over each window's, so that it costs about as much as one whole beam.</summary>
        public const int WidthDivisor = 8;

        /// <summary>Gives the first windows the other strategies' first width.</summary>
        public const int FirstWidth = WidthDivisor * Starts.FirstWidth;

        /// <summary>
        /// A window's shortest and longest length as shares of the order: room to reorder, yet nearly exact.
        /// </summary>
        public static readonly Interval Length = new(1.0 / 3, 0.75);

        /// <summary>As <see cref="Tree.TailShare"/>; a window has fewer departures to pick from.</summary>
        public static readonly Draw TailShare = new(0.4, 0.4);

        /// <summary>Of the spanning tree; it varies so that a window tried twice is searched differently.</summary>
        public static readonly Draw EstimateScale = new(0.95, 0.3);
    }

    /// <summary>The strategy for groups of stops.</summary>
    public static class Group
    {
        /// <summary>Times the share of the customers that are in groups.</summary>
        public const double Weight = 1;

        /// <summary>Gives each of the most itineraries the narrowest beam.</summary>
        public const int FirstWidth = MostItineraries * Starts.NarrowestWidth;

        /// <summary>
        /// Both directions of a tour, with each way to split a dozen customers at the depot, and a few more.
        /// </summary>
        public const int MostItineraries = 32;

        /// <summary>Tries at finding that many.</summary>
        public const int Draws = 4 * MostItineraries;

        /// <summary>Time-blind orders that give other sequences of the groups.</summary>
        public const int BlindOrders = 4;

        /// <summary>By what share the legs inside groups are perturbed; see <see cref="Tree.MostNoise"/>.</summary>
        public static readonly Draw Noise = new(0, Tree.MostNoise);

        /// <summary>One in this many itineraries goes on, to a beam as many times wider.</summary>
        public const int Reduction = 4;

        /// <summary>Itineraries are also tried backwards, unless that makes the best order this much longer.</summary>
        public const double MostReversal = 1.05;
    }
}
