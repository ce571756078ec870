using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Rounds;

namespace Solver.Api.Rounds;

/// <summary>Reads the round in a request's body, in memory that has been granted first.</summary>
internal static class PostedRound
{
    public const string Name = "request.json";

    /// <summary>The body, and the reader's copy while that grows.</summary>
    private const int BytesPerByte = 4;

    /// <summary>A leg is two or more bytes of text, and four each in the round, its packing and the store.</summary>
    private const int TableBytesPerByte = 6;

    /// <summary>The same three copies of the largest round.</summary>
    private const long MostTableBytes = 230_000_000;

    /// <param name="http">The request.</param>
    /// <param name="limits">Says how long the sender may pause.</param>
    /// <param name="lease">Is left with enough to store the round.</param>
    /// <exception cref="BadFileException">The round is illegal.</exception>
    /// <exception cref="BadHttpRequestException">It is too large, does not fit now, or broke off.</exception>
    public static async Task<Round> ReadAsync(HttpContext http, Limits limits, MemoryGate.Lease lease)
    {
        var body = await AdmittedBody.ReadAsync(http, RoundReader.MostBytes, limits, lease, CostOf);
        if (body is [0x1F, 0x8B, ..])
        {
            lease.Need(CostOf(Math.Max(body.Count, UnpackedLength(body))));
        }

        return RoundReader.Read(StreamOf(body), Name, cancellation: http.RequestAborted);
    }

    private static long CostOf(long length) =>
        (BytesPerByte * length) + Math.Min(TableBytesPerByte * length, MostTableBytes);

    private static MemoryStream StreamOf(ArraySegment<byte> body) => new(body.Array!, body.Offset, body.Count);

    /// <summary>How much the reader will take from a gzipped file, before it ends or is found at fault.</summary>
    private static long UnpackedLength(ArraySegment<byte> body)
    {
        using var text = new GZipStream(StreamOf(body), CompressionMode.Decompress);
        var buffer = new byte[64 * 1024];
        var length = 0L;
        try
        {
            while (length <= RoundReader.MostBytes && text.Read(buffer) is > 0 and var read)
            {
                length += read;
            }
        }
        catch (InvalidDataException)
        {
            // The reader names the damage.
        }

        return length;
    }
}
