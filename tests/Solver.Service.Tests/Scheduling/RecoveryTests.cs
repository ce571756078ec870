using Microsoft.EntityFrameworkCore;
using Solver.Cli.Service;
using Solver.Core.Batches;
using Solver.Jobs;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Scheduling;

public sealed class RecoveryTests
{
    [Fact]
    public async Task An_input_that_keeps_failing_is_given_up_with_the_reason_while_the_rest_go_on()
    {
        using var data = new TempFolder();
        Guid id;
        await using (var idle = await LocalService.StartAsync(ServiceRole.Api, dataFolder: data.Path))
        {
            id = await idle.Api.SubmitAsync([InputFile.Sample(), InputFile.Endless(2)]);
            var hash = ProblemRow.Of(InputFile.Endless(2).City).Hash;
            await idle.Store.WriteAsync(
                db => db.Problems.Where(city => city.Hash == hash)
                    .ExecuteUpdateAsync(set => set.SetProperty(city => city.Packed, [1, 2])),
                Cancellation);
        }

        await using var service = await LocalService.StartAsync(dataFolder: data.Path);
        var job = await service.Api.WaitForEndAsync(id);

        Assert.Equal((JobState.Finished, InputState.Failed), (job.State, job.Inputs[1].State));
        Assert.StartsWith(
            "input_2.txt: given up after 4 passes in a row failed. The last: The stored city is damaged",
            job.Inputs[1].Error);
        await service.Api.AssertLegalOutputsAsync(job, InputFile.Sample());
    }

    [Fact]
    public async Task A_learnt_state_that_cannot_be_read_is_replaced_by_one_from_the_best_tour()
    {
        await using var service = await LocalService.StartAsync();
        var id = await service.Api.SubmitAsync([InputFile.Endless(1)]);
        await service.Api.WaitForToursAsync(id, 1);
        await service.Api.CancelAsync(id);
        await Wait.UntilAsync(() => service.Store.ReadAsync(async db => !await db.Passes.AnyAsync(), Cancellation));
        var before = (await service.Api.JobAsync(id)).Inputs[0];
        await service.Store.WriteAsync(
            db => db.Inputs.ExecuteUpdateAsync(set => set.SetProperty(input => input.Learnt, [255])), Cancellation);

        await service.Api.ExtendAsync(id, "10m");
        await service.Api.WaitAsync(id, job => job.Inputs[0].Passes > before.Passes);

        var input = await service.Store.ReadAsync(db => db.Inputs.SingleAsync(), Cancellation);
        Assert.True(Core.Passes.LearntState.FromBytes(input.Learnt!).BestTime <= before.BestTime);
    }
}
