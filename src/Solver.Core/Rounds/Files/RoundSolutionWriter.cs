using System.Text.Json;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>
/// Writes a round's solution in VROOM's output format. There <c>duration</c> is driving alone; <c>cost</c> is what
/// Solver minimises, the seconds until the return. <c>latest_departure</c> is Solver's own.
/// </summary>
public static class RoundSolutionWriter
{
    /// <summary>Writes UTF-8 JSON, and leaves the stream open.</summary>
    /// <param name="stream">Where to.</param>
    /// <param name="solution">What.</param>
    /// <param name="lowerBound">
    /// If given, the summary gets <c>lowerBound</c> and <c>proven</c>. Since 0 also stands for no bound, it proves no
    /// solution that leaves jobs out.
    /// </param>
    public static void Write(Stream stream, RoundSolution solution, long? lowerBound = null)
    {
        var mayBeNone = lowerBound == 0 && solution.Unassigned.Count > 0;
        Write(stream, solution, lowerBound, !mayBeNone && Optimality.IsProven(lowerBound, solution.Time));
    }

    /// <summary>Like <see cref="Write(Stream, RoundSolution, long?)"/>, and always with both fields.</summary>
    /// <param name="stream">Where to.</param>
    /// <param name="solution">What.</param>
    /// <param name="lowerBound">Null if there is none, which is written as 0 and proves nothing.</param>
    public static void WriteWithBound(Stream stream, RoundSolution solution, long? lowerBound) =>
        Write(stream, solution, lowerBound ?? 0, Optimality.IsProven(lowerBound, solution.Time));

    private static void Write(Stream stream, RoundSolution solution, long? lowerBound, bool isProven)
    {
        using (var json = JsonWriting.Open(stream, indented: true))
        {
            json.WriteStartObject();
            json.WriteNumber("code", 0);
            WriteSummary(json, solution, lowerBound, isProven);
            json.WriteObjects("unassigned", solution.Unassigned, job =>
            {
                json.WriteNumber("id", job.Id);
                json.WriteString("type", "job");
                json.WriteText("description", job.Description);
                json.WritePlace("location", job.Place);
                json.WriteText("reason", job.Reason);
            });
            json.WriteObjects<RoundSolution>(
                "routes", solution.Steps.Count > 0 ? [solution] : [], route => WriteRoute(json, route));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteSummary(Utf8JsonWriter json, RoundSolution solution, long? lowerBound, bool isProven)
    {
        json.WriteStartObject("summary");
        json.WriteNumber("routes", Math.Sign(solution.Steps.Count));
        json.WriteNumber("unassigned", solution.Unassigned.Count);
        WriteTotals(json, solution);
        if (lowerBound is { } bound)
        {
            json.WriteNumber("lowerBound", bound);
            json.WriteBoolean("proven", isProven);
        }

        json.WriteEndObject();
    }

    private static void WriteRoute(Utf8JsonWriter json, RoundSolution solution)
    {
        json.WriteNumber("vehicle", solution.VehicleId);
        json.WriteText("description", solution.Description);
        WriteTotals(json, solution);
        if (solution.LatestDeparture is { } latest)
        {
            json.WriteNumber("latest_departure", latest);
        }

        var driving = 0L;
        var left = solution.Steps[0].Arrival;
        json.WriteObjects("steps", solution.Steps, step =>
        {
            driving += step.Arrival - left;
            left = step.Departure;
            json.WriteString("type", step.Kind.ToString().ToLowerInvariant());
            if (step.JobId is { } id)
            {
                json.WriteNumber("id", id);
                json.WriteNumber("job", id); // The older name, which many clients still read.
            }

            json.WriteText("description", step.Description);
            json.WritePlace("location", step.Place);
            json.WriteNumber("arrival", step.Arrival);
            json.WriteTimes(step.Waiting, setup: 0, step.Service, driving);
        });
    }

    private static void WriteTotals(Utf8JsonWriter json, RoundSolution solution)
    {
        var waiting = solution.Steps.Sum(step => step.Waiting);
        var service = solution.Steps.Sum(step => step.Service);
        json.WriteNumber("cost", solution.Time);
        json.WriteNumber("priority", 0);
        json.WriteTimes(waiting, setup: 0, service, solution.Driving);
    }
}
