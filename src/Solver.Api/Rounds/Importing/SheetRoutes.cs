using System.IO.Compression;
using System.Net.Mime;
using System.Runtime.InteropServices;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Access;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Sheets;

namespace Solver.Api.Rounds.Importing;

/// <summary>Spreadsheets in and out. They store only addresses: the app submits the rounds as files.</summary>
internal static class SheetRoutes
{
    private const string Json = MediaTypeNames.Application.Json;

    private const int MostExportedRows = 1000;
    private const int MostExportedColumns = 50;

    public static void MapSheetRoutes(this RouteGroupBuilder api)
    {
        var sheets = api.MapGroup("/sheets")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable);
        sheets.MapPost("/preview", PreviewAsync).WithName("previewSheet")
            .WithSummary("Says how a list of stops is read, and what is wrong with it")
            .Accepts<SheetRequest>(Json)
            .Produces<SheetPreview>();
        sheets.MapPost("/rounds.zip", ZipRoundsAsync).WithName("makeRounds")
            .WithSummary("Makes a round for each courier in a list of stops")
            .Accepts<SheetRequest>(Json)
            .Produces<Stream>(contentType: MediaTypeNames.Application.Zip)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity);
        sheets.MapPost("/workbook", WorkbookAsync).WithName("makeWorkbook").Needs(Right.Read)
            .WithSummary("Writes rows of text and numbers as an .xlsx file")
            .Accepts<List<JsonElement[]?>>(Json)
            .Produces<Stream>(contentType: TextWorkbook.MediaType);
    }

    private static Task<Ok<SheetPreview>> PreviewAsync(
        HttpContext http, SheetWork work, RoadServices roads, ServiceOptions options) =>
        work.RunAsync<SheetRequest, Ok<SheetPreview>>(http, async (request, lease) =>
        {
            var lookup = new Lookup(http.RequestAborted) { Patience = SheetWork.PreviewPatience };
            var import = await ImportAsync(request, lease, roads, lookup);
            return TypedResults.Ok(SheetPreview.Of(import, options.Tiles, roads));
        });

    private static Task<FileStreamHttpResult> ZipRoundsAsync(HttpContext http, SheetWork work, RoadServices roads) =>
        work.RunAsync<SheetRequest, FileStreamHttpResult>(http, async (request, lease) =>
        {
            var import = await ImportAsync(request, lease, roads, new(http.RequestAborted));
            return await OwnThread.RunAsync(() => ZipRounds(import, http.Response), http.RequestAborted);
        });

    private static Task<FileContentHttpResult> WorkbookAsync(HttpContext http, SheetWork work) =>
        work.RunAsync<List<JsonElement[]?>, FileContentHttpResult>(
            http, (rows, lease) => Task.FromResult(Workbook(rows, lease)));

    private static Task<SheetImport> ImportAsync(
        SheetRequest request, MemoryGate.Lease lease, RoadServices roads, Lookup lookup)
    {
        // JSON can leave out what the types demand. The import itself refuses such a request.
        List<NamedFile?> files = [request.Sheet, .. (request.Settings?.Matrices ?? []).Select(matrix => matrix?.File)];
        if (files.TrueForAll(file => file?.Bytes is not null))
        {
            lease.Need(ImportCost.Of(request.Sheet, files[1..]!));
        }

        return request.ImportAsync(roads, lookup);
    }

    private static FileStreamHttpResult ZipRounds(SheetImport import, HttpResponse response)
    {
        if (import.Remarks.FirstOrDefault(remark => remark.IsFault) is { } fault)
        {
            throw new BadFileException(fault.File, fault.Row, fault.Message);
        }

        var file = ScratchFile.CreateFor(response);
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
    private static FileContentHttpResult Workbook(List<JsonElement[]?> rows, MemoryGate.Lease lease)
    {
        if (rows.Count is 0 or > MostExportedRows || rows.Any(row => row?.Length is null or > MostExportedColumns))
        {
            throw Refusals.BadRequest(
                new Message(
                    "sheet.badExport", $"Send 1 to {MostExportedRows} rows of up to {MostExportedColumns} cells."));
        }

        var everyCell = rows.SelectMany(row => row!);
        lease.Need(TextWorkbook.CostOf(everyCell.Select(cell => JsonMarshal.GetRawUtf8Value(cell).Length)));

        static object CellOf(JsonElement cell) =>
            cell.ValueKind == JsonValueKind.Number ? cell.GetDouble() : cell.ToString();
        var cells = rows.ConvertAll(row => Array.ConvertAll(row!, CellOf));
        return TypedResults.Bytes(TextWorkbook.Write(cells), TextWorkbook.MediaType);
    }
}
