using System.Globalization;
using System.Numerics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Solver.Core.Rounds;

namespace Solver.Core.Routing.Json;

/// <summary>What the files of rounds, of fleets and of their solutions have in common.</summary>
internal static class JsonWriting
{
    /// <summary>Letters of any script stay readable; what could pass for markup is escaped.</summary>
    public static Utf8JsonWriter Open(Stream stream, bool indented) => new(
        stream, new() { Indented = indented, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });

    public static void WriteObjects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteText(this Utf8JsonWriter json, string key, string? text)
    {
        if (text is not null)
        {
            json.WriteString(key, text);
        }
    }

    /// <summary>A description, and the keys of a contact.</summary>
    public static void WriteTexts(this Utf8JsonWriter json, string? description, Contact contact)
    {
        json.WriteText("description", description);
        json.WriteText("address", contact.Address);
        json.WriteText("phone", contact.Phone);
        json.WriteText("note", contact.Note);
    }

    public static void WriteNumberIfAny(this Utf8JsonWriter json, string key, long? number)
    {
        if (number is { } known)
        {
            json.WriteNumber(key, known);
        }
    }

    /// <summary>A list on one line, unless it is empty.</summary>
    public static void WriteNumbersIfAny<T>(this Utf8JsonWriter json, string key, IReadOnlyList<T> numbers)
        where T : IBinaryInteger<T>
    {
        if (numbers.Count > 0)
        {
            var texts = numbers.Select(number => number.ToString(null, CultureInfo.InvariantCulture));
            json.WritePropertyName(key);
            json.WriteRawValue($"[{string.Join(", ", texts)}]");
        }
    }

    public static void WriteShift(this Utf8JsonWriter json, TimeWindow shift)
    {
        json.WritePropertyName("time_window");
        json.WriteRawValue(TextOf(shift));
    }

    public static void WriteWindowsIfAny(this Utf8JsonWriter json, IReadOnlyList<TimeWindow> windows)
    {
        if (windows.Count > 0)
        {
            json.WritePropertyName("time_windows");
            json.WriteRawValue($"[{string.Join(", ", windows.Select(TextOf))}]");
        }
    }

    public static void WritePlace(this Utf8JsonWriter json, string key, Place? place)
    {
        if (place?.Location is (var longitude, var latitude))
        {
            json.WriteStartArray(key);
            json.WriteNumberValue(longitude);
            json.WriteNumberValue(latitude);
            json.WriteEndArray();
        }

        if (place?.Index is { } index)
        {
            json.WriteNumber($"{key}_index", index);
        }
    }

    /// <summary>The times of a step, or their totals. No solution that is written has violations.</summary>
    public static void WriteTimes(this Utf8JsonWriter json, long waiting, long setup, long service, long driving)
    {
        json.WriteNumber("waiting_time", waiting);
        json.WriteNumber("setup", setup);
        json.WriteNumber("service", service);
        json.WriteNumber("duration", driving);
        json.WriteStartArray("violations");
        json.WriteEndArray();
    }

    /// <summary>An entry of a matrix.</summary>
    public static string TextOfLeg(int entry) => entry == TrafficPeriod.NoWay ? "null" : $"{entry}";

    private static string TextOf(TimeWindow window) => $"[{window.Start}, {window.End}]";
}
