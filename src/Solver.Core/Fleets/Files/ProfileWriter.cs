using System.Text.Json;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files;

/// <summary>Writes a table as an entry of <c>matrices</c>, as <see cref="ProfileParser"/> reads it.</summary>
internal static class ProfileWriter
{
    public static void Write(Utf8JsonWriter json, TravelTable table)
    {
        json.WriteStartObject(table.Name);
        if (table.SpeedFactors is null && table.Starts is not [0])
        {
            json.WriteObjects("periods", table.Starts.Index(), period =>
            {
                json.WriteNumber("from", period.Item);
                WriteMatrix(json, "durations", table.Side, leg => table.Seconds[(leg * table.Layers) + period.Index]);
            });
        }
        else
        {
            WriteMatrix(json, "durations", table.Side, leg => table.Seconds[leg]);
        }

        if (table.SpeedFactors is { } factors)
        {
            json.WriteObjects("traffic", table.Starts.Zip(factors), period =>
            {
                json.WriteNumber("from", period.First);
                json.WriteNumber("speed_factor", period.Second);
            });
        }

        if (table.Metres is { } metres)
        {
            WriteMatrix(json, "distances", table.Side, leg => metres[leg]);
        }

        if (table.Costs is { } costs)
        {
            WriteMatrix(json, "costs", table.Side, leg => costs[leg]);
        }

        json.WriteEndObject();
    }

    /// <summary>A row to a line, and flushed after each, so that a large matrix never exists as text.</summary>
    private static void WriteMatrix(Utf8JsonWriter json, string key, int side, Func<int, int> entryOf)
    {
        json.WriteStartArray(key);
        for (var from = 0; from < side; from++)
        {
            var entries = Enumerable.Range(from * side, side).Select(leg => JsonWriting.TextOfLeg(entryOf(leg)));
            json.WriteRawValue($"\n[{string.Join(',', entries)}]", skipInputValidation: true);
            json.Flush();
        }

        json.WriteEndArray();
    }
}
