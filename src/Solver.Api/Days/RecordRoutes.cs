using System.IO.Compression;
using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Core.Messages;
using Solver.Days.Reporting;
using Solver.Days.Views;
using Solver.Jobs.Ledgers;
using Solver.Sheets;

namespace Solver.Api.Days;

/// <summary>What has happened on a day.</summary>
internal static class RecordRoutes
{
    /// <summary>A row of the export while the workbook is written.</summary>
    private const int BytesPerRow = 20_000;

    public static void MapRecordRoutes(this RouteGroupBuilder day)
    {
        day.MapGet("/log", ReadLogAsync).WithName("getDayLog").WithSummary("List every edit and every report");
        day.MapGet("/vans/{van:int}/pictures/{picture:guid}", GetPictureAsync).WithName("getPicture")
            .WithSummary("Get a photo or a signature").Produces<Stream>(contentType: Pictures.MediaType);
        day.MapGet("/export.xlsx", ExportAsync).WithName("exportDay")
            .WithSummary("Get every order's outcome and every van's totals as a workbook")
            .Produces<Stream>(contentType: TextWorkbook.MediaType);
        day.MapGet("/export.zip", ExportWithPicturesAsync).WithName("exportDayWithPictures")
            .WithSummary("Get that workbook with the photos and signatures that it names")
            .Produces<Stream>(contentType: MediaTypeNames.Application.Zip);
    }

    private static async Task<List<LogEntry>> ReadLogAsync(Guid id, DayStore days, CancellationToken cancellation) =>
        LogEntry.ListOf(await days.ReadLogAsync(id, cancellation), (await days.GetAsync(id, cancellation)).Clock);

    private static async Task<FileContentHttpResult> GetPictureAsync(
        Guid id, int van, Guid picture, DayPictureLedger pictures, CancellationToken cancellation) =>
        TypedResults.Bytes(
            await pictures.ReadAsync(id, van, picture, cancellation)
                ?? throw Refusals.NotFound(new Message("picture.missing", "The phone has not sent that picture yet.")),
            Pictures.MediaType);

    private static async Task<FileContentHttpResult> ExportAsync([AsParameters] ExportRequest request)
    {
        var (export, workbook) = await WriteAsync(request);
        return TypedResults.Bytes(workbook, TextWorkbook.MediaType, $"{export.FileStem}.xlsx");
    }

    private static async Task<FileStreamHttpResult> ExportWithPicturesAsync(
        [AsParameters] ExportRequest request, HttpResponse response)
    {
        var (export, workbook) = await WriteAsync(request);
        var file = ScratchFile.CreateFor(response);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            void Add(string name, byte[] bytes)
            {
                using var entry = zip.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(bytes);
            }

            Add($"{export.FileStem}.xlsx", workbook);
            foreach (var (van, picture) in export.NamedPictures)
            {
                var jpeg = await request.Pictures.ReadAsync(request.Id, van, picture, request.Cancellation);
                Add(DayExport.PathOf(van, picture), jpeg ?? throw DayStore.NoDay(request.Id));
            }
        }

        file.Position = 0;
        return TypedResults.Stream(file, MediaTypeNames.Application.Zip, $"{export.FileStem}.zip");
    }

    private static async Task<(DayExport Export, byte[] Workbook)> WriteAsync(ExportRequest request)
    {
        var language = Languages.Parse(request.Language);
        var day = await request.Optimisations.GetSettledAsync(request.Id, request.Cancellation);
        var export =
            new DayExport(day, [.. await request.Pictures.ListAsync(request.Id, request.Cancellation)], language);
        using var lease = request.Memory.Open();
        lease.Need((long)BytesPerRow * (day.Plan.Orders.Count + day.Plan.Vans.Count));
        return (export, await OwnThread.RunAsync(export.Write, request.Cancellation));
    }

    private sealed record ExportRequest(
        [FromRoute(Name = "id")] Guid Id,
        [FromQuery(Name = "language")] string? Language,
        Optimisations Optimisations,
        DayPictureLedger Pictures,
        MemoryGate Memory,
        CancellationToken Cancellation);
}
