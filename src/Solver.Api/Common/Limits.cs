using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Api.Common;

/// <summary>What the API accepts. docs/api.md states the same.</summary>
internal sealed record Limits
{
    public static readonly TimeSpan DefaultTime = TimeSpan.FromMinutes(30);

    /// <summary>A hundred of the largest inputs take 22.5 GB.</summary>
    public long UploadBytes { get; init; } = 32_000_000_000;

    /// <summary>The unpacked sizes, of a file and of an archive.</summary>
    public ArchiveLimits Unpacked { get; init; } = new();

    /// <summary>
    /// Once this much of an archive has come, its entries are taken as they arrive. A smaller one is soon whole, and
    /// its inputs are then numbered in the order of their names.
    /// </summary>
    public long SmallArchiveBytes { get; init; } = 8_000_000;

    public int InputsPerJob { get; init; } = 1000;

    public TimeSpan LongestTime { get; init; } = TimeSpan.FromHours(24);

    /// <summary>
    /// Bounds the memory: each holds at most two cities and their packed forms, 150 MB.
    /// </summary>
    public int UploadsAtOnce { get; init; } = 4;

    /// <summary>Requests for one problem each. Every one of them polls the store while it waits.</summary>
    public int SolvesAtOnce { get; init; } = 64;

    /// <summary>Previews, imports and exports. Each keeps a processor busy while it runs.</summary>
    public int SheetsAtOnce { get; init; } = Math.Max(8, 2 * Environment.ProcessorCount);

    /// <summary>For so long after this process starts, a request waits for a worker that may start too.</summary>
    public TimeSpan WorkerStartup { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>An upload that sends nothing for this long has lost its connection.</summary>
    public TimeSpan LongestPause { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>
    /// How long past its time a day's search, or an admitted request for one problem, waits for a first solution.
    /// </summary>
    public TimeSpan FirstSolutionGrace { get; init; } = TimeSpan.FromSeconds(30);

    /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">It is no duration.</exception>
    public static TimeSpan ParseDuration(string text) => Duration.TryParse(text, out var time)
        ? time
        : throw Refusals.BadRequest(
            new Message("request.badTime", $"'{text}' is not a valid time: {Duration.HintMessage}."));

    /// <summary>Reads the <c>time</c> of a request.</summary>
    /// <exception cref="Microsoft.AspNetCore.Http.BadHttpRequestException">It is no duration, or too long.</exception>
    public TimeSpan ParseTime(string text)
    {
        var time = ParseDuration(text);
        return time <= LongestTime ? time : throw TooLong();
    }

    public Exception TooLong() => Refusals.BadRequest(
        new Message("job.tooLong", $"A job can have at most {Duration.Format(LongestTime)} to run."));
}
