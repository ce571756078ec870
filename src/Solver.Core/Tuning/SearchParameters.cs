namespace Solver.Core.Tuning;

/// <summary>
/// The search's tuning values, by the part that they steer. They change how good a tour is and how soon it comes, but
/// never whether it is legal or a bound is valid. A kind of problem keeps its own values in its own folder.
/// </summary>
/// <remarks>
/// A weight is a strategy's claim on an input's time, relative to the others'. A width is the most partial tours of
/// each length in a beam. A variation is the coefficient of variation of a leg over its departures.
/// </remarks>
internal static class SearchParameters
{
    /// <summary>Sharing a deadline among inputs.</summary>
    public static class Sharing
    {
        /// <summary>Long enough to survey the largest map, and to dwarf the cost of a message.</summary>
        public const double ShortestPassSeconds = 1;

        /// <summary>A lost pass then costs little, and a new job soon gets its turn.</summary>
        public const double LongestPassSeconds = 30;

        /// <summary>
        /// The promise of a quick, nearly sure proof, which frees all the time that the input would take.
        /// </summary>
        public const double PromiseOfProof = 3;

        /// <summary>The variation of a middling input; more of it leaves more orders in contention.</summary>
        public const double UsualVariation = 0.05;

        /// <summary>Limits the factor for variation, which is only a rough sign of what there is to gain.</summary>
        public static readonly Interval Contention = new(0.3, 2);

        /// <summary>A last gain mostly came within this many times the search that the one before it took.</summary>
        public const double Patience = 4;

        /// <summary>The share of its promise that an input keeps however long it has gone without a gain.</summary>
        public const double LeastFreshness = 0.1;

        /// <summary>Up to this many starts often agree on a tour that a wider one still beats.</summary>
        public const double TellingStarts = 7;

        /// <summary>Beyond that, the promise falls with this power of their number.</summary>
        public const double AgreementPower = 4;

        /// <summary>Below this width a beam has said little, however long the set-up took.</summary>
        public const int TellingWidth = 1 << 15;
    }

    /// <summary>Choosing and sizing the starts of a pass.</summary>
    public static class Starts
    {
        /// <summary>Narrow, so that every strategy soon shows what its starts cost.</summary>
        public const int FirstWidth = 64;

        /// <summary>Doubling keeps all earlier starts together as cheap as the last.</summary>
        public const int Growth = 2;

        /// <summary>However little time is left, a narrower beam would be little more than greedy.</summary>
        public const int NarrowestWidth = 16;

        /// <summary>Beams may grow this wide however little memory there is; that takes about 5 MB.</summary>
        public const int LeastWidthLimit = 1 << 12;

        /// <summary>And no wider than this however much there is.</summary>
        public const int MostWidthLimit = 1 << 23;

        /// <summary>A start is sized to this share of the time left, since one that is cut short is lost.</summary>
        public const double TimeShare = 0.8;

        /// <summary>A start's cost counts as at most this times its work, since caches are filled only once.</summary>
        public const double MostCostPerWork = 2;

        /// <summary>A guess at a first start's seconds, before what the size of the network adds.</summary>
        public const double SetUpSeconds = 0.01;

        /// <summary>Each so much of √nodes adds a second, which holds back minor strategies on a large map.</summary>
        public const double SetUpSidePerSecond = 1500;

        /// <summary>After this long, a pass on one thread may end early rather than run a narrow start.</summary>
        public const double LeastSecondsBeforeYielding = 0.3;

        /// <summary>On a work limit, starts run in waves of this many, whatever the number of threads.</summary>
        public const int PerWave = 4;
    }

    /// <summary>Dividing a memory budget, in bytes.</summary>
    public static class Memory
    {
        /// <summary>What a process holds before it has read anything, and the collector's tables.</summary>
        public const long RuntimeBytes = 60_000_000;

        /// <summary>For caches, beams and garbage together; with less, a search does little but refill them.</summary>
        public const long LeastSearchBytes = 20_000_000;

        /// <summary>The least between two collections unless memory is short, which keeps their cost unseen.</summary>
        public const long UsualGarbageBytes = 64_000_000;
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

    /// <summary>The subgradient ascent of the Held–Karp bound.</summary>
    public static class Subgradient
    {
        /// <summary>Enough to lead a beam.</summary>
        public const int Iterations = 300;

        /// <summary>For proofs, where the last fraction of a percent prunes most.</summary>
        public const int ProofIterations = 1000;

        /// <summary>For windows, which are small and many.</summary>
        public const int WindowIterations = 50;

