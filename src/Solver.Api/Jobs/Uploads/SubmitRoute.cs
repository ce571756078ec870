using System.ComponentModel;
using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.Net.Http.Headers;
using Microsoft.OpenApi;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Formats;
using Solver.Core.Passes;

namespace Solver.Api.Jobs.Uploads;

/// <summary>
/// The route that makes a job. Whatever can be refused from the headers is refused before the body is read.
/// </summary>
internal static class SubmitRoute
{
    private const int LongestKey = 200;
    private const int LongestBoundary = 128;

    public static RouteGroupBuilder MapSubmitRoute(this RouteGroupBuilder jobs)
    {
        jobs.MapPost("", SubmitAsync).WithTags("Jobs").WithName("submitJob").WithSummary("Submit inputs as one job")
            .WithDescription("Solving starts with the first complete input. The answer comes when the upload ends.")
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status409Conflict)
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status415UnsupportedMediaType)
            .ProducesProblem(StatusCodes.Status503ServiceUnavailable)
            .AddOpenApiOperationTransformer((operation, _, _) =>
            {
                operation.RequestBody = DescribeBody();
                return Task.CompletedTask;
            });
        return jobs;
    }

    public static string? CheckKey(string? key) =>
        key is null || (key.Length is > 0 and <= LongestKey && key.All(letter => letter is >= ' ' and <= '~'))
            ? key
            : throw Refusals.BadRequest($"An idempotency key is 1 to {LongestKey} printable ASCII characters.");

    private static async Task<Results<Accepted<JobAccepted>, ProblemHttpResult>> SubmitAsync(
        HttpContext http,
        Limits limits,
        Submissions submissions,
        [Description("From the start of this request to the deadline, such as 90s or 1h; 30m if left out.")]
        string? time,
        [Description("Stop on an input once its lower bound is within this percentage of its tour, such as 0.5.")]
        string? gap,
        [Description("Stop on an input after this much search without a gain, summed over the threads, such as 20s.")]
        string? patience,
        [FromHeader(Name = "Idempotency-Key"), Description("Makes a repeat give the same job, or resume its upload.")]
        string? key)
    {
        var duration = time is null ? Limits.DefaultTime : limits.ParseTime(time);
        var rules = ParseRules(gap, patience);
        await using var body = new RequestBody(http, limits.UploadBytes, limits.LongestPause);
        var parts = new UploadParts(BoundaryOf(http.Request), body);
        var outcome = await submissions.ReceiveAsync(parts, CheckKey(key), duration, rules);
        if (outcome.Refusal is not { } refusal)
        {
            return TypedResults.Accepted(
                $"{http.Request.PathBase}/api/jobs/{outcome.JobId}",
                new JobAccepted(outcome.JobId!.Value, outcome.Notices));
        }

        if (refusal.StatusCode == StatusCodes.Status503ServiceUnavailable)
        {
            http.Response.Headers.RetryAfter = "5";
        }

        KeyValuePair<string, object?>[] extensions = outcome.JobId is { } id ? [new("id", id)] : [];
        return TypedResults.Problem(refusal.Message, statusCode: refusal.StatusCode, extensions: extensions);
    }

    private static StoppingRules ParseRules(string? gap, string? patience) => new()
    {
        GapPercent = gap is null ? null : ParseGap(gap),
        Patience = patience is null ? null : ParsePatience(patience),
    };

    private static double ParseGap(string gap) => Percentage.TryParse(gap, out var percent)
        ? percent
        : throw Refusals.BadRequest($"'{gap}' is no gap: {Percentage.Hint}.");

    private static TimeSpan ParsePatience(string patience) => Duration.TryParse(patience, out var time)
        ? time
        : throw Refusals.BadRequest($"'{patience}' is no patience: {Duration.Hint}.");

    private static string BoundaryOf(HttpRequest request)
    {
        if (MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            && type.MediaType.Equals(MediaTypeNames.Multipart.FormData, StringComparison.OrdinalIgnoreCase)
            && HeaderUtilities.RemoveQuotes(type.Boundary).Value is { Length: > 0 and <= LongestBoundary } boundary)
        {
            return boundary;
        }

        throw new BadHttpRequestException(
            "Send the inputs as multipart/form-data, in the field 'files'.", StatusCodes.Status415UnsupportedMediaType);
    }

    private static OpenApiRequestBody DescribeBody()
    {
        var files = new OpenApiSchema
        {
            Type = JsonSchemaType.Array,
            Items = new OpenApiSchema { Type = JsonSchemaType.String, Format = "binary" },
            Description = "Inputs, gzipped inputs, or zip archives of them.",
        };
        var form = new OpenApiSchema
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema> { [UploadParts.Field] = files },
            Required = new HashSet<string> { UploadParts.Field },
        };
        var content = new Dictionary<string, OpenApiMediaType>
        {
            [MediaTypeNames.Multipart.FormData] = new() { Schema = form },
        };
        return new() { Required = true, Content = content };
    }
}
