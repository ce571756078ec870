using System.Linq.Expressions;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Storage;

/// <summary>Conditions on inputs that several queries share.</summary>
internal static class InputFilters
{
    /// <summary>It has a city, is not given up, and is not proven: passes are worth running on it.</summary>
    public static Expression<Func<InputRow, bool>> IsOpen { get; } = input =>
        input.CityHash != null
        && input.Error == null
        && (input.BestTime == null || input.LowerBound == null || input.LowerBound < input.BestTime);
}