        /// <summary>Damps the zigzag of plain subgradient steps.</summary>
        public const double Momentum = 0.6;

        /// <summary>As a share of the gap around a cluster. A first step of 1 diverged.</summary>
        public const double FirstStep = 0.35;

        /// <summary>Steps shrink geometrically to this share.</summary>
        public const double LastStep = 0.001;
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

    /// <summary>Branch and bound on lengths.</summary>
    public static class Branching
    {
        /// <summary>Where length fixes time, no other strategy has anything to add.</summary>
        public const double WeightIfExact = 100;

        /// <summary>Elsewhere it is tried if the first bound is within this share of the best tour.</summary>
        public const double ClosableGap = 0.02;

        /// <summary>Its weight then.</summary>
        public const double WeightIfClose = 0.5;

        /// <summary>Well beyond what the opening has tried.</summary>
        public const int FirstWidth = 4 * FirstTour.Branches;

        /// <summary>Subgradient steps for the whole problem, whose penalties every branch inherits.</summary>
        public const int RootIterations = 2000;

        /// <summary>And for each branch.</summary>
        public const int Iterations = 40;

        /// <summary>As a multiple of Polyak's step, which aims at the shortest order known.</summary>
        public const double FirstStep = 2;

        /// <summary>Steps shrink geometrically to this multiple.</summary>
        public const double LastStep = 0.1;
    }

    /// <summary>The strategy that raises the lower bound.</summary>
    public static class Proof
    {
        /// <summary>The most customers for which a proof on sampled legs can be counted on.</summary>
        public const int SureOnSamples = 12;

        /// <summary>The same on exact rows.</summary>
        public const int SureOnRows = 24;

        /// <summary>The most customers for which a proof on exact rows often works.</summary>
        public const int LikelyOnRows = 42;

        /// <summary>A nearly sure proof also finds the best tour, so it takes nearly all the time.</summary>
        public const double WeightIfSure = 10;

        /// <summary>Of passes side by side, only the first sets up the other strategies beside such a proof.</summary>
        public const double WeightOfHelper = 1000;

        /// <summary>A likely one shares it evenly.</summary>
        public const double WeightIfLikely = 1;

        /// <summary>Otherwise the survey of least legs brings most of the bound, so it comes fairly soon.</summary>
        public const double WeightBeforeSurvey = 0.4;

        /// <summary>And little is expected after it.</summary>
        public const double WeightAfterSurvey = 0.2;

        /// <summary>
        /// An unlikely proof's second start builds a graph for seconds, so it waits for this much search.
        /// </summary>
        public const double SecondsBeforeUnlikely = 8;

        /// <summary>Takes milliseconds, and with few customers is often a proof already.</summary>
        public const int FirstWidth = 2048;

        /// <summary>A proof that overflows is mostly lost, so it widens fast.</summary>
        public const int Growth = 4;

        /// <summary>Each fourfold width raises the bound by about a percent at most, so a wider gap stays.</summary>
        public const double UnclosableGap = 0.05;

        /// <summary>Exact searches in one start on sampled legs; then the bound so far is handed in.</summary>
        public const int SamplesPerStart = 16;

        /// <summary>A time-expanded graph is given up beyond this many departures, which take 90 MB.</summary>
        public const int MostDepartures = 100_000;

        /// <summary>It is tried again once the best tour has shrunk, or the memory grown, by this factor.</summary>
        public const double RetryShare = 0.9;

        /// <summary>
        /// A graph is also given up beyond this many nodes visited to find them: some seconds of work.
        /// </summary>
        public const int MostVisitedNodes = 500_000_000;
    }

    /// <summary>The subgradient ascent of the Lagrange multipliers on a time-expanded graph.</summary>
    public static class Multipliers
    {
        /// <summary>They begin as the mean of this share of each leg's fastest departures.</summary>
        public const double FirstTailShare = 0.4;

        /// <summary>More customers have more multipliers to settle.</summary>
        public const int StepsPerCustomer = 25;

        /// <summary>Steps in between look only at each departure's best legs, which change slowly.</summary>
        public const int StepsBetweenFullUpdates = 20;

        /// <summary>How many legs those are.</summary>
        public const int BestLegs = 8;

        /// <summary>Damps the zigzag of plain subgradient steps.</summary>
        public const double Momentum = 0.8;

        /// <summary>As a share of a mean leg.</summary>
        public const double FirstStep = 0.2;

        /// <summary>Steps shrink geometrically to this share.</summary>
        public const double LastStep = 0.005;
    }

