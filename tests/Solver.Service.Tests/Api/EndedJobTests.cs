using Microsoft.EntityFrameworkCore;
using Solver.Api.Contracts;
using Solver.Cli.Service;

namespace Solver.Service.Tests.Api;

/// <summary>What a job says of its ends. These services have no worker, so no input ever gets a tour.</summary>
public sealed class EndedJobTests(Servers servers)
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Each_failure_has_its_kind_and_more_time_mends_two_of_them(bool onPostgres)
    {
        var postgres = onPostgres ? await servers.NewDatabaseAsync() : null;
        await using var service = await LocalService.StartAsync(ServiceRole.Api, postgres);
        using var upload = new SlowUpload(InputFile.Sample(), new("input_2.txt", "5"), InputFile.Sample("input_3.txt"));
        upload.AddPartOf(InputFile.Endless(4));
        var posted = service.Api.PostJobAsync(upload, key: "kinds");
        var id = await service.Api.FindAsync("kinds");
        await service.Api.WaitAsync(id, job => job.Inputs is [_, _, { Customers: not null }, _]);
        await service.Store.WriteAsync(
            db => db.Inputs.Where(input => input.Number == 3).ExecuteUpdateAsync(
                set => set.SetProperty(input => input.Error, "it kept failing").SetProperty(input => input.Failures, 8),
                Cancellation),
            Cancellation);

        var cancelled = await service.Api.CancelAsync(id);
        var reopened = await service.Api.ExtendAsync(id, "10m");
        upload.Finish();
        using var refused = await posted;

        Assert.Equal(
            [InputFailure.NoTour, InputFailure.Illegal, InputFailure.GivenUp, InputFailure.Incomplete],
            cancelled.Inputs.Select(input => input.Failure));
        Assert.Equal(
            [null, InputFailure.Illegal, null, InputFailure.Incomplete],
            reopened.Inputs.Select(input => input.Failure));
    }

    [Fact]
    public async Task A_job_lists_each_time_that_it_stood_still_but_not_its_last_end()
    {
        await using var service = await LocalService.StartAsync(ServiceRole.Api);
        var id = await service.Api.SubmitAsync([InputFile.Sample()]);
        Assert.Empty((await service.Api.ExtendAsync(id, "1m")).Pauses);

        List<Pause> pauses = [];
        for (var turn = 0; turn < 2; turn++)
        {
            var cancelled = await service.Api.CancelAsync(id);
            var reopened = await service.Api.ExtendAsync(id, "10m");
            pauses.Add(new(cancelled.EndedAt!.Value, reopened.Deadline.AddMinutes(-10)));
        }

        Assert.Equal(pauses, (await service.Api.CancelAsync(id)).Pauses);
    }
}
