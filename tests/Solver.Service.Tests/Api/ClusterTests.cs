using System.Text.Json;
using Solver.Api.Contracts;

namespace Solver.Service.Tests.Api;

public sealed class ClusterTests
{
    [Fact]
    public async Task The_route_the_command_and_the_gauge_show_who_runs_what()
    {
        await using var service = await LocalService.StartAsync();
        var id = await service.Api.SubmitAsync([InputFile.Endless(1), InputFile.Endless(2)]);
        await service.Api.WaitForToursAsync(id, 2);

        var shown = await Wait.ForAsync(
            () => SolverExecutable.RunAsync("workers", "--server", service.Url), run => run.Output.Contains("1 of 1"));
        var listed = await Wait.ForAsync(
            async () => JsonSerializer.Deserialize<WorkerView[]>(
                (await SolverExecutable.RunAsync("workers", "--server", service.Url, "--json")).Output,
                ApiJson.Options)!,
            workers => workers is [{ Passes: [_] }]);

        var version = (await SolverExecutable.RunAsync("--version")).Output.Trim();
        Assert.Equal(
            ($"{Environment.MachineName}/{Environment.ProcessId}", version, 1, null, id),
            (listed[0].Name, listed[0].Version, listed[0].Threads, listed[0].SetAsideReason,
                listed[0].Passes[0].JobId));
        Assert.Matches($@"\n  input_\d.txt of job {id}, on 1 thread\n1 worker: 1 of 1 thread busy", shown.Output);
        await Wait.ForAsync(() => service.Api.MetricAsync("solver_threads_wanted"), threads => threads == 4);
        await service.Api.CancelAsync(id);
        await Wait.ForAsync(() => service.Api.MetricAsync("solver_threads_wanted"), threads => threads == 0);
    }
}
