using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>Parses a whole file as JSON, and explains what keeps it from being that.</summary>
internal static class JsonFile
{
    /// <summary>Editors leave comments and trailing commas. VROOM's files nest 7 deep.</summary>
    public static readonly JsonReaderOptions Syntax = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = 32,
    };

    /// <summary>Reads the object that a file holds, with blocking reads.</summary>
    /// <inheritdoc cref="WholeFile.Read"/>
    public static JsonPart Read(
        Stream stream, string name, ReadOptions? options, long mostBytes, CancellationToken cancellation) =>
        RootOf(WholeFile.Read(stream, name, options, mostBytes, cancellation));

    /// <summary>The same with asynchronous reads only.</summary>
    public static async Task<JsonPart> ReadAsync(
        Stream stream, string name, ReadOptions? options, long mostBytes, CancellationToken cancellation) =>
        RootOf(await WholeFile.ReadAsync(stream, name, options, mostBytes, cancellation).ConfigureAwait(false));

    /// <summary>The object that a file holds.</summary>
    public static JsonPart RootOf(WholeFile file)
    {
        if (file.Text.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw file.Error(0, new Message("json.empty", "the file is empty; expected a JSON object"));
        }

        try
        {
            return JsonPart.Parse(file, file.Options.Strict ? new() { MaxDepth = Syntax.MaxDepth } : Syntax);
        }
        catch (JsonException error)
        {
            throw file.ErrorOnLine((int?)error.LineNumber + 1, Explain(error, file.Text));
        }
    }

    private static Message Explain(JsonException error, ReadOnlySpan<byte> text)
    {
        if (StartsNonNumber(error, text))
        {
            return new Message("json.nonNumber", "JSON has neither Infinity nor NaN; write null for no way");
        }

        // The rest of the reader's text repeats the position, counted from 0, or advises a programmer.
        var readersWords = error.Message.Split([" LineNumber:", " Change the reader"], StringSplitOptions.None)[0];
        var cause = new Message("json.syntax", "check the commas, quotes and brackets").InWordsOf(readersWords);
        var place = error.BytePositionInLine + 1;
        var invalid = new Message("json.invalid", $"this is not valid JSON, at byte {place} of the line: {cause}");
        var isCutOff = text.TrimEnd(" \t\r\n"u8) is [(byte)'{', .., not (byte)'}'];
        return isCutOff ? new Message("json.cutOff", $"{invalid} The file seems cut off.") : invalid;
    }

    /// <summary>Whether the text breaks off at one of the words that Python writes for such numbers.</summary>
    private static bool StartsNonNumber(JsonException error, ReadOnlySpan<byte> text)
    {
        var rest = text;
        for (var line = 0; line < error.LineNumber; line++)
        {
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        }

        rest = rest[(int)Math.Min(rest.Length, error.BytePositionInLine ?? 0)..];
        return rest.StartsWith("Infinity"u8) || rest.StartsWith("NaN"u8);
    }
}
