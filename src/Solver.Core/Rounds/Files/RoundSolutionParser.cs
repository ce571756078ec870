namespace Solver.Core.Rounds.Files;

/// <summary>VROOM's output for one vehicle.</summary>
internal static class RoundSolutionParser
{
    /// <summary>With a round, the solution must be legal there.</summary>
    public static RoundSolution Parse(JsonPart root, Round? round)
    {
        var routes = root.Required("routes", root["jobs"] is null ? null : "this is a round, not its solution");
        var route = routes.Items.Count <= 1
            ? routes.Items.SingleOrDefault()
            : throw routes.Error($"there are {routes.Items.Count}, but a round has one");
        var solution = new RoundSolution(
            route?["vehicle"]?.Id() ?? 0,
            [.. (route?.Required("steps").Items ?? []).Select(StepOf)],
            [.. (root["unassigned"]?.Items ?? []).Select(UnassignedOf)])
        {
            Description = route?["description"]?.String(),
            LatestDeparture = route?["latest_departure"]?.Seconds(),
        };
        return round is not null && RoundReplay.FindFault(round, solution) is { } fault
            ? throw root.Error(fault)
            : solution;
    }

    private static RoundStep StepOf(JsonPart step)
    {
        var kind = step.Required("type").String() switch
        {
            "start" => StepKind.Start,
            "job" => StepKind.Job,
            "end" => StepKind.End,
            _ => throw step.Required("type").Mismatch("start, job or end"),
        };
        return new(kind, SecondsOf(step.Required("arrival")))
        {
            JobId = kind == StepKind.Job ? step.Required("id").Id() : null,
            Place = RoundParser.PlaceOf(step, "location"),
            Description = step["description"]?.String(),
            Waiting = step["waiting_time"] is { } waiting ? SecondsOf(waiting) : 0,
            Service = step["service"] is { } service ? SecondsOf(service) : 0,
            ClaimsOnlyArrival = step["waiting_time"] is null || step["service"] is null,
        };
    }

    /// <summary>Bounded, so that no sum over a route's steps overflows.</summary>
    private static long SecondsOf(JsonPart time) =>
        time.Seconds() is > -RoundLimits.EndOfTime and < RoundLimits.EndOfTime and var seconds
            ? seconds
            : throw time.Mismatch("a time in seconds");

    private static UnassignedJob UnassignedOf(JsonPart job) => new(job.Required("id").Id())
    {
        Place = RoundParser.PlaceOf(job, "location"),
        Description = job["description"]?.String(),
        Reason = job["reason"]?.String(),
    };
}
