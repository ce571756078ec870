using Microsoft.AspNetCore.Http;

namespace Solver.Api.Common;

/// <summary>Reads a request's whole body into memory that has been granted first.</summary>
internal static class AdmittedBody
{
    private const int FirstBufferBytes = 64 * 1024;

    /// <param name="http">The request. One that states its length is refused before anything is read.</param>
    /// <param name="mostBytes">The route's limit.</param>
    /// <param name="limits">Says how long the sender may pause.</param>
    /// <param name="lease">Is raised as the body grows.</param>
    /// <param name="costOf">The memory that a body of some length will take, itself included.</param>
    /// <exception cref="BadHttpRequestException">It is too large, does not fit now, or broke off.</exception>
    public static async Task<ArraySegment<byte>> ReadAsync(
        HttpContext http, long mostBytes, Limits limits, MemoryGate.Lease lease, Func<long, long> costOf)
    {
        await using var body = new RequestBody(http, mostBytes, limits.LongestPause);
        var statedLength = http.Request.ContentLength ?? 0;
        lease.Need(costOf(statedLength));

        // The spare byte lets a read find the end.
        var buffer = new byte[statedLength + 1];
        var length = 0;
        try
        {
            while (await body.ReadAsync(buffer.AsMemory(length), http.RequestAborted) is > 0 and var read)
            {
                length += read;
                if (length == buffer.Length)
                {
                    var grown = (int)Math.Clamp(2L * length, FirstBufferBytes, mostBytes + 1);
                    lease.Need(Math.Max(costOf(length), (long)length + grown));
                    Array.Resize(ref buffer, grown);
                }
            }
        }
        catch (IOException error) when (error is not BadHttpRequestException)
        {
            throw Refusals.BadRequest(error.Message);
        }

        lease.Need(costOf(length) + (buffer.Length - length));
        return new(buffer, 0, length);
    }
}
