using System.Net;
using System.Net.Http.Headers;
using System.Text;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary>The body of an upload. A file that is sent as it is gets opened only when its turn comes.</summary>
/// <remarks><see cref="MultipartContent"/> needs every part's type before it sends the first.</remarks>
internal sealed class UploadForm : HttpContent
{
    private const int BlockBytes = 1 << 18;

    private readonly string _boundary = Guid.NewGuid().ToString("N");
    private readonly IAsyncEnumerable<UploadPart> _parts;
    private readonly Action _onProgress;

    public UploadForm(IAsyncEnumerable<UploadPart> parts, Action onProgress)
    {
        _parts = parts;
        _onProgress = onProgress;
        Headers.ContentType = MediaTypeHeaderValue.Parse($"multipart/form-data; boundary={_boundary}");
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override async Task SerializeToStreamAsync(
        Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        async Task SendAsync(ReadOnlyMemory<byte> bytes)
        {
            for (; !bytes.IsEmpty; bytes = bytes[Math.Min(BlockBytes, bytes.Length)..])
            {
                await stream.WriteAsync(bytes[..Math.Min(BlockBytes, bytes.Length)], cancellationToken);
                _onProgress();
            }
        }

        await SendAsync(Encoding.ASCII.GetBytes($"--{_boundary}"));
        await foreach (var part in _parts.WithCancellation(cancellationToken))
        {
            // Only the starred form carries every name, with quotes or in Chinese, unchanged.
            var disposition =
                new ContentDispositionHeaderValue("form-data") { Name = "files", FileNameStar = part.File.Name };
            var type = part.MediaType is null ? "" : $"Content-Type: {part.MediaType}\r\n";
            await SendAsync(Encoding.ASCII.GetBytes($"\r\nContent-Disposition: {disposition}\r\n{type}\r\n"));
            await (part.MediaType is null ? SendFileAsync(part.File, SendAsync) : SendAsync(part.Bytes));
            await SendAsync(Encoding.ASCII.GetBytes($"\r\n--{_boundary}"));
            await stream.FlushAsync(cancellationToken);
        }

        await SendAsync("--\r\n"u8.ToArray());
    }

    /// <summary>An archive can be wrong about an entry's size, so none is promised.</summary>
    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    private static async Task SendFileAsync(SourceFile input, Func<ReadOnlyMemory<byte>, Task> send)
    {
        await using var file = Reading(input, input.Open);
        var block = new byte[BlockBytes];
        while (Reading(input, () => file.Read(block)) is > 0 and var count)
        {
            await send(block.AsMemory(0, count));
        }
    }

    private static T Reading<T>(SourceFile input, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadFileException error)
        {
            throw new UnreadableInputException(input, error.Message);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw new UnreadableInputException(input, $"{input.Path}: cannot be read: {error.Message}");
        }
    }
}
