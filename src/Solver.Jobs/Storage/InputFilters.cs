using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore.Query;
using Solver.Core.Problems;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>Conditions on inputs that several queries share.</summary>
public static class InputFilters
{
    public static Expression<Func<InputRow, bool>> IsProven { get; } =
        Optimality.Predicate<InputRow>(input => input.LowerBound, input => input.BestTime);

    /// <summary>It has a problem, and is neither given up, good enough nor proven: it is worth a pass.</summary>
    internal static Expression<Func<InputRow, bool>> IsOpen { get; } =
        Except(input => input.CityHash != null && input.Error == null && !input.IsGoodEnough, IsProven);

    private static Expression<Func<InputRow, bool>> Except(
        Expression<Func<InputRow, bool>> wanted, Expression<Func<InputRow, bool>> unwanted)
    {
        var input = wanted.Parameters[0];
        var isUnwanted = ReplacingExpressionVisitor.Replace(unwanted.Parameters[0], input, unwanted.Body);
        return Expression.Lambda<Func<InputRow, bool>>(
            Expression.AndAlso(wanted.Body, Expression.Not(isUnwanted)), input);
    }
}
