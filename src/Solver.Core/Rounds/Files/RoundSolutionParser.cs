using System.Text.Json;
using Solver.Core.Messages;
using Solver.Core.Routing.Json;

namespace Solver.Core.Rounds.Files;

/// <summary>VROOM's output for one vehicle.</summary>
internal static class RoundSolutionParser
{
    /// <summary>Whether it is shaped as a round's solution, and names no objective as a fleet's does.</summary>
    public static bool Recognises(JsonPart root)
    {
        var namesObjective = root["summary"] is { Kind: JsonTokenType.StartObject } summary
            && summary["objective"] is not null;
        var routes = root["routes"]?.Items ?? [];
        var steps = routes.SelectMany(route => route["steps"]?.Items ?? []);
        return !namesObjective
            && routes.Count <= 1
            && !steps.Any(step => step["type"]?.String() is "pickup" or "delivery" or "break");
    }

    /// <summary>With a round, the solution must be legal there.</summary>
    public static RoundSolution Parse(JsonPart root, Round? round)
    {
        var hint = root["jobs"] is null ? null : new Message("solution.isRound", "this is a round, not its solution");
        var routes = root.Required("routes", hint);
        var route = routes.Items.Count <= 1
            ? routes.Items.SingleOrDefault()
            : throw routes.Error(
                new Message("solution.severalRoutes", $"there are {routes.Items.Count}, but a round has one"));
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
            _ => throw step.Required("type").Mismatch(new Message("solution.wantsStepType", "start, job or end")),
        };
        return new(kind, step.Required("arrival").ClaimedSeconds())
        {
            JobId = kind == StepKind.Job ? step.Required("id").Id() : null,
            Place = step.Place("location"),
            Description = step["description"]?.String(),
            Waiting = step["waiting_time"] is { } waiting ? waiting.ClaimedSeconds() : 0,
            Service = step["service"] is { } service ? service.ClaimedSeconds() : 0,
            ClaimsOnlyArrival = step["waiting_time"] is null || step["service"] is null,
        };
    }

    private static UnassignedJob UnassignedOf(JsonPart job) => new(job.Required("id").Id())
    {
        Place = job.Place("location"),
        Description = job["description"]?.String(),
        Reason = job["reason"]?.String(),
    };
}
