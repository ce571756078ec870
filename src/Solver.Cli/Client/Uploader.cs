using Solver.Api.Contracts;

namespace Solver.Cli.Client;

/// <summary>Brings inputs into one job, however often the connection breaks.</summary>
internal sealed class Uploader(ServiceClient service, IReadOnlyList<SubmittedInput> inputs, string idempotencyKey)
{
    /// <summary>
    /// A server that refuses an upload midway may hang up before its answer is read. This many breaks with the server
    /// up and nothing gained are taken for that.
    /// </summary>
    private const int MostBreaksInVain = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <param name="jobTime">The time for the job, were it made now.</param>
    /// <param name="stop">Ends the tries.</param>
    /// <exception cref="IOException">The service refuses the inputs that it does not have yet.</exception>
    public async Task<JobAccepted> RunAsync(Func<TimeSpan> jobTime, CancellationToken stop)
    {
        var breaksInVain = 0;
        var fewestMissing = int.MaxValue;
        while (true)
        {
            var sending = false;
            try
            {
                var job = await service.FindAsync(idempotencyKey, stop);

                // Smallest first: most inputs have a tour, and every worker has work, while the largest still travel.
                var missing = inputs.Where(input => input.IsMissingFrom(job)).Select(input => input.File)
                    .OrderBy(file => file.Size).ToList();
                (breaksInVain, fewestMissing) = (missing.Count < fewestMissing ? 0 : breaksInVain, missing.Count);
                if (breaksInVain == MostBreaksInVain)
                {
                    throw new IOException($"the upload keeps breaking off{(job?.Error is { } why ? $": {why}" : "")}");
                }

                sending = true;
                return await service.SubmitAsync(missing, jobTime(), idempotencyKey, stop);
            }
            catch (UnreadableInputException error)
            {
                inputs.First(input => input.File == error.Input).ReadError = error.Message;
            }
            catch (ServiceException error) when (error.IsTransient)
            {
                breaksInVain = sending && error.Status is null ? breaksInVain + 1 : 0;
            }

            await Task.Delay(Pause, stop);
        }
    }
}
