using System.Text.Json;
using System.Text.Json.Serialization;

namespace Solver.Core.Messages;

/// <summary>
/// A <see cref="Message"/> as the API sends it and the store keeps it: <c>{"code", "arguments", "text"}</c>.
/// </summary>
public sealed class MessageJsonConverter : JsonConverter<Message>
{
    /// <inheritdoc/>
    public override Message Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        MessageOf(JsonElement.ParseValue(ref reader));

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Message value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteString("code", value.Code);
        writer.WriteStartArray("arguments");
        foreach (var argument in value.Arguments)
        {
            switch (argument)
            {
                case Message inner:
                    Write(writer, inner, options);
                    break;
                case double number:
                    writer.WriteNumberValue(number);
                    break;
                default:
                    writer.WriteStringValue((string)argument);
                    break;
            }
        }

        writer.WriteEndArray();
        writer.WriteString("text", value.Text);
        writer.WriteEndObject();
    }

    private static Message MessageOf(JsonElement json)
    {
        var code = Member(json, "code", JsonValueKind.String).GetString()!;
        var text = Member(json, "text", JsonValueKind.String).GetString()!;
        var arguments = Member(json, "arguments", JsonValueKind.Array).EnumerateArray().Select(ArgumentOf);
        return new Message(code, text, arguments);
    }

    private static object ArgumentOf(JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.Number => json.GetDouble(),
        JsonValueKind.String => json.GetString()!,
        _ => MessageOf(json),
    };

    private static JsonElement Member(JsonElement json, string key, JsonValueKind kind) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(key, out var member) && member.ValueKind == kind
            ? member
            : throw new JsonException($"A message needs its '{key}'.");
}
