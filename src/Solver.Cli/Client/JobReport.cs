using Solver.Api.Contracts;
using Solver.Cli.Progress;
using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Jobs;
using Solver.Jobs.Storage.Rows;

namespace Solver.Cli.Client;

/// <summary>The service's jobs, for standard output.</summary>
internal static class JobReport
{
    public static InputStatus ToStatus(this InputView input) => new(input.Name)
    {
        State = input.State,
        Kind = EarlierRows.KindOf(input.Kind, input.Customers, input.Periods),
        Rows = input.Rows,
        Columns = input.Columns,
        Customers = input.Customers,
        Periods = input.Periods,
        Unassigned = input.Unassigned,
        FirstTime = input.FirstTime,
        BestTime = input.BestTime,
        BestDriving = input.BestDriving,
        BestSortKey = input.BestSortKey,
        TimeIsCost = input.TimeIsCost,
        LowerBound = input.LowerBound,
        Error = input.Error,
        SearchSinceGain = TimeSpan.FromSeconds(input.SecondsSinceGain),
        StartsAtBest = input.StartsAtBest,
        Work = input.Work,
        Spent = TimeSpan.FromSeconds(input.SpentSeconds),
    };

    public static string Describe(SetAsideWorker worker) => $"worker {worker.Name} is set aside: {worker.Reason}";

    public static void Print(Terminal terminal, JobView job, bool json)
    {
        if (json)
        {
            terminal.Answer(job);
            return;
        }

        var left = StatusText.Clock(TimeSpan.FromSeconds(job.SecondsLeft));
        var running = job.EndedAt is null ? $", {left} left, {Plural.Of(job.Workers, "worker")}" : "";
        terminal.Result($"Job {job.Id}: {Name(job.State)}{running}{(job.Uploading ? ", still uploading" : "")}");
        if (TitleOf(job.Name, job.Labels) is not "" and var title)
        {
            terminal.Result(title);
        }

        var errors = job.Inputs.Select(input => input.Error).Prepend(job.Error).OfType<string>();
        foreach (var trouble in job.SetAside.Select(Describe).Concat(errors))
        {
            terminal.Result(trouble);
        }

        RunReport.Print(terminal, [.. job.Inputs.Select(ToStatus)]);
    }

    public static void Print(Terminal terminal, JobPage page, bool json)
    {
        if (json)
        {
            terminal.Answer(page);
            return;
        }

        foreach (var job in page.Jobs)
        {
            var line = $"{job.Id}  {job.CreatedAt.ToLocalTime():yyyy-MM-dd HH:mm}  {Name(job.State),-9}  "
                + $"{job.SolvedCount} of {Plural.Of(job.InputCount, "input")} with a tour, {job.ProvenCount} proven  "
                + TitleOf(job.Name, job.Labels);
            terminal.Result(line.TrimEnd());
        }

        var shown = page.Jobs.Count < page.Total ? $"Page {page.Page} has {page.Jobs.Count} of " : "";
        terminal.Note($"{shown}{Plural.Of(page.Total, "job")}");
    }

    private static string TitleOf(string? name, IReadOnlyList<string> labels) =>
        string.Join(' ', labels.Select(label => $"[{label}]").Prepend(name)).Trim();

    private static string Name(JobState state) => state.ToString().ToLowerInvariant();
}
