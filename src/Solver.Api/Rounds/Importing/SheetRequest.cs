using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Sheets;

namespace Solver.Api.Rounds.Importing;

/// <summary>A list of stops, and what its dispatcher says about it. Files travel in base 64.</summary>
/// <param name="Sheet">The stops, as CSV or a workbook.</param>
/// <param name="Settings">As the options of <c>solver import</c>.</param>
internal sealed record SheetRequest(NamedFile Sheet, ImportSettings? Settings)
{
    /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">
    /// JSON has left out what the types demand.
    /// </exception>
    public Task<SheetImport> ImportAsync(RoadServices roads, Lookup lookup)
    {
        var settings = Settings ?? new();
        if (!IsWhole(Sheet) || !IsWhole(settings))
        {
            throw Refusals.BadRequest(new Message("sheet.badFile", "Each file needs its 'name' and its 'bytes'."));
        }

        return SheetImport.ReadAsync(Sheet with { Name = FileNames.Last(Sheet.Name) }, settings, roads, lookup);
    }

    private static bool IsWhole(ImportSettings settings) =>
        settings is { Columns: not null, Matrices: not null } && settings.Matrices.All(matrix => IsWhole(matrix?.File));

    private static bool IsWhole(NamedFile? file) => file is { Name: not null, Bytes: not null };
}
