using Solver.Core.MultiStart;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// The tuning values of the search on a round. They never decide whether a route is legal or a bound is valid. A weight
/// is a strategy's claim on the time, relative to the others'.
/// </summary>
internal static class RoundParameters
{
    /// <summary>Local search. Its width is its iterations, and a temperature is in mean legs.</summary>
    public static class Annealing
    {
        /// <summary>The opening's iterations. They take milliseconds, and gain most of what a descent can.</summary>
        public const int FirstWidth = 256;

        /// <summary>
        /// The most iterations for each customer. Beyond this, more runs pay better than longer ones.
        /// </summary>
        public const int MostWidthPerCustomer = 1000;

        /// <summary>The share of starts that begin with an empty route. The rest begin with the best order.</summary>
        public const double ShareOfFreshStarts = 0.6;

        /// <summary>Hot enough to forget the first insertions.</summary>
        public const double FreshTemperature = 0.7;

        /// <summary>Warm enough to leave the best order, but not its rough shape.</summary>
        public static readonly Draw Reheating = new(0.04, 0.35);

        /// <summary>Where few changes for the worse are taken. Cooling further finds nothing new.</summary>
        public const double LastTemperature = 0.02;

        /// <summary>The weight of a second's driving, where a second by which the route ends later weighs 1.</summary>
        public static readonly Draw DrivingWeight = new(0.05, 0.4);

        /// <summary>The weight of a second's driving where not all customers fit.</summary>
        public static readonly Draw CrowdedDrivingWeight = new(0.5, 2);

        /// <summary>With the end held fixed there are no fresh starts, so some must forget the best order.</summary>
        public static readonly Draw ReheatingForDriving = new(0.05, 0.6);

        /// <summary>The claim on the time of annealing for less driving, while the end may still improve.</summary>
        public const double WeightOfDrivingBeforeProof = 0.1;

        /// <summary>The claim on the time of annealing for less driving, once the end is proven.</summary>
        public const double WeightOfDrivingAfterProof = 1;

        /// <summary>The price of dropping a customer where not all fit, in the route's mean energy for one.</summary>
        public const double PriceOfCustomer = 1;
    }

    /// <summary>The beams that the windows prune, which also give the proofs.</summary>
    public static class WindowedBeam
    {
        /// <summary>
        /// With tight windows this often finds an order that serves everyone, where insertion does not.
        /// </summary>
        public const int FirstWidth = 64;

        /// <summary>A proof that overflows is mostly lost, so it widens fast.</summary>
        public const int Growth = 4;

        /// <summary>Where insertion finds no route, the opening looks for one of up to this many customers.</summary>
        public const int LongestFirstRoute = 12;

        /// <summary>A beam's width times the square of its stops, for a proof of at most about 0.3 s.</summary>
        public const int QuickProofSteps = 4_000_000;

        /// <summary>A beam's weight where it is strong: where windows prune, or the customers are few.</summary>
        public const double WeightIfStrong = 3;

        /// <summary>A beam's weight elsewhere, where it adds little but the bound.</summary>
        public const double WeightIfWeak = 0.2;

        /// <summary>A beam is strong on up to this many customers, whatever their windows.</summary>
        public const int FewCustomers = 22;

        /// <summary>Windows prune well if a stop has at most this many possible successors, on average.</summary>
        public const int MostSuccessors = 45;

        /// <summary>
        /// A beam is strong on tight windows only if the bound is within this share of the best time. Otherwise it only
        /// starves the annealing.
        /// </summary>
        public const double ClosableGap = 0.15;

        /// <summary>
        /// While a better order may serve more, the bound must be within this many customers instead.
        /// </summary>
        public const int ClosableCustomers = 3;

        /// <summary>The rest of a tour is taken to last at most this many times its bound.</summary>
        public const double MostEstimateScale = 2;
    }
}
