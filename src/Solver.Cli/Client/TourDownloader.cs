using System.Net;
using Solver.Api.Contracts;
using Solver.Cli.Files;
using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Cli.Client;

/// <summary>Brings the output folder up to a job's best tours, and keeps any better one that is legal.</summary>
/// <param name="service">The service that has the job.</param>
/// <param name="folder">The output folder.</param>
/// <param name="rejoined">
/// Whether an earlier run made the job, perhaps from other files of the same names. Each input's first tour is then
/// replayed here; otherwise the service's own replay is enough, and spares reading gigabytes again.
/// </param>
internal sealed class TourDownloader(ServiceClient service, OutputFolder folder, bool rejoined)
{
    /// <summary>Enough to hide a distant server's delay when many tours improve in the last second.</summary>
    private const int AtOnce = 4;

    private const string Foreign =
        "the job's tour does not fit this file; was its idempotency key used for another set?";

    /// <exception cref="ServiceException">A tour could not be fetched.</exception>
    public Task CatchUpAsync(IEnumerable<SubmittedInput> inputs, JobView job, CancellationToken stop) =>
        Parallel.ForEachAsync(
            inputs.Where(input => input.In(job)?.ToStatus().BestScore < (input.SavedScore ?? Score.Worst)),
            new ParallelOptions { MaxDegreeOfParallelism = AtOnce, CancellationToken = stop },
            (input, cancellation) => FetchAsync(input, job, cancellation));

    private async ValueTask FetchAsync(SubmittedInput input, JobView job, CancellationToken stop)
    {
        try
        {
            Save(input, await service.GetTourAsync(job.Id, input.In(job)!.Number, stop), stop);
        }
        catch (ServiceException error) when (error.Status == HttpStatusCode.NotFound && job.EndedAt is null)
        {
            // The job has just been deleted, as the next look at it will show.
        }
    }

    private void Save(SubmittedInput input, byte[] text, CancellationToken stop)
    {
        try
        {
            var needsReplay = rejoined && input.SavedScore is null && !OutputFolder.HasOnlyCoordinates(input.File);
            var problem = needsReplay ? input.File.ReadProblem(null, stop) : null;
            var tour = FileKinds.ReadSolution(new MemoryStream(text), OutputNames.For(input.File.Name), problem, stop);
            input.SavedScore = folder.SaveIfBetter(input.File, tour);
            input.SaveError = null;
        }
        catch (BadFileException error)
        {
            input.ReadError = error.File == input.File.Path ? error.Message : $"{input.File.Path}: {Foreign}";
        }
        catch (IOException error)
        {
            // Tried again at the next look at the job, so freeing a full disk saves the run.
            input.SaveError = error.Message;
        }
    }
}
