using Solver.Cli.Shell;
using Solver.Core.Rounds;

namespace Solver.Cli.Solving;

/// <summary>Prints a round's route step by step, as the replay drives it.</summary>
internal static class RoundExplanation
{
    /// <summary>Prints the route as far as it is legal, and then the jobs that it leaves out.</summary>
    public static void Print(Round round, RoundSolution solution, Terminal terminal)
    {
        var jobs = round.Jobs.ToDictionary(job => job.Id);
        ulong[] order = [.. solution.Steps.Select(step => step.JobId).OfType<ulong>()];
        var left = round.Courier.Shift.Start;
        if (round.IsEstimated)
        {
            terminal.Result("The travel times are estimates.");
        }

        terminal.Result(Row("step", "drive", "arrival", "wait", "service", "departure", "stop"));
        foreach (var (index, step) in (order is [] ? [] : RoundReplay.Drive(round, order)).Index())
        {
            var stop = step.JobId is { } id ? Describe(jobs[id]) : step.Kind.ToString().ToLowerInvariant();
            terminal.Result(
                Row(index, step.Arrival - left, step.Arrival, step.Waiting, step.Service, step.Departure, stop));
            left = step.Departure;
        }

        foreach (var job in solution.Unassigned)
        {
            terminal.Result($"unassigned: job {job.Id}{(job.Reason is null ? "" : $": {job.Reason}")}");
        }
    }

    private static string Describe(DeliveryJob job) =>
        $"job {job.Id}{(job.Description is null ? "" : $" ({job.Description})")}"
        + string.Concat(job.Windows.Select(window => $" [{window.Start}, {window.End}]"));

    private static string Row(
        object step, object drive, object arrival, object wait, object service, object departure, string stop) =>
        $"{step,4}  {drive,7}  {arrival,10}  {wait,7}  {service,7}  {departure,10}  {stop}";
}
