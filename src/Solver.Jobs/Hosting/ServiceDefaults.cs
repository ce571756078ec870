using System.Data.Common;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Solver.Jobs.Access;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Telemetry;

namespace Solver.Jobs.Hosting;

/// <summary>What the API and a worker have in common: store, bus, telemetry, guards, health and metrics.</summary>
internal static class ServiceDefaults
{
    public static WebApplicationBuilder CreateBuilder(ServiceOptions options, string serviceName)
    {
        // Empty, so that no stray appsettings.json or ASPNETCORE_ variable can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls([.. options.Urls])
            .ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.AddTelemetry(options, serviceName);
        builder.Services
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(8))
            .AddRouting()
            .AddProblemDetails(problems => problems.CustomizeProblemDetails = Explain)
            .AddSingleton(options)
            .AddSingleton<ApiKey>()
            .AddSingleton<PassLedger>()
            .AddStore(options)
            .AddBus(options.RabbitMq);
        return builder;
    }

    /// <param name="app">The application.</param>
    /// <param name="mapOpenFiles">Adds middleware that answers without the API key.</param>
    public static void UseServiceDefaults(this WebApplication app, Action? mapOpenFiles = null)
    {
        app.UseExceptionHandler(new ExceptionHandlerOptions
        {
            StatusCodeSelector = StatusOf,
            SuppressDiagnosticsCallback = failure => failure.Exception is BadHttpRequestException,
        });
        app.UseStatusCodePages();
        app.UseOriginGuard();
        mapOpenFiles?.Invoke();
        app.UseKeyGuard();
        app.MapHealthChecks("/health/live", new() { Predicate = _ => false }).AllowAnonymous();
        app.MapHealthChecks("/health/ready");
        app.MapPrometheusScrapingEndpoint();
    }

    private static int StatusOf(Exception error) => error switch
    {
        BadHttpRequestException bad => bad.StatusCode,
        RetryLimitExceededException or DbException { IsTransient: true } => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status500InternalServerError,
    };

    private static void Explain(ProblemDetailsContext problem) => problem.ProblemDetails.Detail ??= problem switch
    {
        { Exception: BadHttpRequestException bad } => bad.Message,
        { ProblemDetails.Status: StatusCodes.Status503ServiceUnavailable } =>
            "The database does not answer; try again.",
        { Exception: not null } => "The server failed; its log has the cause.",
        _ => null,
    };
}
