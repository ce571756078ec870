using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Jobs;
using Solver.Jobs.Storage;

namespace Solver.Service.Tests.Support;

/// <summary>Brings a job's deadline to the test, instead of the test waiting for it.</summary>
internal static class JobEnding
{
    /// <summary>
    /// Lets a job reach its deadline, and demands a legal tour for each input and an unbroken history. Jobs are given
    /// far more time than a test needs, so that a slow machine cannot fail it; here the rest is taken away.
    /// </summary>
    public static async Task<JobView> FinishAsync(
        this Store store, ApiClient api, Guid id, Improvement[] beforeFault, params InputFile[] inputs)
    {
        await api.WaitForToursAsync(id, inputs.Length);
        await store.ExpireAsync(id);
        var job = await api.WaitForEndAsync(id);

        Assert.Equal(JobState.Finished, job.State);
        await api.AssertLegalOutputsAsync(job, inputs);
        var history = await api.HistoryAsync(id);
        Assert.NotEmpty(beforeFault);
        Assert.Empty(beforeFault.Except(history));
        foreach (var tours in history.GroupBy(tour => tour.Input, tour => tour.Time))
        {
            Assert.Equal(tours.Distinct().OrderDescending(), tours);
            Assert.Equal((tours.Last(), null), (job.Inputs[tours.Key - 1].BestTime, job.Inputs[tours.Key - 1].Error));
        }

        return job;
    }

    /// <summary>Makes a job due now, on the database's clock.</summary>
    public static Task ExpireAsync(this Store store, Guid id) => store.WriteAsync(
        async db =>
        {
            var now = await db.NowAsync(Cancellation);
            await db.Jobs.Where(job => job.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(job => job.Deadline, now), Cancellation);
        },
        Cancellation);
}
