namespace Solver.Core.MultiStart;

/// <summary>
/// The tuning values of a multi-start search. A start's width is its size, in a unit of its strategy's own.
/// </summary>
internal static class StartParameters
{
    /// <summary>Choosing and sizing the starts of a pass.</summary>
    public static class Starts
    {
        /// <summary>Narrow, so that every strategy soon shows what its starts cost.</summary>
        public const int FirstWidth = 64;

        /// <summary>Doubling keeps all earlier starts together as cheap as the last.</summary>
        public const int Growth = 2;

        /// <summary>A start that costs more than this times its work has mostly filled caches.</summary>
        public const double CostPerWorkOfCaching = 5;

        /// <summary>
        /// The growth after such a start. A wider one costs little more, since it fills them in larger batches.
        /// </summary>
        public const int GrowthWhileCaching = 4;

        /// <summary>However little time is left, a narrower start would be little more than greedy.</summary>
        public const int NarrowestWidth = 16;

        /// <summary>Starts may grow this wide however little memory there is; that takes about 5 MB.</summary>
        public const int LeastWidthLimit = 1 << 12;

        /// <summary>And no wider than this however much there is.</summary>
        public const int MostWidthLimit = 1 << 23;

        /// <summary>A start is sized to this share of the time left, since one that is cut short is lost.</summary>
        public const double TimeShare = 0.8;

        /// <summary>A start's cost counts as at most this times its work, since caches are filled only once.</summary>
        public const double MostCostPerWork = 2;

        /// <summary>A guess at a first start's seconds on a small problem.</summary>
        public const double SetUpSeconds = 0.01;

        /// <summary>Each so much of √nodes adds a second, which holds back minor strategies on a large one.</summary>
        public const double SetUpSidePerSecond = 1500;

        /// <summary>After this long, a pass on one thread may end early rather than run a narrow start.</summary>
        public const double LeastSecondsBeforeYielding = 0.3;

        /// <summary>On a work limit, starts run in waves of this many, whatever the number of threads.</summary>
        public const int PerWave = 4;
    }

    /// <summary>Judging how much more search on an input is worth.</summary>
    public static class Promise
    {
        /// <summary>
        /// The promise of a quick, nearly sure proof, which frees all the time that the input would take.
        /// </summary>
        public const double OfProof = 3;

        /// <summary>A last gain mostly came within this many times the search that the one before it took.</summary>
        public const double Patience = 4;

        /// <summary>The share of its promise that an input keeps however long it has gone without a gain.</summary>
        public const double LeastFreshness = 0.1;

        /// <summary>Up to this many starts often agree on a tour that a wider one still beats.</summary>
        public const double TellingStarts = 5.5;

        /// <summary>Beyond that, the promise falls with this power of their number.</summary>
        public const double AgreementPower = 4;

        /// <summary>Below this width a start has said little, however long the set-up took.</summary>
        public const int TellingWidth = 1 << 15;
    }
}
