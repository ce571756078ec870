using Solver.Core.Problems;

namespace Solver.TestKind;

/// <summary>A route for each van. Less driving is better, however long the last van takes.</summary>
/// <param name="Routes">By van: the positions of its stops.</param>
internal sealed record VanPlan(int[][] Routes) : ISolution
{
    private const int ServiceSeconds = 10;

    public long Time => Routes.Max(route => DrivingOf(route) + (ServiceSeconds * route.Length));

    public long Driving => Routes.Sum(DrivingOf);

    public Score Score => ScoreOf(Driving, Time);

    public static Score ScoreOf(long driving, long time) => new(0, time) { SortKey = Score.SortKeyOf(driving, time) };

    private static long DrivingOf(int[] route) => 2 * route.DefaultIfEmpty().Max();
}
