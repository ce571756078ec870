namespace Solver.Core.Fleets.Search;

/// <summary>The tuning values of a fleet's passes. They never decide whether a plan is legal or proven.</summary>
internal static class FleetParameters
{
    /// <summary>In the energy of a mean leg.</summary>
    public static class Temperatures
    {
        public const double First = 2.5;
        public const double Last = 0.03;
    }

    /// <summary>The cycles of the annealing.</summary>
    public static class Cycles
    {
        /// <summary>The longest that pays, in seconds for each square of the number of tasks.</summary>
        public const double SecondsPerSquaredTask = 1e-3;

        /// <summary>Long enough for all its epochs.</summary>
        public const double ShortestSeconds = 0.02;

        /// <summary>The most of the patience that one takes, so that the next can still gain in time.</summary>
        public const double ShareOfPatience = 0.8;

        /// <summary>With less time than this, the opening cools over all of it.</summary>
        public const double LeastSecondsWithOpening = 5;

        /// <summary>Otherwise it takes this share of the time.</summary>
        public const double ShareOfOpening = 0.04;

        /// <summary>But it takes no longer than this, which brings a plan within a few per cent.</summary>
        public const double OpeningSecondsPerTask = 0.003;

        /// <summary>The temperature falls by a few per cent from one epoch to the next.</summary>
        public const int FewestEpochs = 100;

        /// <summary>Between epochs a pass reports, and looks at its stopping rules.</summary>
        public const double LongestEpochSeconds = 0.2;

        /// <summary>The share of the expected time over which it cools, since the last pass may be cut short.</summary>
        public const double ShareOfOutlook = 0.98;

        /// <summary>The progress at which a plan loses its details, but not its shape.</summary>
        public const double Warm = 0.3;

        /// <summary>The progress at which a plan is only polished.</summary>
        public const double Cool = 0.85;

        /// <summary>See <see cref="Routing.Search.Annealing.Heat.Urgency"/>.</summary>
        public const double Urgency = 1;

        /// <summary>
        /// The progress from which it is accepted that some tasks do not fit, so that the cost can settle.
        /// </summary>
        public const double EndOfUrgency = 0.65;
    }

    /// <summary>The objective of the earliest return.</summary>
    public static class Returns
    {
        /// <summary>The part of a cycle that brings the last return forward. The rest lowers the cost.</summary>
        public const double ShareOfSqueezing = 0.75;

        /// <summary>How far the target first lies before the best return, as a share of that.</summary>
        public const double FirstMargin = 0.1;

        /// <summary>The weight of a second's price, where a second after the target weighs 1.</summary>
        public const double WeightOfPrice = 0.3;

        /// <summary>
        /// What the weight of a second after the target rises to from 1, so that no saving repays it.
        /// </summary>
        public const double LastLateness = 100;

        /// <summary>How much the seconds of a mean leg add to the temperature.</summary>
        public const double HeatOfSeconds = 0.3;
    }

    /// <summary>When passes report, and how they share a fleet.</summary>
    public static class Pacing
    {
        /// <summary>The least time between two solutions that a pass hands in, since each is stored whole.</summary>
        public const double SecondsBetweenReports = 1;

        /// <summary>
        /// A pass that has only a share of the routes, and no exchange, ends after this, so that they can change hands.
        /// </summary>
        public const double SharedSeconds = 1;

        /// <summary>Many passes on one fleet last longer, since each ending is a write to the store.</summary>
        public const double MostEndingsPerSecond = 8;

        /// <summary>One that has an exchange ends after this, so that the shares follow the workers.</summary>
        public const double ExchangingSeconds = 5;

        /// <summary>Of all passes on one fleet together. Routes must meet often for the search to gain.</summary>
        public const double ExchangesPerSecond = 16;

        /// <summary>A pass that has less than this of its fair share of the tasks hands nothing over.</summary>
        public const double LeastOfFairShare = 0.6;

        /// <summary>No share has fewer tasks, on average.</summary>
        public const int FewestTasksInShare = 150;

        /// <summary>The same for routes.</summary>
        public const int FewestRoutesInShare = 6;

        /// <summary>How far the borders between the shares turn from one hand-over to the next, in shares.</summary>
        public const double TurnPerHandOver = 0.15;
    }
}
