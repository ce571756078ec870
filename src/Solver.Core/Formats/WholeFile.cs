using System.Diagnostics;
using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>The whole text of a file, gathered from a <see cref="TextSource"/>.</summary>
internal sealed class WholeFile : ITextParser
{
    private readonly string _name;
    private readonly long _opened = Stopwatch.GetTimestamp();
    private byte[] _bytes;
    private int _length;

    /// <summary>A stream that knows its length gets its room at once, so that the text is never copied.</summary>
    private WholeFile(Stream stream, string name, ReadOptions? options, long mostBytes)
    {
        options ??= ReadOptions.Default;
        Options = options with { MaxBytes = Math.Min(options.MaxBytes, mostBytes) };
        _name = name;
        var length = stream.CanSeek ? stream.Length - stream.Position : 0;
        _bytes = length > 0 && length <= Options.MaxBytes ? new byte[length] : [];
    }

    private WholeFile(WholeFile original, MemoryStream text)
    {
        Options = original.Options;
        _name = original._name;
        _opened = original._opened;
        _bytes = text.GetBuffer();
        _length = (int)text.Length;
    }

    public ReadOptions Options { get; }

    /// <summary>The time since its reading began.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_opened);

    /// <summary>The text so far in UTF-8, without a byte-order mark.</summary>
    public ReadOnlySpan<byte> Text => _bytes.AsSpan(_bytes is [0xEF, 0xBB, 0xBF, ..] ? 3.._length : .._length);

    /// <summary>Reads a file with blocking reads.</summary>
    /// <param name="stream">The file's bytes.</param>
    /// <param name="name">What errors call the file.</param>
    /// <param name="options">What to accept; <see cref="ReadOptions.Default"/> if null.</param>
    /// <param name="mostBytes">The format's own limit, which bounds the memory.</param>
    /// <param name="cancellation">Looked at before every read.</param>
    public static WholeFile Read(
        Stream stream, string name, ReadOptions? options, long mostBytes, CancellationToken cancellation)
    {
        var file = new WholeFile(stream, name, options, mostBytes);
        TextSource.Feed(stream, file, cancellation);
        return file;
    }

    /// <summary>The same with asynchronous reads only.</summary>
    public static async Task<WholeFile> ReadAsync(
        Stream stream, string name, ReadOptions? options, long mostBytes, CancellationToken cancellation)
    {
        var file = new WholeFile(stream, name, options, mostBytes);
        await TextSource.FeedAsync(stream, file, cancellation).ConfigureAwait(false);
        return file;
    }

    /// <summary>As much text as a file's first few bytes give, in whichever way it was saved.</summary>
    public static ReadOnlySpan<byte> BeginningOf(ReadOnlySpan<byte> firstBytes)
    {
        using var stream = new MemoryStream([.. firstBytes]);
        var file = new WholeFile(stream, name: "", options: null, long.MaxValue);
        try
        {
            TextSource.Feed(stream, file, CancellationToken.None);
        }
        catch (BadFileException)
        {
            // Packed data is cut off here. A fault of the file itself is met again by whoever reads all of it.
        }

        return file.Text;
    }

    /// <summary>The same file with another text, which is not copied.</summary>
    public WholeFile With(MemoryStream text) => new(this, text);

    public int Parse(ReadOnlySpan<byte> text, bool isLast)
    {
        if (_length + text.Length > _bytes.Length)
        {
            var doubled = Math.Min(2L * _length, Options.MaxBytes);
            Array.Resize(ref _bytes, (int)Math.Max(_length + text.Length, doubled));
        }

        text.CopyTo(_bytes.AsSpan(_length));
        _length += text.Length;
        if (isLast && Text.Length < _length)
        {
            RefuseIfStrict(TextSource.ByteOrderMark);
        }

        return text.Length;
    }

    public BadFileException Error(Message reason) => Error(Text.Length, reason);

    /// <summary>An error on the line of some byte of the text.</summary>
    public BadFileException Error(int offset, Message reason) =>
        ErrorOnLine(Text[..offset].Count((byte)'\n') + 1, reason);

    public BadFileException ErrorOnLine(int? line, Message reason) => new(_name, line, reason);

    public void RefuseIfStrict(Message what)
    {
        if (Options.Strict)
        {
            throw Error(0, new Message("json.strict", $"{what}; strict reading allows only plain UTF-8"));
        }
    }
}
