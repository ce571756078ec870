using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Solver.Api.Common;
using Solver.Api.Jobs.Uploads;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Jobs;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Jobs;

/// <summary>The query parameters that narrow the list of jobs. A job must meet all that are given.</summary>
internal sealed class JobFilter
{
    private static readonly string[] MomentFormats =
        ["yyyy-MM-dd", "yyyy-MM-dd'T'HH:mmK", "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK"];

    [FromQuery(Name = "idempotencyKey")]
    [Description("Only the job that was submitted with this key.")]
    public string? IdempotencyKey { get; init; }

    [FromQuery(Name = "name")]
    [Description("A part of the job's name, or of the name of one of its inputs.")]
    public string? Name { get; init; }

    [FromQuery(Name = "label")]
    [Description("The job has all of these labels.")]
    public string[]? Labels { get; init; }

    [FromQuery(Name = "state")]
    [Description("The job is in one of these: queued, running, finished or cancelled.")]
    public string[]? States { get; init; }

    [FromQuery(Name = "since")]
    [Description("It was submitted then or later: 2027-01-31, or 2027-01-31T09:00:00Z.")]
    public string? Since { get; init; }

    [FromQuery(Name = "before")]
    [Description("It was submitted earlier. A time without an offset is in UTC.")]
    public string? Before { get; init; }

    /// <exception cref="RefusalException">A parameter cannot be understood.</exception>
    [SuppressMessage("Globalization", "CA1304", Justification = "The database compares the names.")]
    [SuppressMessage("Globalization", "CA1311", Justification = "The database compares the names.")]
    [SuppressMessage("Performance", "CA1862", Justification = "The database compares the names.")]
    public IQueryable<JobRow> ApplyTo(IQueryable<JobRow> jobs)
    {
        if (SubmitRoute.CheckKey(IdempotencyKey) is { } key)
        {
            jobs = jobs.Where(job => job.IdempotencyKey == key);
        }

        // Both sides are lowered by the database, since SQLite does so only from A to Z.
        if (JobNames.ParseName(Name) is { } part)
        {
            jobs = jobs.Where(job => job.Name!.ToLower().Contains(EF.Parameter(part).ToLower())
                || job.Inputs.Any(input => input.Name.ToLower().Contains(EF.Parameter(part).ToLower())));
        }

        foreach (var text in JobNames.ParseLabels(Labels))
        {
            jobs = jobs.Where(job => job.Labels.Any(label => label.Text == text));
        }

        if (JobNames.Split(States).Select(ParseState).ToList() is { Count: > 0 } states)
        {
            jobs = jobs.Where(job => states.Contains(job.State));
        }

        if (ParseMoment(Since) is { } since)
        {
            jobs = jobs.Where(job => job.CreatedAt >= since);
        }

        return ParseMoment(Before) is { } before ? jobs.Where(job => job.CreatedAt < before) : jobs;
    }

    private static JobState ParseState(string text) =>
        Enum.GetNames<JobState>().Contains(text, StringComparer.OrdinalIgnoreCase)
            ? Enum.Parse<JobState>(text, ignoreCase: true)
            : throw Refusals.BadRequest(
                new Message(
                    "request.badState",
                    $"'{PlainText.Of(text)}' is not a job's state. Choose queued, running, finished or cancelled."));

    private static DateTime? ParseMoment(string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        // The + of an offset arrives as a space unless it was escaped.
        var spelt = text.Replace(' ', '+');
        var culture = CultureInfo.InvariantCulture;
        return DateTimeOffset.TryParseExact(spelt, MomentFormats, culture, DateTimeStyles.AssumeUniversal, out var read)
            ? read.UtcDateTime
            : throw Refusals.BadRequest(
                new Message(
                    "request.badMoment",
                    $"'{PlainText.Of(text)}' is not a date. Write it as 2027-01-31, or as 2027-01-31T09:00:00Z."));
    }
}
