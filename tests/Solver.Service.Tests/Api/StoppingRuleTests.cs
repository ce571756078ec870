using System.Net;
using Solver.Core.Batches;
using Solver.Jobs;

namespace Solver.Service.Tests.Api;

public sealed class StoppingRuleTests
{
    [Theory]
    [InlineData("gap=60", 0, 0.4)]
    [InlineData("patience=0.3s", 0.3, 0)]
    public async Task A_rule_finishes_a_job_early_and_more_time_lifts_it(
        string rule, double sinceGain, double boundShare)
    {
        await using var service = await LocalService.StartAsync();

        var job =
            await service.Api.WaitForEndAsync(await service.Api.SubmitAsync([InputFile.Endless(1)], $"10h&{rule}"));

        var input = job.Inputs[0];
        Assert.Equal((JobState.Finished, InputState.Finished, false), (job.State, input.State, input.Proven));
        Assert.True(input.SecondsSinceGain >= sinceGain && input.LowerBound >= boundShare * input.BestTime);
        Assert.True(input.StartsAtBest > 0);
        await service.Api.ExtendAsync(job.Id, "10h");
        var more = await service.Api.WaitAsync(job.Id, now => now.Inputs[0].Passes >= input.Passes + 2);
        Assert.Equal(JobState.Running, more.State);
    }

    [Theory]
    [InlineData("gap=-1", "'-1' is not a valid gap")]
    [InlineData("patience=long", "'long' is not a valid patience")]
    public async Task A_wrong_rule_is_refused(string rule, string cause)
    {
        await using var service = await LocalService.StartAsync();
        using var form = ApiClient.Form(InputFile.Sample());

        using var response = await service.Api.PostJobAsync(form, $"1m&{rule}");

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(cause, await response.Content.ReadAsStringAsync(Cancellation));
    }
}
