using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Core.Messages;

namespace Solver.Api.Rounds.Importing;

/// <summary>Admits a request about a sheet, reads its body, and runs it.</summary>
internal sealed class SheetWork(Limits limits, MemoryGate memory)
{
    /// <summary>One file of the largest size, in base 64, and a little more.</summary>
    private const int MostBytes = 60_000_000;

    /// <summary>After this a preview answers with how far its lookups have come, and the page asks again.</summary>
    public static readonly TimeSpan PreviewPatience = TimeSpan.FromSeconds(1.5);

    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(1);

    private readonly RequestSlots _slots = new(limits.SheetsAtOnce);

    /// <summary>All is given back before the answer is sent, so a caller's next request never meets its last.</summary>
    /// <param name="http">The request.</param>
    /// <param name="work">Begins on its own thread, raises the lease to what it needs, and makes the answer.</param>
    /// <param name="options">How the body is read; null as on all routes.</param>
    /// <exception cref="BadHttpRequestException">The request is bad, or there is no room for it.</exception>
    public async Task<TResult> RunAsync<TBody, TResult>(
        HttpContext http, Func<TBody, MemoryGate.Lease, Task<TResult>> work, JsonSerializerOptions? options = null)
    {
        if (!_slots.TryTake())
        {
            throw Refusals.Busy(
                new Message(
                    "sheet.tooManyAtOnce",
                    $"The server works on {limits.SheetsAtOnce} sheets at once. Try again in a few seconds."),
                RetryAfter);
        }

        try
        {
            using var lease = memory.Open();
            var body = await AdmittedJson.ReadAsync<TBody>(http, MostBytes, lease, options);
            return await OwnThread.RunAsync(() => work(body, lease), http.RequestAborted).Unwrap();
        }
        catch (OutOfMemoryException)
        {
            throw MemoryGate.RanOut();
        }
        finally
        {
            _slots.Release();
        }
    }
}
