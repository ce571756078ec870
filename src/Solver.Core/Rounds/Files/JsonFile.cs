using System.Text.Json;
using Solver.Core.Formats;

namespace Solver.Core.Rounds.Files;

/// <summary>The whole text of a JSON file, gathered from a <see cref="TextSource"/>.</summary>
internal sealed class JsonFile(string name, ReadOptions options) : ITextParser
{
    /// <summary>The largest round takes about 100 MB. It bounds the memory.</summary>
    public const long MostBytes = 256_000_000;

    /// <summary>Editors leave comments and trailing commas. A round nests 7 deep.</summary>
    public static readonly JsonReaderOptions Syntax = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = 32,
    };

    private byte[] _bytes = [];
    private int _length;

    public ReadOptions Options { get; } = options with { MaxBytes = Math.Min(options.MaxBytes, MostBytes) };

    /// <summary>The text so far, without a byte-order mark.</summary>
    public ReadOnlySpan<byte> Text => _bytes.AsSpan(_bytes is [0xEF, 0xBB, 0xBF, ..] ? 3.._length : .._length);

    public int Parse(ReadOnlySpan<byte> text, bool isLast)
    {
        if (_length + text.Length > _bytes.Length)
        {
            Array.Resize(ref _bytes, (int)Math.Max(_length + text.Length, Math.Min(2L * _length, MostBytes)));
        }

        text.CopyTo(_bytes.AsSpan(_length));
        _length += text.Length;
        return text.Length;
    }

    public BadFileException Error(string reason) => Error(Text.Length, reason);

    /// <summary>An error on the line of some byte of the text.</summary>
    public BadFileException Error(int offset, string reason) => new(name, Text[..offset].Count((byte)'\n') + 1, reason);

    public void RefuseIfStrict(string what)
    {
        if (options.Strict)
        {
            throw Error(0, $"{what}; strict reading allows only plain UTF-8");
        }
    }

    /// <summary>The object that the file holds, once it has been fed whole.</summary>
    public JsonPart Root()
    {
        if (Text.Length < _length)
        {
            RefuseIfStrict("the file has a byte-order mark");
        }

        if (Text.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw Error(0, "the file is empty; expected a JSON object");
        }

        try
        {
            return JsonPart.Parse(this, options.Strict ? new() { MaxDepth = Syntax.MaxDepth } : Syntax);
        }
        catch (JsonException error)
        {
            if (StartsNonNumber(error))
            {
                throw new BadFileException(
                    name, (int?)error.LineNumber + 1, "JSON has neither Infinity nor NaN; write null for no way");
            }

            // The rest of the message repeats the position, counted from 0, or advises a programmer.
            var cause = error.Message.Split([" LineNumber:", " Change the reader"], StringSplitOptions.None)[0];
            var cutOff = Text.TrimEnd(" \t\r\n"u8) is [(byte)'{', .., not (byte)'}'] ? " The file seems cut off." : "";
            throw new BadFileException(
                name,
                (int?)error.LineNumber + 1,
                $"this is not valid JSON, at byte {error.BytePositionInLine + 1} of the line: {cause}{cutOff}");
        }
    }

    /// <summary>Whether the text breaks off at one of the words that Python writes for such numbers.</summary>
    private bool StartsNonNumber(JsonException error)
    {
        var rest = Text;
        for (var line = 0; line < error.LineNumber; line++)
        {
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        }

        rest = rest[(int)Math.Min(rest.Length, error.BytePositionInLine ?? 0)..];
        return rest.StartsWith("Infinity"u8) || rest.StartsWith("NaN"u8);
    }
}
