namespace Solver.Core.Rounds.Search;

/// <summary>Names the strategies in a round's saved searches. A value once released is never changed.</summary>
internal static class RoundStrategyId
{
    public const int Annealing = 6;
    public const int WideBeam = 7;
    public const int DrivingBeam = 8;
    public const int DrivingAnnealing = 9;
}
