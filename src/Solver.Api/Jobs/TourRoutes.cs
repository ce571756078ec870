using System.ComponentModel;
using System.IO.Compression;
using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.OpenApi;
using Solver.Api.Common;
using Solver.Api.Common.Vroom;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Jobs;

/// <summary>A job's results: its inputs, their tours, and how those improved.</summary>
internal static class TourRoutes
{
    public static RouteGroupBuilder MapTourRoutes(this RouteGroupBuilder jobs)
    {
        var job = jobs.MapGroup("{id:guid}").WithTags("Tours").ProducesProblem(StatusCodes.Status404NotFound);
        job.MapGet("outputs.zip", OutputsAsync).WithName("getOutputs").WithSummary("Download the best tours so far")
            .Produces<Stream>(contentType: MediaTypeNames.Application.Zip);
        job.MapGet("history", JobHistoryAsync).WithName("getJobHistory")
            .WithSummary("List every improvement, oldest first");

        var input = job.MapGroup("inputs/{number:int}");
        input.MapGet("", InputAsync).WithName("getInput").WithSummary("Get one input");
        input.MapGet("history", InputHistoryAsync).WithName("getInputHistory")
            .WithSummary("List one input's improvements");
        input.MapGet("tour", TourAsync).WithName("getTour")
            .WithSummary("Download one tour: a city's in the contest's format, others in VROOM's")
            .Produces<VroomSolution>()
            .AddOpenApiOperationTransformer((operation, _, _) =>
            {
                // Produces() allows only one type for a status.
                var text = new OpenApiMediaType { Schema = new OpenApiSchema { Type = JsonSchemaType.String } };
                operation.Responses!["200"].Content![MediaTypeNames.Text.Plain] = text;
                return Task.CompletedTask;
            });
        return jobs;
    }

    private static async Task<FileStreamHttpResult> OutputsAsync(
        Guid id, HttpResponse response, JobReader jobs, Store store, CancellationToken cancellation)
    {
        await jobs.GetAsync(id, cancellation);
        var solved = await store.ReadAsync(
            db => db.Inputs.Where(input => input.JobId == id && input.BestTime != null).OrderBy(input => input.Number)
                .Select(input => new { input.Id, input.OutputName }).ToListAsync(cancellation),
            cancellation);

        // Made whole before it is sent, so that a failure is an error and not a short archive.
        var file = ScratchFile.CreateFor(response);
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var input in solved)
            {
                var tour = await store.LoadSolutionAsync(input.Id, null, cancellation) ?? throw Refusals.NoJob(id);
                using var entry = zip.CreateEntry(input.OutputName, CompressionLevel.Fastest).Open();
                FileKinds.WriteSolution(entry, tour);
            }
        }

        file.Position = 0;
        return TypedResults.Stream(file, MediaTypeNames.Application.Zip, "outputs.zip");
    }

    private static async Task<List<Improvement>> JobHistoryAsync(
        Guid id, JobReader jobs, CancellationToken cancellation) =>
        await jobs.HistoryAsync(await jobs.GetAsync(id, cancellation), _ => true, cancellation);

    private static async Task<InputView> InputAsync(
        Guid id, int number, JobReader jobs, CancellationToken cancellation) =>
        InputOf(await jobs.GetAsync(id, cancellation), number);

    private static async Task<List<Improvement>> InputHistoryAsync(
        Guid id, int number, JobReader jobs, CancellationToken cancellation)
    {
        var job = await jobs.GetAsync(id, cancellation);
        var input = InputOf(job, number);
        return await jobs.HistoryAsync(job, tour => tour.Input.Number == input.Number, cancellation);
    }

    private static async Task<FileStreamHttpResult> TourAsync(
        Guid id,
        int number,
        [Description("The time of an earlier best; without it, the best.")] long? time,
        [Description("Chooses among a round's tours of one time; without it, that which drives least.")] long? driving,
        Store store,
        CancellationToken cancellation)
    {
        var input = await store.FindInputAsync(id, number, cancellation) ?? throw Refusals.NoInput(id, number);
        var tour = await store.LoadSolutionAsync(input.Id, time, driving, cancellation)
            ?? throw NoSuchTour(input, time);
        var text = new MemoryStream();
        FileKinds.WriteSolution(text, tour);
        text.Position = 0;
        return TypedResults.Stream(text, ProblemKinds.Of(tour).MediaTypeOf(tour), input.OutputName);
    }

    private static RefusalException NoSuchTour(InputRow input, long? time) =>
        time is not null && ProblemKinds.Named(input.Kind)?.MostStoredSolutions is { } most
            ? Refusals.NotFound(
                new Message(
                    "input.solutionNotKept",
                    $"{input.Name} keeps its latest {most} solutions, and none of them has the value {time}."))
            : Refusals.NoTour(input.Name, time);

    private static InputView InputOf(JobView job, int number) =>
        job.Inputs.FirstOrDefault(input => input.Number == number) ?? throw Refusals.NoInput(job.Id, number);
}
