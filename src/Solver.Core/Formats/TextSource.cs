using System.Buffers;
using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>
/// Feeds a parser from a forward-only stream: unpacks gzip, turns UTF-16 into UTF-8, and holds the limit.
/// </summary>
internal static class TextSource
{
    /// <summary>Small enough to stay in a core's own cache between the read and the parse.</summary>
    private const int BufferBytes = 128 * 1024;

    private const int MarkBytes = 4;

    /// <summary>What a parser that finds one tells <see cref="ITextParser.RefuseIfStrict"/>.</summary>
    public static Message ByteOrderMark => new("file.byteOrderMark", "the file has a byte-order mark");

    public static Message DamagedPacking => new("file.damagedPacking", "the packed data is damaged or cut off");

    public static void Feed(Stream stream, ITextParser parser, CancellationToken cancellation)
    {
        var feeding = FeedAsync(new SourceStream(stream) { Blocks = true }, parser, cancellation);
        Debug.Assert(feeding.IsCompleted, "Every read blocks, so nothing yields.");
        feeding.GetAwaiter().GetResult();
    }

    public static async Task FeedAsync(Stream stream, ITextParser parser, CancellationToken cancellation)
    {
        var limit = parser.Options.MaxBytes;
        void HoldLimit(long bytes)
        {
            if (bytes > limit)
            {
                throw parser.Error(
                    new Message(
                        "file.tooLarge", $"the file unpacks to more than the limit of {ByteSize.Format(limit)}"));
            }
        }

        try
        {
            var source = new SourceStream(stream) { OnRead = HoldLimit };
            var mark = await source.PeekAsync(MarkBytes, cancellation).ConfigureAwait(false);
            if (mark.Span is [0x1F, 0x8B, ..])
            {
                parser.RefuseIfStrict(new Message("file.gzip", "the file is packed with gzip"));
                var unpacked = Gunzip(source);
                source = new SourceStream(unpacked) { OnRead = HoldLimit, Owner = unpacked };
                mark = await source.PeekAsync(MarkBytes, cancellation).ConfigureAwait(false);
            }

            using var text = AsUtf8(source, mark.Span, parser);
            await PumpAsync(text, parser, cancellation).ConfigureAwait(false);
        }
        catch (InvalidDataException)
        {
            throw parser.Error(DamagedPacking);
        }
    }

    /// <summary>A method of its own, so that reading a plain file never loads the compression library.</summary>
    private static GZipStream Gunzip(Stream packed) => new(packed, CompressionMode.Decompress);

    private static Stream AsUtf8(Stream source, ReadOnlySpan<byte> mark, ITextParser parser)
    {
        if (mark is [(byte)'P', (byte)'K', 3, 4])
        {
            throw parser.Error(
                new Message(
                    "file.zipForText",
                    "this is a zip archive or a spreadsheet, not text; name it .zip or save it as text"));
        }

        var encoding = mark switch
        {
            [0xFF, 0xFE, 0, 0] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, > 0, 0, > 0] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (encoding is null)
        {
            return source;
        }

        parser.RefuseIfStrict(
            new Message("file.encoding", $"the file is saved as {encoding.WebName.ToUpperInvariant()}"));
        return Encoding.CreateTranscodingStream(source, encoding, Encoding.UTF8);
    }

    private static async Task PumpAsync(Stream text, ITextParser parser, CancellationToken cancellation)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(BufferBytes);
        try
        {
            var held = 0;
            int read;
            do
            {
                read = await text.ReadAsync(buffer.AsMemory(held), cancellation).ConfigureAwait(false);
                held += read;
                var used = parser.Parse(buffer.AsSpan(0, held), isLast: read == 0);
                buffer.AsSpan(used..held).CopyTo(buffer);
                held -= used;
            }
            while (read > 0);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
