using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Server.Kestrel.Core.Features;
using Solver.Core.Formats;

namespace Solver.Api.Common;

/// <summary>
/// A large request's body, unpacked if it came under gzip, and held to the limits. A read that waits too long fails,
/// since a connection that died without a word would hold its job open.
/// </summary>
internal sealed class RequestBody : Stream
{
    private readonly Stream _inner;
    private readonly long _mostBytes;
    private readonly TimeSpan _longestPause;
    private long _bytes;

    /// <exception cref="BadHttpRequestException">The headers show that it cannot be taken.</exception>
    public RequestBody(HttpContext http, long mostBytes, TimeSpan longestPause)
    {
        _mostBytes = mostBytes;
        _longestPause = longestPause;
        if (http.Request.ContentLength > mostBytes)
        {
            throw TooLarge();
        }

        http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = mostBytes;

        // The limit on pauses replaces Kestrel's least average rate, which a client that packs its files can miss.
        http.Features.GetRequiredFeature<IHttpMinRequestBodyDataRateFeature>().MinDataRate = null;
        _inner = http.Request.Headers.ContentEncoding.ToString().ToUpperInvariant() switch
        {
            "" or "IDENTITY" => http.Request.Body,
            "GZIP" or "X-GZIP" => new GZipStream(http.Request.Body, CompressionMode.Decompress, leaveOpen: true),
            _ => throw new BadHttpRequestException(
                "The only Content-Encoding that is taken is gzip.", StatusCodes.Status415UnsupportedMediaType),
        };
        if (_inner != http.Request.Body)
        {
            http.Response.RegisterForDispose(_inner);
        }
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        patience.CancelAfter(_longestPause);
        try
        {
            var count = await _inner.ReadAsync(buffer, patience.Token);
            return (_bytes += count) <= _mostBytes ? count : throw TooLarge();
        }
        catch (OperationCanceledException error) when (!cancellationToken.IsCancellationRequested)
        {
            throw new IOException(
                patience.IsCancellationRequested
                    ? $"Nothing came for {Duration.Format(_longestPause)}."
                    : error.Message,
                error);
        }
        catch (InvalidDataException error)
        {
            // As it is, it would pass for a fault of the file that is being read.
            throw new IOException("Its gzip data is damaged or cut off.", error);
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush() => throw new NotSupportedException();

    private BadHttpRequestException TooLarge() =>
        Refusals.TooLarge($"An upload can hold at most {ByteSize.Format(_mostBytes)}.");
}
