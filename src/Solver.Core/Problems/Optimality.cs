using System.Linq.Expressions;

namespace Solver.Core.Problems;

/// <summary>The one definition of "proven": there is a tour, and a lower bound that meets its time.</summary>
/// <remarks>
/// A lower bound therefore stays a second short of the best time while a solution of that time may have a better score.
/// </remarks>
public static class Optimality
{
    /// <summary>Whether the best tour is known to be optimal. Either time is in seconds, or null if unknown.</summary>
    /// <remarks>A bound above a legal tour is wrong, and so proves nothing.</remarks>
    public static bool IsProven(long? lowerBound, long? bestTime) => bestTime is not null && lowerBound == bestTime;

    /// <summary>A bound on the time, as it may stand beside a score that one of the same time could beat.</summary>
    public static long? WithTiesOpen(long? lowerBound, Score? best)
    {
        var hasTieBreakers = best is { Driving: > 0 } or { SortKey: not null };
        return hasTieBreakers && lowerBound == best?.Time ? lowerBound - 1 : lowerBound;
    }

    /// <summary><see cref="IsProven"/> as a predicate that a query provider can translate, as into SQL.</summary>
    /// <typeparam name="T">What holds the two times.</typeparam>
    /// <param name="lowerBound">Selects the lower bound.</param>
    /// <param name="bestTime">Selects the time of the best tour.</param>
    public static Expression<Func<T, bool>> Predicate<T>(
        Expression<Func<T, long?>> lowerBound, Expression<Func<T, long?>> bestTime)
    {
        var item = lowerBound.Parameters[0];
        var best = new Substitution(bestTime.Parameters[0], item).Visit(bestTime.Body);
        var hasTour = Expression.NotEqual(best, Expression.Constant(null, typeof(long?)));
        var isMet = Expression.Equal(lowerBound.Body, best);
        return Expression.Lambda<Func<T, bool>>(Expression.AndAlso(hasTour, isMet), item);
    }

    private sealed class Substitution(ParameterExpression old, ParameterExpression replacement) : ExpressionVisitor
    {
        protected override Expression VisitParameter(ParameterExpression node) => node == old ? replacement : node;
    }
}
