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
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;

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
            : throw Refusals.BadRequest(
                new Message("request.badKey", $"An idempotency key is 1 to {LongestKey} printable ASCII characters."));

    private static async Task<Results<Accepted<JobAccepted>, ProblemHttpResult>> SubmitAsync(
        HttpContext http,
        Limits limits,
        Submissions submissions,
        [Description("From the start of this request to the deadline, such as 90s or 1h; 30m if left out.")]
        string? time,
        [Description("Stop searching an input once its lower bound is within this percentage of its tour.")]
        string? gap,
        [Description("Stop searching an input after this long without a gain, such as 20s, summed over threads.")]
        string? patience,
        [Description("What lists and dashboards call the job.")]
        string? name,
        [FromQuery, Description("Words to find the job by. Repeat the parameter, or separate them by commas.")]
        string[]? label,
        [FromHeader(Name = "Idempotency-Key"), Description("Makes a repeat give the same job, or resume its upload.")]
        string? key)
    {
        var duration = time is null ? Limits.DefaultTime : limits.ParseTime(time);
        var job = new NewJob(duration, ParseRules(gap, patience))
        {
            IdempotencyKey = CheckKey(key),
            Name = JobNames.ParseName(name),
            Labels = JobNames.ParseLabels(label),
        };
        await using var body = new RequestBody(http, limits.UploadBytes, limits.LongestPause);
        var parts = new UploadParts(BoundaryOf(http.Request), body);
        var outcome = await submissions.ReceiveAsync(parts, job);
        if (outcome.Refusal is not { } refusal)
        {
            List<Message> notices = [.. IgnoredParameters.NoticesFor(http), .. outcome.Notices];
            var accepted = new JobAccepted(outcome.JobId!.Value, notices.ConvertAll(notice => notice.Text))
            {
                NoticeMessages = notices,
            };
            return TypedResults.Accepted($"{http.Request.PathBase}/api/jobs/{accepted.Id}", accepted);
        }

        RetryAfterHeader.Set(http.Response, refusal);
        KeyValuePair<string, object?>[] extensions = outcome.JobId is { } id ? [new("id", id)] : [];
        return ProblemAnswers.Of(refusal.StatusCode, ProblemAnswers.CauseOf(refusal), extensions);
    }

    private static StoppingRules ParseRules(string? gap, string? patience) => new()
    {
        GapPercent = gap is null ? null : ParseGap(gap),
        Patience = patience is null ? null : ParsePatience(patience),
    };

    private static double ParseGap(string gap) => Percentage.TryParse(gap, out var percent)
        ? percent
        : throw Refusals.BadRequest(
            new Message("request.badGap", $"'{gap}' is not a valid gap: {Percentage.HintMessage}."));

    private static TimeSpan ParsePatience(string patience) => Duration.TryParse(patience, out var time)
        ? time
        : throw Refusals.BadRequest(
            new Message("request.badPatience", $"'{patience}' is not a valid patience: {Duration.HintMessage}."));

    private static string BoundaryOf(HttpRequest request)
    {
        if (MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            && type.MediaType.Equals(MediaTypeNames.Multipart.FormData, StringComparison.OrdinalIgnoreCase)
            && HeaderUtilities.RemoveQuotes(type.Boundary).Value is { Length: > 0 and <= LongestBoundary } boundary)
        {
            return boundary;
        }

        throw new RefusalException(
            new Message("upload.wantsForm", "Send the inputs as multipart/form-data, in the field 'files'."),
            StatusCodes.Status415UnsupportedMediaType);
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
