using Solver.Core.MultiStart;
using static Solver.Core.MultiStart.StartParameters;

namespace Solver.Core.Cities.Search;

/// <content>The tuning values of the strategies whose beams time every move on real legs.</content>
internal static partial class StrategyParameters
{
    /// <summary>Rows of legs, and the two strategies that search on them.</summary>
    public static class Rows
    {
        /// <summary>Departures sampled from each stop, for the distribution of each leg.</summary>
        public const int Samples = 48;

        /// <summary>
        /// At any variation a wide beam repays its rows, whose cost grows with the map. It may then take legs that are
        /// no candidates.
        /// </summary>
        public const double WidthPerNodeThatPays = 0.4;

        /// <summary>The weight of a beam on exact rows.</summary>
        public const double Weight = 1;
    }

    /// <summary>The legs that those strategies time on a large map.</summary>
    public static class Candidates
    {
        /// <summary>
        /// Their weight grows with the rival legs, since a time-blind beam cannot hold all their orders.
        /// </summary>
        public const double WeightPerRival = 0.6;

        /// <summary>Limits that weight.</summary>
        public static readonly Interval Weight = new(0.2, 2);

        /// <summary>
        /// They wait until a guided beam has been this wide. Their first start takes several times as long as that,
        /// and the very first guided beams go by estimates that no timing has corrected yet.
        /// </summary>
        public const int GuidedWidthBefore = 256;

        /// <summary>The same where legs have few rivals. A guided beam this wide then holds most orders.</summary>
        public const int GuidedWidthBeforeIfFewRivals = 2048;

        /// <summary>So many legs from a stop are candidates however long, since one long leg beats a chain.</summary>
        public const int Fewest = 3;

        /// <summary>
        /// The most short ones. Stops along a line need this many, since a tour may leave several for its way back.
        /// </summary>
        public const int Most = 12;

        /// <summary>A leg is a candidate if its α-nearness is below this many standard deviations of a leg.</summary>
        public const double Deviations = 4;

        /// <summary>This share of its seconds counts against a leg, since along a line all α-nearness is 0.</summary>
        public const double LengthShare = 0.2;

        /// <summary>A move is ranked as if its leg were this many standard deviations faster than its mean.</summary>
        public const double Luck = 1;

        /// <summary>Moves timed for each partial tour kept.</summary>
        public const int MovesPerState = 3;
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

        /// <summary>
        /// The share of starts that are one wide beam. The rest are split into narrow, perturbed beams.
        /// </summary>
        public const double ShareOfWideStarts = 0.5;

        /// <summary>
        /// The least width of a narrow beam. On the hardest small maps these found tours that far wider plain beams
        /// missed, and a third sooner than beams of four times the width.
        /// </summary>
        public const int NarrowWidth = 2048;

        /// <summary>A start has at most this many, which then grow wider instead.</summary>
        public const int MostNarrowBeams = 64;

        /// <summary>
        /// Legs are perturbed by up to their variation, but at most this share. Half as much hardly helped.
        /// </summary>
        public const double MostNoise = 0.22;

        /// <summary>The largest scale of the discount.</summary>
        public const double MostDiscount = 0.2;

        /// <summary>The discount in units of its scale; one start in five weighs the tree more instead.</summary>
        public static readonly Draw Discount = new(-0.2, 1);
    }

    /// <summary>The strategy that re-solves windows of the best order.</summary>
    public static class Window
    {
        /// <summary>
        /// Its weight as a share of the tree strategy's. Once beams over the whole tour agree, windows seldom gain.
        /// </summary>
        public const double WeightShare = 0.1;

        /// <summary>The same while they do not. They are then too narrow, and most gains come from windows.</summary>
        public const double WeightShareIfInDoubt = 1;

        /// <summary>From this width on, more windows gain more than wider ones.</summary>
        public const int MostWidth = 1 << 17;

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

        /// <summary>
        /// The factor on the spanning tree. It varies so that a window tried twice is searched differently.
        /// </summary>
        public static readonly Draw EstimateScale = new(0.95, 0.3);
    }

    /// <summary>The starts of the window strategy that begin from a fresh order.</summary>
    public static class Restart
    {
        /// <summary>Their share of its widest starts.</summary>
        public const double Share = 0.7;

        /// <summary>
        /// The share of them that go by the Lagrangian relaxation. Its orders differ little from one another, and lead
        /// to the best tour in only some cities.
        /// </summary>
        public const double RelaxedShare = 0.3;

        /// <summary>
        /// The relaxation is given up beyond this many departures. Up to here it costs less time and memory than the
        /// start's windows are allowed.
        /// </summary>
        public const int MostDepartures = 20_000;

        /// <summary>A fresh order has more to gain than the best one.</summary>
        public const int Windows = 2 * Window.PerStart;

        /// <summary>The width of the beam that makes the order. It costs about as much as one window.</summary>
        public const int Width = 8192;

        /// <summary>Its legs are perturbed by up to this share, so that the orders differ.</summary>
        public const double Noise = 0.15;

        /// <summary>Its tree is scaled so that the whole trip seems to take this share of the best time.</summary>
        public const double ShareOfBest = 0.95;

        /// <summary>Its order is of use if it is slower than the best by at most this share.</summary>
        public const double MostExcess = 0.1;
    }

    /// <summary>The strategy for groups of stops.</summary>
    public static class Group
    {
        /// <summary>Its weight if all customers are in groups. It falls with the share of those that are.</summary>
        public const double Weight = 1;

        /// <summary>It gives each of <see cref="MostItineraries"/> the narrowest beam.</summary>
        public const int FirstWidth = MostItineraries * Starts.NarrowestWidth;

        /// <summary>
        /// Enough itineraries for both directions of a tour, with each way to split a dozen customers at the depot, and
        /// a few more.
        /// </summary>
        public const int MostItineraries = 32;

        /// <summary>The most random draws that are made to find <see cref="MostItineraries"/>.</summary>
        public const int Draws = 4 * MostItineraries;

        /// <summary>How many time-blind orders are made, for other sequences of the groups.</summary>
        public const int BlindOrders = 4;

        /// <summary>By what share the legs inside groups are perturbed; see <see cref="Tree.MostNoise"/>.</summary>
        public static readonly Draw Noise = new(0, Tree.MostNoise);

        /// <summary>One in this many itineraries goes on, to a beam as many times wider.</summary>
        public const int Reduction = 4;

        /// <summary>Itineraries are also tried backwards, unless that makes the best order this much longer.</summary>
        public const double MostReversal = 1.05;
    }
}
