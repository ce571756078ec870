using System.IO.Compression;
using System.Net.Mime;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Core.Formats;
using Solver.Jobs;
using Solver.Sheets;

namespace Solver.Api.Web.Importing;

/// <summary>Spreadsheets in and out. They store nothing: the app submits the rounds as any other files.</summary>
internal static class SheetRoutes
{
    /// <summary>One file of the largest size, in base 64, and a little more.</summary>
    private const int MostBytes = 60_000_000;

    private const int MostExportedRows = 1000;
    private const int MostExportedColumns = 50;

    public static void MapSheets(this RouteGroupBuilder api)
    {
        var sheets = api.MapGroup("/sheets").WithMetadata(new RequestSizeLimitAttribute(MostBytes))
            .ProducesProblem(StatusCodes.Status400BadRequest);
        sheets.MapPost("/preview", Preview).WithSummary("Says how a list of stops is read, and what is wrong with it");
        sheets.MapPost("/rounds.zip", ZipRounds).WithSummary("Makes a round for each courier in a list of stops")
            .Produces<Stream>(contentType: MediaTypeNames.Application.Zip)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        sheets.MapPost("/workbook", Workbook).WithSummary("Writes rows of text and numbers as an .xlsx file")
            .Produces<Stream>(contentType: TextWorkbook.MediaType);
    }

    private static SheetPreview Preview(SheetRequest request, ServiceOptions options) =>
        SheetPreview.Of(request.Import(), options.Tiles);

    private static FileStreamHttpResult ZipRounds(SheetRequest request, HttpResponse response)
    {
        var import = request.Import();
        if (import.Remarks.FirstOrDefault(remark => remark.IsFault) is { } fault)
        {
            throw new BadFileException(fault.File, fault.Row, fault.Text);
        }

        var file = ScratchFile.Create();
        response.RegisterForDisposeAsync(file);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, round) in import.Rounds())
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                RoundWriter.Write(entry, round);
            }
        }

        file.Position = 0;
        return TypedResults.Stream(file, MediaTypeNames.Application.Zip, "rounds.zip");
    }

    /// <summary>The app words the cells, since it knows the reader's language and time zone.</summary>
    private static FileContentHttpResult Workbook(List<JsonElement[]?> rows)
    {
        if (rows.Count is 0 or > MostExportedRows || rows.Any(row => row?.Length is null or > MostExportedColumns))
        {
            throw Refusals.BadRequest($"Send 1 to {MostExportedRows} rows of up to {MostExportedColumns} cells.");
        }

        static object CellOf(JsonElement cell) =>
            cell.ValueKind == JsonValueKind.Number ? cell.GetDouble() : cell.ToString();
        var cells = rows.ConvertAll(row => Array.ConvertAll(row!, CellOf));
        return TypedResults.Bytes(TextWorkbook.Write(cells), TextWorkbook.MediaType);
    }
}
