using Solver.Core.Formats;
using Solver.Sheets;

namespace Solver.Api.Web.Importing;

/// <summary>A list of stops, and what its dispatcher says about it. Files travel in base 64.</summary>
/// <param name="Sheet">The stops, as CSV or a workbook.</param>
/// <param name="Settings">As the options of <c>solver import</c>.</param>
internal sealed record SheetRequest(NamedFile Sheet, ImportSettings? Settings)
{
    /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">
    /// JSON has left out what the types demand.
    /// </exception>
    public SheetImport Import()
    {
        var settings = Settings ?? new();
        return settings is { Columns: not null, Matrices: not null }
            && settings.Matrices.Select(matrix => matrix?.File).Append(Sheet)
                .All(file => file is { Name: not null, Bytes: not null })
            ? new(Sheet with { Name = FileNames.Last(Sheet.Name) }, settings)
            : throw Refusals.BadRequest("Each file needs its 'name' and its 'bytes'.");
    }
}
