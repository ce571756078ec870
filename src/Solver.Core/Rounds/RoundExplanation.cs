namespace Solver.Core.Rounds;

/// <summary>Tells a round's route step by step, as the replay drives it.</summary>
internal static class RoundExplanation
{
    /// <summary>The route as far as it is legal, how late it may leave, and the jobs left out.</summary>
    public static IEnumerable<string> Lines(Round round, RoundSolution solution)
    {
        var jobs = round.Jobs.ToDictionary(job => job.Id);
        ulong[] order = [.. solution.Steps.Select(step => step.JobId).OfType<ulong>()];
        var left = round.Courier.Shift.Start;
        if (round.IsEstimated)
        {
            yield return "The travel times are estimates.";
        }

        yield return Row("step", "drive", "arrival", "wait", "service", "departure", "stop");
        foreach (var (index, step) in (order is [] ? [] : RoundReplay.Drive(round, order)).Index())
        {
            var stop = step.JobId is { } id ? Describe(jobs[id]) : step.Kind.ToString().ToLowerInvariant();
            yield return Row(
                index, step.Arrival - left, step.Arrival, step.Waiting, step.Service, step.Departure, stop);
            left = step.Departure;
        }

        // What follows is worked out anew, since a file need not say it.
        var stated = round.FindFault(solution) is null ? (RoundSolution)round.Restate(solution) : solution;
        if (order is not [] && RoundReplay.LatestDeparture(round, order) is { } latest)
        {
            yield return DescribeDeparture(round, latest);
        }

        foreach (var job in stated.Unassigned)
        {
            yield return $"unassigned: job {job.Id}{(job.Reason is null ? "" : $": {job.Reason}")}";
        }
    }

    private static string DescribeDeparture(Round round, long latest)
    {
        var clock = latest < TimeSpan.SecondsPerDay ? $" ({TimeSpan.FromSeconds(latest):c})" : "";
        var spare = latest - round.Courier.Shift.Start;
        return spare == 0
            ? $"latest departure: {latest}{clock}, the start of the shift"
            : $"latest departure: {latest}{clock}; leaving up to {spare} s later gives the same return";
    }

    private static string Describe(DeliveryJob job) =>
        $"job {job.Id}{(job.Description is null ? "" : $" ({job.Description})")}"
        + string.Concat(job.Windows.Select(window => $" [{window.Start}, {window.End}]"));

    private static string Row(
        object step, object drive, object arrival, object wait, object service, object departure, string stop) =>
        $"{step,4}  {drive,7}  {arrival,10}  {wait,7}  {service,7}  {departure,10}  {stop}";
}
