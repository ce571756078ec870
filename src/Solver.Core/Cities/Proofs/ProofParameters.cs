using Solver.Core.Cities.Search;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Proofs;

/// <summary>
/// The tuning values of a city's bounds and proofs. They never decide whether a bound is valid. The terms are those of
/// <see cref="StrategyParameters"/>.
/// </summary>
internal static class ProofParameters
{
    /// <summary>The ascent of the Held–Karp bound, by space dilation.</summary>
    public static class Dilation
    {
        /// <summary>The most trees to grow. With these the bound was within 0.01% of its top on every layout.</summary>
        public const int TreesPerCustomer = 6;

        /// <summary>The same for proofs, where the last seconds prune most.</summary>
        public const int TreesPerCustomerInProofs = 15;

        /// <summary>By how much the space is dilated after each line. Both 2 and 4 converged more slowly.</summary>
        public const double Factor = 3;

        /// <summary>The step shrinks by this factor after a line whose first step passed its top.</summary>
        public const double StepShrinkage = 0.95;

        /// <summary>The step grows by this factor on a long line. At 1.5 it overshot.</summary>
        public const double StepGrowth = 1.2;

        /// <summary>It does so once in this many steps.</summary>
        public const int StepsPerGrowth = 2;

        /// <summary>The ascent ends once a move is this share of the first, which is far below a second.</summary>
        public const double LeastMove = 1e-7;
    }

    /// <summary>Branch and bound on lengths.</summary>
    public static class Branching
    {
        /// <summary>Its weight where length fixes time, so that no other strategy has anything to add.</summary>
        public const double WeightIfExact = 100;

        /// <summary>Elsewhere it is tried if the first bound is within this share of the best tour.</summary>
        public const double ClosableGap = 0.02;

        /// <summary>Its weight where the first bound is within <see cref="ClosableGap"/>.</summary>
        public const double WeightIfClose = 0.5;

        /// <summary>The branches of its first start, well beyond what the opening has tried.</summary>
        public const int FirstWidth = 4 * FirstTour.Branches;

        /// <summary>Subgradient steps for the whole problem, whose penalties every branch inherits.</summary>
        public const int RootIterations = 2000;

        /// <summary>Subgradient steps for each branch.</summary>
        public const int Iterations = 40;

        /// <summary>Damps the zigzag of plain subgradient steps.</summary>
        public const double Momentum = 0.6;

        /// <summary>The first step, as a multiple of Polyak's, which aims at the shortest order known.</summary>
        public const double FirstStep = 2;

        /// <summary>Steps shrink geometrically to this multiple.</summary>
        public const double LastStep = 0.1;
    }

    /// <summary>The strategy that raises the lower bound.</summary>
    public static class Proof
    {
        /// <summary>The most customers for which a proof on sampled legs can be counted on.</summary>
        public const int SureOnSamples = 12;

        /// <summary>The most customers for which a proof on exact rows can be counted on.</summary>
        public const int SureOnRows = 24;

        /// <summary>The most customers for which a proof on exact rows often works.</summary>
        public const int LikelyOnRows = 42;

        /// <summary>A nearly sure proof also finds the best tour, so it takes nearly all the time.</summary>
        public const double WeightIfSure = 10;

        /// <summary>
        /// The weight of a nearly sure proof in all passes side by side but the first. It keeps them from setting up
        /// the other strategies.
        /// </summary>
        public const double WeightOfHelper = 1000;

        /// <summary>A likely proof shares the time evenly with the search.</summary>
        public const double WeightIfLikely = 1;

        /// <summary>The weight of an unlikely proof, which raises the bound only a little.</summary>
        public const double WeightIfUnlikely = 0.2;

        /// <summary>
        /// The weight of its survey of least legs, which brings most of the bound, once the first gains are made.
        /// </summary>
        public const double WeightOfSurvey = 4;

        /// <summary>
        /// An unlikely proof's second start builds a graph for seconds, so it waits for this much search.
        /// </summary>
        public const double SecondsBeforeUnlikely = 8;

        /// <summary>The first beam takes milliseconds, and with few customers is often a proof already.</summary>
        public const int FirstWidth = 2048;

        /// <summary>A proof that overflows is mostly lost, so it widens fast.</summary>
        public const int Growth = 4;

        /// <summary>Each fourfold width raises the bound by about a percent at most, so a wider gap stays.</summary>
        public const double UnclosableGap = 0.05;

        /// <summary>Exact searches in one start on sampled legs; then the bound so far is handed in.</summary>
        public const int SamplesPerStart = 16;

        /// <summary>A time-expanded graph is given up beyond this many departures, which take 90 MB.</summary>
        public const int MostDepartures = 100_000;

        /// <summary>
        /// A graph is tried again once the best tour has shrunk, or the memory grown, by this factor.
        /// </summary>
        public const double RetryShare = 0.9;

        /// <summary>
        /// A graph is also given up beyond this many nodes visited to find them: some seconds of work.
        /// </summary>
        public const int MostVisitedNodes = 500_000_000;
    }

    /// <summary>The subgradient ascent of the Lagrange multipliers on a time-expanded graph.</summary>
    public static class Multipliers
    {
        /// <summary>The multipliers begin as the mean of this share of each leg's fastest departures.</summary>
        public const double FirstTailShare = 0.4;

        /// <summary>The steps of the ascent for each customer, since more have more multipliers to settle.</summary>
        public const int StepsPerCustomer = 25;

        /// <summary>
        /// One step in this many looks at all legs. The others look only at each departure's best legs, which change
        /// slowly.
        /// </summary>
        public const int StepsBetweenFullUpdates = 20;

        /// <summary>How many legs of each departure the steps between full updates look at.</summary>
        public const int BestLegs = 8;

        /// <summary>Damps the zigzag of plain subgradient steps.</summary>
        public const double Momentum = 0.8;

        /// <summary>The first step, as a share of a mean leg.</summary>
        public const double FirstStep = 0.2;

        /// <summary>Steps shrink geometrically to this share.</summary>
        public const double LastStep = 0.005;
    }
}
