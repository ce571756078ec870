using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Solver.Core.Rounds.Files;

/// <summary>What the files of rounds and of their solutions have in common.</summary>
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
}
