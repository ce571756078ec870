using System.Diagnostics;
using System.Text.RegularExpressions;
using MassTransit.Logging;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using Npgsql;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace Solver.Jobs.Telemetry;

/// <summary>
/// Logs on standard error, metrics for Prometheus, and traces and metrics for an OTLP collector if one is named.
/// </summary>
internal static partial class TelemetrySetup
{
    private const string OtlpEndpoint = "OTEL_EXPORTER_OTLP_ENDPOINT";
    private const string OtlpProtocol = "OTEL_EXPORTER_OTLP_PROTOCOL";

    /// <summary>Where collectors take OTLP over HTTP; gRPC has 4317.</summary>
    private const int OtlpHttpPort = 4318;

    public static void AddTelemetry(this WebApplicationBuilder builder, ServiceOptions options, string serviceName)
    {
        AddLogs(builder.Logging, options.LogLevel);
        var standardSettings = new ConfigurationBuilder().AddEnvironmentVariables().Build().AsEnumerable()
            .Where(setting => setting.Key.StartsWith("OTEL_", StringComparison.Ordinal));
        builder.Configuration.AddInMemoryCollection(standardSettings);

        var telemetry = builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService(serviceName).AddEnvironmentVariableDetector())
            .WithMetrics(metrics => metrics
                .AddMeter(Signals.Name)
                .AddAspNetCoreInstrumentation()
                .AddRuntimeInstrumentation()
                .AddPrometheusExporter())
            .WithTracing(traces => traces
                .SetSampler(new ParentBasedSampler(new RequestSampler()))
                .AddSource(Signals.Name, DiagnosticHeaders.DefaultListenerName)
                .AddNpgsql()
                .AddAspNetCoreInstrumentation(requests => requests.Filter = http =>
                    http.Request.Path.StartsWithSegments("/api/jobs", StringComparison.Ordinal)
                    || http.Request.Path.StartsWithSegments($"{options.BasePath}/api/jobs", StringComparison.Ordinal)));

        if ((options.Otlp?.AbsoluteUri ?? builder.Configuration[OtlpEndpoint]) is { Length: > 0 } collector)
        {
            // The exporter adds each signal's own path, which the address that a vendor hands out may hold already.
            builder.Configuration[OtlpEndpoint] = SignalPath().Replace(collector, "");
            builder.Configuration[OtlpProtocol] ??= SpeaksHttp(collector) ? "http/protobuf" : "grpc";
            telemetry.UseOtlpExporter();
        }
    }

    /// <summary>An address for gRPC has no path.</summary>
    private static bool SpeaksHttp(string collector) => Uri.TryCreate(collector, UriKind.Absolute, out var url)
        && (url.Port == OtlpHttpPort || url.AbsolutePath != "/");

    [GeneratedRegex("/v1/(traces|metrics|logs)/?$")]
    private static partial Regex SignalPath();

    private static void AddLogs(ILoggingBuilder logs, LogLevel level)
    {
        // Libraries stay at warnings whatever the level: below that they log paths, and a shared link's path is a
        // secret.
        logs.SetMinimumLevel(level > LogLevel.Warning ? level : LogLevel.Warning)
            .AddFilter(Signals.Name, level)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter("Microsoft.Extensions.Diagnostics.HealthChecks", LogLevel.Critical)
            .AddConsole(console =>
            {
                console.LogToStandardErrorThreshold = LogLevel.Trace;

                // A reader that stalls must not stall the heartbeat with it.
                console.QueueFullMode = ConsoleLoggerQueueFullMode.DropWrite;
            })
            .AddSimpleConsole(line =>
            {
                line.SingleLine = true;
                line.UseUtcTimestamp = true;
                line.TimestampFormat = "yyyy-MM-ddTHH:mm:ssZ ";
            });
    }

    /// <summary>Starts traces only at requests, or heartbeats and sweeps would drown the jobs.</summary>
    private sealed class RequestSampler : Sampler
    {
        public override SamplingResult ShouldSample(in SamplingParameters samplingParameters) =>
            new(samplingParameters.Kind == ActivityKind.Server);
    }
}
