using System.Text.Json;
using Solver.Core.Fleets;
using Solver.Core.Fleets.Files;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>
/// Writes a fleet's solution in VROOM's output format. Solver's own are each unassigned task's <c>reason</c>, and the
/// summary's <c>objective</c>, <c>dawn</c> and <c>cost_of_changes</c>, by which two files can be ranked.
/// </summary>
public static class FleetSolutionWriter
{
    /// <summary>Writes UTF-8 JSON, and leaves the stream open.</summary>
    public static void Write(Stream stream, FleetSolution solution)
    {
        using (var json = JsonWriting.Open(stream, indented: true))
        {
            json.WriteStartObject();
            json.WriteNumber("code", 0);
            WriteSummary(json, solution);
            json.WriteObjects("unassigned", solution.Unassigned, task => WriteUnassigned(json, task));
            json.WriteObjects("routes", solution.Routes, route => WriteRoute(json, route));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteSummary(Utf8JsonWriter json, FleetSolution solution)
    {
        json.WriteStartObject("summary");
        json.WriteNumber("routes", solution.Routes.Count);
        json.WriteNumber("unassigned", solution.Unassigned.Count);
        WriteTotals(json, solution.Routes);
        json.WriteString("objective", solution.Objective.Word());
        json.WriteNumber("dawn", solution.Dawn);
        json.WriteNumberIfAny("cost_of_changes", solution.CostOfChanges == 0 ? null : solution.CostOfChanges);
        json.WriteStartObject("computing_times");
        json.WriteNumber("loading", solution.ComputingTimes.Loading);
        json.WriteNumber("solving", solution.ComputingTimes.Solving);
        json.WriteNumber("routing", 0);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteUnassigned(Utf8JsonWriter json, UnassignedTask task)
    {
        json.WriteNumber("id", task.Task.Id);
        json.WriteString("type", task.Task.Type.Word());
        json.WriteText("description", task.Description);
        json.WritePlace("location", task.Place);
        json.WriteText("reason", task.Reason);
    }

    private static void WriteRoute(Utf8JsonWriter json, FleetRoute route)
    {
        json.WriteNumber("vehicle", route.VehicleId);
        json.WriteText("description", route.Description);
        WriteTotals(json, [route]);

        // VROOM gives an open start the place of the first task, and an open end that of the last.
        var tasks = route.Steps.Where(step => step.Type.IsTask());
        json.WriteObjects("steps", route.Steps, step => WriteStep(json, step.Type switch
        {
            StepType.Start => step with { Place = step.Place ?? tasks.FirstOrDefault()?.Place },
            StepType.End => step with { Place = step.Place ?? tasks.LastOrDefault()?.Place },
            _ => step,
        }));
    }

    private static void WriteStep(Utf8JsonWriter json, FleetStep step)
    {
        json.WriteString("type", step.Type.Word());
        if (step.Id is { } id)
        {
            json.WriteNumber("id", id);
            if (step.Type.IsTask())
            {
                json.WriteNumber("job", id); // The older name, which many clients still read.
            }
        }

        json.WriteText("description", step.Description);
        json.WritePlace("location", step.Place);
        json.WriteNumber("arrival", step.Arrival);
        json.WriteNumbersIfAny("load", step.Load);
        json.WriteNumberIfAny("distance", step.Distance);
        json.WriteTimes(step.Waiting, step.Setup, step.Service, step.Driving);
    }

    private static void WriteTotals(Utf8JsonWriter json, IReadOnlyList<FleetRoute> routes)
    {
        var steps = routes.SelectMany(route => route.Steps).ToList();
        var ends = routes.Select(route => route.Steps[^1]).ToList();
        var delivery = SumOf(routes.Select(route => route.Delivery));
        var hasDistances = ends.Count > 0 && ends.TrueForAll(end => end.Distance is not null);
        json.WriteNumber("cost", routes.Sum(route => route.Cost));
        json.WriteNumber("priority", routes.Sum(route => route.Priority));
        json.WriteNumbersIfAny("delivery", delivery);
        json.WriteNumbersIfAny("amount", delivery); // The older name, again.
        json.WriteNumbersIfAny("pickup", SumOf(routes.Select(route => route.Pickup)));
        json.WriteNumberIfAny("distance", hasDistances ? ends.Sum(end => end.Distance) : null);
        json.WriteTimes(
            steps.Sum(step => step.Waiting),
            steps.Sum(step => step.Setup),
            steps.Sum(step => step.Service),
            ends.Sum(end => end.Driving));
    }

    private static IReadOnlyList<long> SumOf(IEnumerable<IReadOnlyList<long>> loads) => loads.DefaultIfEmpty([])
        .Aggregate((sum, load) => [.. sum.Zip(load, (first, second) => first + second)]);
}
