using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Core.Messages;

namespace Solver.Api.Rounds.Importing;

/// <summary>Admits a request about a sheet, reads its body, and runs it.</summary>
internal sealed class SheetWork(Limits limits, MemoryGate memory)
{
    /// <summary>One file of the largest size, in base 64, and a little more.</summary>
    private const int MostBytes = 60_000_000;

    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(1);

    private readonly RequestSlots _slots = new(limits.SheetsAtOnce);

    /// <summary>All is given back before the answer is sent, so a caller's next request never meets its last.</summary>
    /// <param name="http">The request.</param>
    /// <param name="work">Raises the lease to what it will need, and makes the answer.</param>
    /// <exception cref="BadHttpRequestException">The request is bad, or there is no room for it.</exception>
    public async Task<TResult> RunAsync<TBody, TResult>(HttpContext http, Func<TBody, MemoryGate.Lease, TResult> work)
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
            var body = await AdmittedJson.ReadAsync<TBody>(http, MostBytes, lease);

            // A large sheet takes seconds, for which it must not hold a thread that short requests need.
            return await Task.Factory.StartNew(
                () => work(body, lease), http.RequestAborted, TaskCreationOptions.LongRunning, TaskScheduler.Default);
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
