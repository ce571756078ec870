using System.Text.Json;
using Solver.Core.Messages;

namespace Solver.Jobs.Storage;

/// <summary>A message takes two columns: its English text, which every release reads, and its JSON.</summary>
public static class StoredMessage
{
    /// <summary>The message of a pair of columns. The text has the last word.</summary>
    /// <remarks>
    /// A process of an earlier release sets or clears the text alone, so the JSON may be missing, or left over from
    /// another message. Such a text is given verbatim.
    /// </remarks>
    public static Message? Unpack(string? text, string? json)
    {
        if (text is null)
        {
            return null;
        }

        var stored = json is null ? null : JsonSerializer.Deserialize<Message>(json);
        return stored?.Text == text ? stored : Message.Verbatim(text);
    }

    internal static string? Pack(Message? message) => message is null ? null : JsonSerializer.Serialize(message);
}
