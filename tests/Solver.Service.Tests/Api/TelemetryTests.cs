using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using OpenTelemetry.Trace;
using Solver.Api.Contracts;

namespace Solver.Service.Tests.Api;

public sealed class TelemetryTests
{
    [Fact]
    public async Task A_trace_runs_from_the_request_through_the_queue_to_the_pass()
    {
        var spans = new List<Activity>();
        await using (var service = await LocalService.StartAsync(
            adjust: services => services.ConfigureOpenTelemetryTracerProvider(
                traces => traces.AddInMemoryExporter(spans))))
        {
            await service.Api.WaitForEndAsync(await service.Api.SubmitAsync([InputFile.Sample()]));
        }

        var chain = new List<Activity> { spans.First(span => span.DisplayName == "run pass") };
        while (spans.Find(span => span.SpanId == chain[^1].ParentSpanId) is { } parent)
        {
            chain.Add(parent);
        }

        Assert.StartsWith("POST /api/jobs", chain[^1].DisplayName);
        Assert.Contains(chain, span => span.Kind == ActivityKind.Producer);
        Assert.Contains(chain, span => span.Kind == ActivityKind.Consumer);
    }

    [Theory]
    [InlineData(4318, "", "/v1/traces")]
    [InlineData(0, "/otlp", "/otlp/v1/traces")]
    [InlineData(0, "/v1/traces", "/v1/traces")]
    public async Task A_collector_that_speaks_HTTP_gets_traces_and_metrics(int port, string path, string tracesPath)
    {
        // A loopback address of its own, since the port is fixed.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls($"http://127.43.18.{Random.Shared.Next(1, 255)}:{port}");
        await using var collector = builder.Build();
        var received = new ConcurrentBag<(string?, string?)>();
        collector.Run(http => Task.Run(() => received.Add((http.Request.Path.Value, http.Request.ContentType))));
        await collector.StartAsync(Cancellation);
        using var data = new TempFolder();
        var url = Ports.FreeUrl();
        using var api = new ApiClient(url);
        await using var service = await SolverExecutable.StartReadyAsync(
            url, ["serve", "--data", data.Path, "--otlp", collector.Urls.Single() + path]);

        await api.GetAsync<JobPage>("/api/jobs");
        await service.TerminateAsync();

        await Wait.UntilAsync(() => received.Contains((tracesPath, "application/x-protobuf"))
            && received.Contains((tracesPath.Replace("traces", "metrics"), "application/x-protobuf")));
    }

    [Fact]
    public async Task Metrics_count_the_work_and_name_no_job_or_input()
    {
        await using var service = await LocalService.StartAsync();
        var id = await service.Api.SubmitAsync([InputFile.Endless(1), new("input_2.txt", "nonsense")]);
        await service.Api.WaitAsync(id, job => job.Inputs[0].Passes >= 2);
        await service.Api.CancelAsync(id);

        await Wait.UntilAsync(async () =>
            await service.Api.MetricAsync("solver_search_work_total") == (await service.Api.JobAsync(id)).Inputs[0].Work
            && await service.Api.MetricAsync("solver_tours_stored_total")
                == (await service.Api.HistoryAsync(id)).Length);

        Assert.True(await service.Api.MetricAsync("solver_search_work_total") > 0);
        Assert.True(await service.Api.MetricAsync("solver_worker_busy_seconds_total") > 0);
        Assert.Equal(1, await service.Api.MetricAsync("solver_city_loads_total", "store"));
        Assert.Equal(1, await service.Api.MetricAsync("solver_inputs_received_total", "illegal"));
        var all = await service.Api.Http.GetStringAsync("/metrics", Cancellation);
        Assert.DoesNotContain($"{id}", all);
        Assert.DoesNotContain("input_1", all);
    }
}
