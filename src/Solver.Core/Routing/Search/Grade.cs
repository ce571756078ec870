namespace Solver.Core.Routing.Search;

/// <summary>
/// How good some routes are by the problem's objective. This one comparison says which plan is better.
/// </summary>
/// <param name="Worth">Of the tasks that they serve. More is better.</param>
/// <param name="LastReturn">0 unless the objective is the return.</param>
/// <param name="Cost">Of all of them.</param>
internal readonly record struct Grade(long Worth, int LastReturn, long Cost)
{
    public static Grade Worst => new(-1, 0, 0);

    public static Grade Of(IEnumerable<PlannedRoute> routes, Objective objective) =>
        routes.Aggregate(default(Grade), (grade, route) => grade.With(route, objective));

    /// <summary>That of one more route too.</summary>
    public Grade With(PlannedRoute route, Objective objective)
    {
        var lastReturn = objective == Objective.Return ? Math.Max(LastReturn, route.Return) : 0;
        return new(Worth + route.Worth, lastReturn, Cost + route.Cost);
    }

    /// <summary>The best of some things, and the first of equals.</summary>
    public static T BestOf<T>(IEnumerable<T> things, Func<T, Grade> gradeOf) =>
        things.Aggregate((best, next) => gradeOf(next).IsBetterThan(gradeOf(best)) ? next : best);

    public bool IsBetterThan(Grade other)
    {
        if (Worth != other.Worth)
        {
            return Worth > other.Worth;
        }

        return LastReturn != other.LastReturn ? LastReturn < other.LastReturn : Cost < other.Cost;
    }
}
