using System.Net;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary>One file of an upload. It is opened only when its turn comes, and never held in memory.</summary>
internal sealed class InputContent : HttpContent
{
    private const int BlockBytes = 1 << 18;

    private readonly SourceFile _input;
    private readonly Action _onProgress;

    public InputContent(SourceFile input, Action onProgress)
    {
        (_input, _onProgress) = (input, onProgress);

        // Only the starred form carries every name, with quotes or in Chinese, unchanged.
        Headers.ContentDisposition = new("form-data") { Name = "files", FileNameStar = input.Name };
    }

    protected override Task SerializeToStreamAsync(Stream stream, TransportContext? context) =>
        SerializeToStreamAsync(stream, context, CancellationToken.None);

    protected override async Task SerializeToStreamAsync(
        Stream stream, TransportContext? context, CancellationToken cancellationToken)
    {
        await using var file = Reading(_input.Open);
        var block = new byte[BlockBytes];
        while (Reading(() => file.Read(block)) is > 0 and var count)
        {
            await stream.WriteAsync(block.AsMemory(0, count), cancellationToken);
            _onProgress();
        }
    }

    /// <summary>An archive can be wrong about an entry's size, so none is promised.</summary>
    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    private T Reading<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (BadFileException error)
        {
            throw new UnreadableInputException(_input, error.Message);
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw new UnreadableInputException(_input, $"{_input.Path}: cannot be read: {error.Message}");
        }
    }
}
