using System.Text.Json;
using Solver.Core.Rounds;
using Solver.Core.Routing.Json;

namespace Solver.Core.Formats;

/// <summary>Writes a round as <see cref="RoundReader"/> reads it. Its places are numbered anew, without gaps.</summary>
public static class RoundWriter
{
    /// <summary>Writes UTF-8 JSON, and leaves the stream open.</summary>
    public static void Write(Stream stream, Round round)
    {
        using (var json = JsonWriting.Open(stream, indented: true))
        {
            json.WriteStartObject();
            if (round.IsEstimated)
            {
                json.WriteBoolean("estimated", true);
            }

            json.WriteObjects("vehicles", [round.Courier], courier => WriteCourier(json, courier, round.Times));
            json.WriteObjects("jobs", round.Jobs, job => WriteJob(json, job, round.Times));
            json.WriteStartObject("matrices");
            json.WriteStartObject("car");
            json.WriteObjects("periods", round.Times.Starts.Index(), period =>
            {
                json.WriteNumber("from", period.Item);
                WriteDurations(json, round.Times, period.Index);
            });
            json.WriteEndObject();
            json.WriteEndObject();
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteCourier(Utf8JsonWriter json, Courier courier, TravelTimes times)
    {
        json.WriteNumber("id", courier.Id);
        json.WriteTexts(courier.Description, courier.Contact);
        json.WritePlace("start", Renumber(courier.Start, times));
        json.WritePlace("end", Renumber(courier.End, times));
        json.WriteShift(courier.Shift);
    }

    private static void WriteJob(Utf8JsonWriter json, DeliveryJob job, TravelTimes times)
    {
        json.WriteNumber("id", job.Id);
        json.WriteTexts(job.Description, job.Contact);
        json.WritePlace("location", Renumber(job.Place, times));
        json.WriteNumber("service", job.Service);
        json.WriteWindowsIfAny(job.Windows);
    }

    /// <summary>A row to a line: a number to a line would make the file four times as large.</summary>
    private static void WriteDurations(Utf8JsonWriter json, TravelTimes times, int period)
    {
        var slots = Enumerable.Range(0, times.Places.Length);
        string Cell(int from, int to) => JsonWriting.TextOfLeg(times[period, from, to]);
        var rows = slots.Select(from => $"[{string.Join(',', slots.Select(to => Cell(from, to)))}]");
        json.WritePropertyName("durations");
        json.WriteRawValue($"[\n{string.Join(",\n", rows)}]");
        json.Flush();
    }

    private static Place? Renumber(Place? place, TravelTimes times) =>
        place is { } known ? known with { Index = times.SlotOf(known) } : null;
}
