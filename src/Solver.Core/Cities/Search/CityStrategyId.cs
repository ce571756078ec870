namespace Solver.Core.Cities.Search;

/// <summary>Names the strategies in a city's saved searches. A value once released is never changed.</summary>
internal static class CityStrategyId
{
    public const int Guided = 0;
    public const int Tree = 1;
    public const int Window = 2;
    public const int Proof = 3;
    public const int Group = 4;
    public const int BranchAndBound = 5;
    public const int Survey = 6;
}
