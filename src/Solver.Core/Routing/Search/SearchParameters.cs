namespace Solver.Core.Routing.Search;

/// <summary>The tuning values of the search for routes. They never decide whether a route is legal.</summary>
internal static class SearchParameters
{
    /// <summary>The removal of strings.</summary>
    public static class Ruin
    {
        public const double MeanRemoved = 10;
        public const double LongestString = 10;
        public const double ChanceOfSplit = 0.5;
        public const double ChanceOfSparingMore = 0.7;
        public const double ChanceOfSameRoute = 0.0;
        public const double ChanceOfLeftOutSeed = 0.2;
        public const int MostLeftOutTried = 6;
        public const int NearLeftOut = 20;
    }

    /// <summary>The insertion.</summary>
    public static class Recreate
    {
        public const double BlinkRate = 0.01;
        public const int AtRandom = 4;
        public const int LargestFirst = 4;
        public const int FarthestFirst = 2;
        public const int NearestFirst = 1;
        public const int ByEachOfWindows = 2;
        public const double LeastShareOfWaiting = 0.3;
        public const double ChanceOfHope = 0.1;
        public const double ChanceOfOpening = 0.02;
        public const int FewTasks = 12;
        public const double ChanceOfScatteringFew = 0.3;
        public const double ChanceOfScattering = 0.002;
    }

    /// <summary>The exchange of tails and of vehicles.</summary>
    public static class Exchange
    {
        public const double ChanceOfTails = 0.1;
        public const double ChanceOfVehicles = 0.03;
        public const int Neighbours = 12;
        public const int MostAroundCut = 2;
        public const int MostMended = 6;
        public const double ChanceOfMendingElsewhere = 0.3;
    }

    /// <summary>2-opt and Or-opt.</summary>
    public static class Segments
    {
        public const int Neighbours = 10;
        public const int ShortSegment = 3;
        public const double ShiftAllowance = 0.3;
        public const double ShortRoute = 15;
        public const double MovesPerTask = 0.5;
        public const double MostMoves = 100;
    }

    /// <summary>The division of a plan.</summary>
    public static class Parts
    {
        public const int Tasks = 350;
        public const int FewestTasks = 100;
        public const int FewestRoutes = 5;
        public const int SpareVehicles = 2;
        public const int TasksWhenFilling = 1000;
        public const int MostFillings = 4;
        public const double ChanceOfStraying = 0.2;
        public const double SecondsPerCell = 3e-9;
        public const double ShareOfLoading = 0.06;
        public const double LongestSeconds = 0.02;
    }

    /// <summary>How work is counted. A step is about the time of updating one stop of a route without times.</summary>
    public static class Work
    {
        public const int StepsPerUnit = 50;
        public const int GapsPerStep = 12;
        public const int StepsPerJudgement = 6;
        public const int StepsPerRuin = 30;
        public const int StepsPerDraw = 4;
    }
}
