namespace Solver.Core.Routing.Search;

/// <summary>The tuning values of the search for routes. They never decide whether a route is legal.</summary>
internal static class SearchParameters
{
    /// <summary>The removal of strings.</summary>
    public static class Ruin
    {
        /// <summary>The tasks that a ruin removes, on average.</summary>
        public const double MeanRemoved = 14;

        /// <summary>The same from a vehicle that is alone, whose tasks need no room on other routes.</summary>
        public const double MeanRemovedAlone = 10;

        /// <summary>The most tasks that one string removes.</summary>
        public const double LongestString = 10;

        /// <summary>How often a string spares some tasks in its middle.</summary>
        public const double ChanceOfSplit = 0.5;

        /// <summary>With this chance each time, it spares one more.</summary>
        public const double ChanceOfSparingMore = 0.9;

        /// <summary>How often a ruin makes room around a task that is left out, if there is one.</summary>
        public const double ChanceOfLeftOutSeed = 0.3;

        /// <summary>How often that task is then forced into a route.</summary>
        public const double ShareOfEjections = 0.4;

        /// <summary>The most tasks that make room for it.</summary>
        public const int MostEjections = 24;

        /// <summary>Each of them is the easiest to place of so many that are drawn.</summary>
        public const int DrawsForEjection = 3;

        /// <summary>The most left-out tasks that are tried again after one ruin.</summary>
        public const int MostLeftOutTried = 6;

        /// <summary>They are looked for among at least so many of the seed's neighbours.</summary>
        public const int NearLeftOut = 20;
    }

    /// <summary>The insertion.</summary>
    public static class Recreate
    {
        /// <summary>The share of gaps that an insertion overlooks.</summary>
        public const double BlinkRate = 0.01;

        // The odds of each order of insertion.
        public const int AtRandom = 4;
        public const int LargestFirst = 4;
        public const int FarthestFirst = 2;
        public const int NearestFirst = 1;
        public const int ByEachOfWindows = 2;

        /// <summary>The least <see cref="Routes.Judgement.ShareOfWaiting"/> that is drawn.</summary>
        public const double LeastShareOfWaiting = 0.3;

        /// <summary>How often a judgement <see cref="Routes.Judgement.IsHopeful"/>.</summary>
        public const double ChanceOfHope = 0.1;

        /// <summary>How often the first task opens a route, whatever that costs.</summary>
        public const double ChanceOfOpening = 0.02;

        /// <summary>How often the first tasks go to random positions.</summary>
        public const double ChanceOfScattering = 0.002;

        /// <summary>With so few tasks, chance alone soon tries every route.</summary>
        public const int FewTasks = 12;

        /// <summary>How often the first tasks then go to random positions.</summary>
        public const double ChanceOfScatteringFew = 0.3;
    }

    /// <summary>The exchange of tails and of vehicles.</summary>
    public static class Exchange
    {
        /// <summary>How often a ruin exchanges tails.</summary>
        public const double ChanceOfTails = 0.1;

        /// <summary>How often such a tail goes to a vehicle that has no route.</summary>
        public const double ShareOfSplits = 0.1;

        /// <summary>How often it exchanges vehicles, if they differ.</summary>
        public const double ChanceOfVehicles = 0.03;

        /// <summary>A tail begins with one of this many nearest tasks.</summary>
        public const int Neighbours = 12;

        /// <summary>The most tasks that are removed on each side of a cut.</summary>
        public const int MostAroundCut = 2;

        /// <summary>The most that are then removed from a route to make it legal.</summary>
        public const int MostMended = 6;

        /// <summary>How often those are not taken at the cut.</summary>
        public const double ChanceOfMendingElsewhere = 0.3;
    }

    /// <summary>2-opt and Or-opt.</summary>
    public static class Segments
    {
        /// <summary>A move joins a task with one of this many nearest.</summary>
        public const int Neighbours = 10;

        /// <summary>Half of Or-opt's segments are at most this long; the others reach up to half the route.</summary>
        public const int ShortSegment = 3;

        /// <summary>What shifting the other legs in time may repay, in mean legs.</summary>
        public const double ShiftAllowance = 0.6;

        /// <summary>Ruins alone rearrange routes of up to so many tasks well enough.</summary>
        public const double ShortRoute = 15;

        /// <summary>The moves between two ruins, for each task of the mean route beyond those.</summary>
        public const double MovesPerTask = 0.5;

        /// <summary>The same for each task of a vehicle that is alone.</summary>
        public const double MovesPerTaskAlone = 2;

        /// <summary>The most moves between two ruins.</summary>
        public const double MostMoves = 100;
    }

    /// <summary>The division of a plan.</summary>
    public static class Parts
    {
        /// <summary>The usual most tasks of a part. Its matrices then about fit a core's own cache.</summary>
        public const int Tasks = 350;

        /// <summary>No smaller parts are made to keep threads busy.</summary>
        public const int FewestTasks = 100;

        /// <summary>With fewer routes in each, parts are made larger than usual.</summary>
        public const int FewestRoutes = 5;

        /// <summary>The most unused vehicles of one class that a part gets.</summary>
        public const int SpareVehicles = 2;

        /// <summary>The tasks of a part while the first plan is made.</summary>
        public const int TasksWhenFilling = 1000;

        /// <summary>How often the tasks that are still left out are then divided anew.</summary>
        public const int MostFillings = 4;

        /// <summary>How often a left-out task goes to a random part, and not to the one where it lies.</summary>
        public const double ChanceOfStraying = 0.2;

        /// <summary>How much of a task's <see cref="Regions.Absences"/> it takes into the next epoch.</summary>
        public const double LastingShareOfAbsence = 0.97;

        /// <summary>About the time to copy one cell of a part's matrices.</summary>
        public const double SecondsPerCell = 3e-9;

        /// <summary>The most of a part's time that should go into loading it.</summary>
        public const double ShareOfLoading = 0.06;

        /// <summary>The usual longest time for which a part is searched before the plan is divided anew.</summary>
        public const double LongestSeconds = 0.02;
    }

    /// <summary>How work is counted. A step is about the time of updating one stop of a route without times.</summary>
    public static class Work
    {
        /// <summary>In one unit of <see cref="Running.Budget.Work"/>.</summary>
        public const int StepsPerUnit = 18;

        public const int CellsPerStep = 4;
        public const int GapsPerStep = 12;
        public const int StepsPerJudgement = 6;
        public const int StepsPerRuin = 30;
        public const int StepsPerDraw = 4;
    }
}