    /// <summary>Local search on tables. Its width is its iterations, and a temperature is in mean legs.</summary>
    public static class Annealing
    {
        /// <summary>The opening's iterations: milliseconds, and most of what a descent can gain.</summary>
        public const int FirstWidth = 256;

        /// <summary>Times the customers. Beyond this the time goes to more runs, not to longer ones.</summary>
        public const int MostWidthPerCustomer = 1000;

        /// <summary>The rest of the starts begin with the best order.</summary>
        public const double ShareOfFreshStarts = 0.6;

        /// <summary>Hot enough to forget the first insertions.</summary>
        public const double FreshTemperature = 0.5;

        /// <summary>Warm enough to leave the best order, but not its rough shape.</summary>
        public static readonly Draw Reheating = new(0.03, 0.25);

        /// <summary>Where hardly any change for the worse is taken.</summary>
        public const double LastTemperature = 0.01;

        /// <summary>Of a second's driving, beside a second by which the route ends later.</summary>
        public static readonly Draw DrivingWeight = new(0.05, 0.4);

        /// <summary>The same where not all customers fit.</summary>
        public static readonly Draw CrowdedDrivingWeight = new(0.5, 2);

        /// <summary>With the end held fixed there are no fresh starts, so some must forget the best order.</summary>
        public static readonly Draw ReheatingForDriving = new(0.05, 0.6);

        /// <summary>The claim on the time of annealing for less driving, while the end may still improve.</summary>
        public const double WeightOfDrivingBeforeProof = 0.1;

        /// <summary>And once only the driving is open.</summary>
        public const double WeightOfDrivingAfterProof = 1;

        /// <summary>What serving one more is worth there, in the route's mean energy for a customer.</summary>
        public const double PriceOfCustomer = 1;

        /// <summary>How often customers are then inserted cheapest first.</summary>
        public const double ShareByCost = 0.7;

        /// <summary>The most by which chance lowers a cost in that order, as a share.</summary>
        public const double CostNoise = 0.5;

        /// <summary>The most customers that a ruin removes.</summary>
        public const int MostRemoved = 20;

        /// <summary>And the most in one string.</summary>
        public const int LongestString = 10;

        /// <summary>The share of better positions that an insertion overlooks.</summary>
        public const double BlinkRate = 0.02;

        /// <summary>How often customers are inserted in the order of their closing, not at random.</summary>
        public const double ShareByClosing = 0.25;

        /// <summary>Small moves between two ruins, which gives both about the same time.</summary>
        public const int MovesPerRuin = 100;

        /// <summary>What drawing a move costs, in timed legs.</summary>
        public const int StepsPerMove = 8;

        /// <summary>A move joins a customer with one of this many nearest.</summary>
        public const int Neighbours = 10;

        /// <summary>Half of Or-opt's segments are at most this long; the others reach up to half the route.</summary>
        public const int ShortSegment = 3;

        /// <summary>
        /// What shifting the other legs in time may repay, in mean legs. A move that costs more is not driven.
        /// </summary>
        public const double ShiftAllowance = 0.3;
    }

    /// <summary>The beam on tables, which is also their proof.</summary>
    public static class WindowedBeam
    {
        /// <summary>
        /// With tight windows this often finds an order that serves everyone, where insertion does not.
        /// </summary>
        public const int FirstWidth = 64;

        /// <summary>Where insertion finds no route, the opening looks for one of up to this many customers.</summary>
        public const int LongestFirstRoute = 12;

        /// <summary>A beam's width times the square of its stops, for a proof of at most about 0.3 s.</summary>
        public const int QuickProofSteps = 4_000_000;

        /// <summary>Where windows prune or the customers are few, it finds the best orders, and proves them.</summary>
        public const double WeightIfStrong = 3;

        /// <summary>Elsewhere it adds little but the bound.</summary>
        public const double WeightIfWeak = 0.2;

        /// <summary>It is strong on this many customers, whatever their windows.</summary>
        public const int FewCustomers = 22;

        /// <summary>On more, a customer must have at most this many possible successors, on average.</summary>
        public const int MostSuccessors = 45;

        /// <summary>
        /// And the bound must be within this share of the best time, or the beam only starves the annealing.
        /// </summary>
        public const double ClosableGap = 0.15;

        /// <summary>Or, while a better order may serve more, within this many customers.</summary>
        public const int ClosableCustomers = 3;

        /// <summary>The rest of a tour is taken to last at most this many times its bound.</summary>
        public const double MostEstimateScale = 2;
    }
}
