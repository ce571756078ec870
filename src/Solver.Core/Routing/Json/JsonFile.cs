using System.Diagnostics;
using System.Text.Json;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Routing.Json;

/// <summary>The whole text of a JSON file, gathered from a <see cref="TextSource"/>.</summary>
internal sealed class JsonFile(string name, ReadOptions options) : ITextParser
{
    /// <summary>Editors leave comments and trailing commas. VROOM's files nest 7 deep.</summary>
    public static readonly JsonReaderOptions Syntax = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        MaxDepth = 32,
    };

    private readonly long _opened = Stopwatch.GetTimestamp();
    private byte[] _bytes = [];
    private int _length;

    public ReadOptions Options => options;

    /// <summary>The time since its reading began.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_opened);

    /// <summary>The text so far, without a byte-order mark.</summary>
    public ReadOnlySpan<byte> Text => _bytes.AsSpan(_bytes is [0xEF, 0xBB, 0xBF, ..] ? 3.._length : .._length);

    /// <summary>Reads the object that a file holds, with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="mostBytes">The format's own limit, which bounds the memory.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    public static JsonPart Read(
        Stream stream, string name, ReadOptions? options, long mostBytes, CancellationToken cancellation)
    {
        var file = For(stream, name, options ?? ReadOptions.Default, mostBytes);
        TextSource.Feed(stream, file, cancellation);
        return file.Root();
    }

    /// <summary>The same with asynchronous reads only.</summary>
    public static async Task<JsonPart> ReadAsync(
        Stream stream, string name, ReadOptions? options, long mostBytes, CancellationToken cancellation)
    {
        var file = For(stream, name, options ?? ReadOptions.Default, mostBytes);
        await TextSource.FeedAsync(stream, file, cancellation).ConfigureAwait(false);
        return file.Root();
    }

    public int Parse(ReadOnlySpan<byte> text, bool isLast)
    {
        if (_length + text.Length > _bytes.Length)
        {
            var doubled = Math.Min(2L * _length, options.MaxBytes);
            Array.Resize(ref _bytes, (int)Math.Max(_length + text.Length, doubled));
        }

        text.CopyTo(_bytes.AsSpan(_length));
        _length += text.Length;
        return text.Length;
    }

    public BadFileException Error(Message reason) => Error(Text.Length, reason);

    /// <summary>An error on the line of some byte of the text.</summary>
    public BadFileException Error(int offset, Message reason) =>
        new(name, Text[..offset].Count((byte)'\n') + 1, reason);

    public void RefuseIfStrict(Message what)
    {
        if (options.Strict)
        {
            throw Error(0, new Message("json.strict", $"{what}; strict reading allows only plain UTF-8"));
        }
    }

    /// <summary>A stream that knows its length gets its room at once, so that the text is never copied.</summary>
    private static JsonFile For(Stream stream, string name, ReadOptions options, long mostBytes)
    {
        var limit = Math.Min(options.MaxBytes, mostBytes);
        var length = stream.CanSeek ? stream.Length - stream.Position : 0;
        return new(name, options with { MaxBytes = limit })
        {
            _bytes = length > 0 && length <= limit ? new byte[length] : [],
        };
    }

    /// <summary>The object that the file holds, once it has been fed whole.</summary>
    private JsonPart Root()
    {
        if (Text.Length < _length)
        {
            RefuseIfStrict(TextSource.ByteOrderMark);
        }

        if (Text.Trim(" \t\r\n"u8).IsEmpty)
        {
            throw Error(0, new Message("json.empty", "the file is empty; expected a JSON object"));
        }

        try
        {
            return JsonPart.Parse(this, options.Strict ? new() { MaxDepth = Syntax.MaxDepth } : Syntax);
        }
        catch (JsonException error)
        {
            throw new BadFileException(name, (int?)error.LineNumber + 1, Explain(error));
        }
    }

    private Message Explain(JsonException error)
    {
        if (StartsNonNumber(error))
        {
            return new Message("json.nonNumber", "JSON has neither Infinity nor NaN; write null for no way");
        }

        // The rest of the reader's text repeats the position, counted from 0, or advises a programmer.
        var readersWords = error.Message.Split([" LineNumber:", " Change the reader"], StringSplitOptions.None)[0];
        var cause = new Message("json.syntax", "check the commas, quotes and brackets").InWordsOf(readersWords);
        var place = error.BytePositionInLine + 1;
        var invalid = new Message("json.invalid", $"this is not valid JSON, at byte {place} of the line: {cause}");
        var isCutOff = Text.TrimEnd(" \t\r\n"u8) is [(byte)'{', .., not (byte)'}'];
        return isCutOff ? new Message("json.cutOff", $"{invalid} The file seems cut off.") : invalid;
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
