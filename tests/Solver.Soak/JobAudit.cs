using Solver.Api.Contracts;
using Solver.Core.Cities;
using Solver.Core.Formats;
using Solver.Jobs;

namespace Solver.Soak;

/// <summary>Holds a job whose <c>submit</c> has ended to all that was promised of it, and then deletes it.</summary>
internal sealed class JobAudit(Deployment stack, WebhookAudit webhook, Report report)
{
    /// <summary>How long after its deadline a job may still be open, once nothing is wrong any more.</summary>
    private static readonly TimeSpan LongestOverrun = TimeSpan.FromSeconds(30);

    public async Task RunAsync(Submission submit)
    {
        var status = (await submit.Process.WaitForExitAsync()).ExitCode;

        // 1 is for the illegal input that every set holds; a signal before its handler is set gives 143.
        report.Demand(status == 1 || (submit.WasCancelled && status == 143), $"{submit.Key} exited with {status}");
        if ((await stack.GetAsync<JobPage>($"api/jobs?idempotencyKey={submit.Key}")).Jobs is not [{ Id: var id }])
        {
            report.Demand(submit.WasCancelled, $"{submit.Key} has no job");
            return;
        }

        var job = await WaitForEndAsync(id);
        report.Demand(job.EndedAt is not null, $"{submit.Key} never ended");
        webhook.ExpectEndOf(job);
        var tours = await stack.GetAsync<Improvement[]>($"api/jobs/{id}/history");
        foreach (var (name, city) in submit.Inputs.Cities)
        {
            var input = job.Inputs.SingleOrDefault(input => input.Name == name);
            var times = tours.Where(tour => tour.Name == name).Select(tour => tour.Time).ToList();
            var label = $"{submit.Key}/{name}";
            var file = Path.Join(submit.OutputFolder, OutputNames.For(name));
            report.Demand(times.SequenceEqual(times.OrderDescending()), $"{label} stored a slower tour");
            foreach (var time in times)
            {
                var text = await stack.Http.GetByteArrayAsync($"api/jobs/{id}/inputs/{input!.Number}/tour?time={time}");
                DemandLegal(text, city, $"{label} of {time} s");
            }

            if (File.Exists(file))
            {
                DemandLegal(await File.ReadAllBytesAsync(file), city, $"the file of {label}");
            }

            if (!submit.WasCancelled)
            {
                report.Demand(input is { BestTime: not null, Error: null }, $"{label} failed: {input?.Error}");
                report.Demand(File.Exists(file), $"{label} has no file");
                report.Demand(
                    job.State == JobState.Finished && (job.EndedAt >= job.Deadline || input is { Proven: true }),
                    $"{submit.Key} ended early, with {name} open");
            }
        }

        report.AddJob(submit.Inputs.Cities.Count, tours.Length);
        (await stack.Http.DeleteAsync($"api/jobs/{id}")).EnsureSuccessStatusCode();
    }

    private Task<JobView> WaitForEndAsync(Guid id)
    {
        var since = DateTime.UtcNow;
        return Wait.ForAsync(
            () => stack.GetAsync<JobView>($"api/jobs/{id}"),
            job => job.EndedAt is not null || DateTime.UtcNow > new[] { since, job.Deadline }.Max() + LongestOverrun);
    }

    private void DemandLegal(byte[] text, City city, string name)
    {
        try
        {
            TourReader.Read(new MemoryStream(text), name, city);
        }
        catch (BadFileException illegal)
        {
            report.Demand(false, illegal.Message);
        }
    }
}
