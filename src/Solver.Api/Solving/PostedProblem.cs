using System.Diagnostics;
using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Api.Roads;
using Solver.Core.Formats;
using Solver.Core.Routing.Json;

namespace Solver.Api.Solving;

/// <summary>Reads the problem in a request's body, in memory that has been granted first.</summary>
internal static class PostedProblem
{
    public const string Name = "request.json";

    /// <summary>The reader of JSON takes no more.</summary>
    private const long MostBytes = VroomInput.MostBytes;

    /// <summary>The body, and the reader's copy while that grows.</summary>
    private const int BytesPerByte = 4;

    /// <summary>A leg is two or more bytes of text, and four each in the problem, its packing and the store.</summary>
    private const int TableBytesPerByte = 6;

    /// <summary>The same three copies of the largest round. Larger tables are charged once they are read.</summary>
    private const long UsualMostTableBytes = 230_000_000;

    private const int TableBytesPerCell = 12;

    /// <param name="http">The request.</param>
    /// <param name="limits">Says how long the sender may pause.</param>
    /// <param name="lease">Is left with enough to store the problem.</param>
    /// <param name="roads">Fetches the matrices that it lacks. The time for that is added to the order's.</param>
    /// <param name="read">Makes sense of the body.</param>
    /// <exception cref="BadFileException">The problem is illegal.</exception>
    /// <exception cref="BadHttpRequestException">It is too large, does not fit now, or broke off.</exception>
    public static async Task<SolveOrder> ReadAsync(
        HttpContext http, Limits limits, MemoryGate.Lease lease, RoadIntake roads, OrderReader read)
    {
        var body = await AdmittedBody.ReadAsync(http, MostBytes, limits, lease, CostOf);
        var length = body is [0x1F, 0x8B, ..] ? Math.Max(body.Count, UnpackedLength(body)) : body.Count;
        if (length > body.Count)
        {
            lease.Need(CostOf(length));
        }

        var fetching = new Stopwatch();
        void BeginFetching(long bytes)
        {
            lease.Need(CostOf(length) + bytes);
            fetching.Start();
        }

        var input = VroomInput.Read(StreamOf(body), Name, cancellation: http.RequestAborted);
        var order = await roads.ReadAsync(input, read.Invoke, BeginFetching, http.RequestAborted);
        var tableBytes = TableBytesPerCell * order.Problem.Size.Cells;
        if (tableBytes > UsualMostTableBytes && !fetching.IsRunning)
        {
            lease.Need(CostOf(length, tableBytes));
        }

        return order with { Time = order.Time + fetching.Elapsed };
    }

    private static MemoryStream StreamOf(ArraySegment<byte> body) => new(body.Array!, body.Offset, body.Count);

    private static long CostOf(long length) => CostOf(length, UsualMostTableBytes);

    private static long CostOf(long length, long mostTableBytes) =>
        (BytesPerByte * length) + Math.Min(TableBytesPerByte * length, mostTableBytes);

    /// <summary>How much the reader will take from a gzipped file, before it ends or is found at fault.</summary>
    private static long UnpackedLength(ArraySegment<byte> body)
    {
        using var text = new GZipStream(StreamOf(body), CompressionMode.Decompress);
        var buffer = new byte[64 * 1024];
        var length = 0L;
        try
        {
            while (length <= MostBytes && text.Read(buffer) is > 0 and var read)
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
