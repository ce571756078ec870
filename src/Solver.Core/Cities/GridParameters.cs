using Solver.Core.Cities.Search;

namespace Solver.Core.Cities;

/// <summary>
/// The grid's tuning values, by the part that they steer. They change how good a tour is and how soon it comes, but
/// never whether it is legal. The search's own are in <see cref="StrategyParameters"/>.
/// </summary>
internal static class GridParameters
{
    /// <summary>Departures that stand for all others.</summary>
    public static class Sampling
    {
        /// <summary>Long after time 0, when all lights were green at once.</summary>
        public const int Departure = 1_000_003;

        /// <summary>Seconds between the samples of a row: a prime, so that they fall on all phases.</summary>
        public const int RowSpacing = 211;

        /// <summary>Between the survey's departures from different stops, so that they meet other phases.</summary>
        public const int SurveySpacing = 7919;

        /// <summary>Between the samples of an arrival function: many cycles, so that they are independent.</summary>
        public const int LegSpacing = 61_871;
    }

    /// <summary>The rough legs of the opening.</summary>
    public static class Rough
    {
        /// <summary>How far one stop's search may run ahead of the others', as a share of its radius.</summary>
        public const double Lead = 0.125;

        /// <summary>With fewer legs than this, a fit to their distances says nothing.</summary>
        public const int FewestSamples = 5;

        /// <summary>Steps between the Manhattan and the Euclidean distance.</summary>
        public const int Blends = 50;

        /// <summary>The fit is used if it misses the sampled legs by at most this share.</summary>
        public const double MostError = 0.05;

        /// <summary>
        /// A sample further above the fit than this is a detour through the two regions, or none at all.
        /// </summary>
        public const double OutlierDeviations = 2;

        /// <summary>
        /// The share of a sample's difference from the fit that is taken to hold for every departure.
        /// </summary>
        public const double SampleShare = 0.5;
    }

    /// <summary>The slack of a search that is aimed by the city's pace. It must leave room for a corridor.</summary>
    public static class Aiming
    {
        /// <summary>For a leg that is slower than the pace says: this many times the pace's error.</summary>
        public const double Errors = 2;

        /// <summary>For a walk that wanders: the time of this many streets, per 1 + ∛streets of the leg.</summary>
        public const double SlackStreets = 6;

        /// <summary>For one long wait.</summary>
        public const int SlackSeconds = 2 * Rules.MaxLightSeconds;
    }

    /// <summary>The survey of time-blind legs.</summary>
    public static class Survey
    {
        /// <summary>
        /// Far searches at a time, unless there are more threads. Each rules out many legs of others.
        /// </summary>
        public const int FarSearches = 2;

        /// <summary>A leg is worth measuring if its α-nearness is below this share of a mean leg.</summary>
        public const double AlphaShare = 0.3;

        /// <summary>The longest common cycle of the lights that is tried out: that of a single light.</summary>
        public const int LongestCycle = 2 * Rules.MaxLightSeconds;

        /// <summary>The most crossings to search in all for that: some seconds of work.</summary>
        public const long MostPeriodicCrossings = 600_000_000;
    }

    /// <summary>Finding groups of stops.</summary>
    public static class Grouping
    {
        /// <summary>Fewer stops have too few orders among them to be worth a method of their own.</summary>
        public const int FewestStops = 4;

        /// <summary>
        /// The gap around a group over its longest edge. Scattered stops seldom reach this by chance.
        /// </summary>
        public const int GapPerEdge = 3;

        /// <summary>A patch's slack as a share of a corridor's, which is a detour there and back.</summary>
        public const double SlackShare = 0.5;
    }

    /// <summary>Cutting and using corridors.</summary>
    public static class Corridors
    {
        /// <summary>Keeps the label corrector's scratch, 64 bytes a node, to 32 MB.</summary>
        public const int MostNodes = 1 << 19;

        /// <summary>
        /// The detour allowed, in mean steps, per 1 + ∛steps: paths in random media wander by that power.
        /// </summary>
        public const double SlackSteps = 3;

        /// <summary>And this many of the walk's longest wait, which a detour may save.</summary>
        public const int SlackWaits = 2;

        /// <summary>How often a corridor is cut, with half the slack each time, before one walk must do.</summary>
        public const int Tries = 3;

        /// <summary>The corrector's window, as a share of the slack. Much wider or narrower was half as fast.</summary>
        public const double WindowPerSlack = 0.4;

        /// <summary>Its window on a whole map, which has no slack to go by, as a share of the crossings.</summary>
        public const double WindowOfWholeMap = 0.3;

        /// <summary>A run rarely has more useful lanes than this, so Dijkstra wins where it costs as much.</summary>
        public const int DijkstrasPerRun = 5;

        /// <summary>A trim frees a little more than it must, so that the next leg does not call for another.</summary>
        public const double TrimShare = 0.9;
    }
}
