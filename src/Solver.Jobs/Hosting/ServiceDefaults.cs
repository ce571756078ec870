using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Solver.Core.Messages;
using Solver.Jobs.Access;
using Solver.Jobs.Compatibility;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;
using Solver.Jobs.Telemetry;

namespace Solver.Jobs.Hosting;

/// <summary>What the API and a worker have in common: store, bus, telemetry, guards, health and metrics.</summary>
public static partial class ServiceDefaults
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
            .AddExceptionHandler<RetryAfterHeader>()
            .AddAllowedOrigins(options)
            .AddSingleton<ApiKey>()
            .AddSingleton<KeyLedger>()
            .AddSingleton<INamedKeys>(provider => provider.GetRequiredService<KeyLedger>())
            .AddSingleton<Sessions>()
            .AddSingleton<IEndedSessions, SessionLedger>()
            .AddStoreAndBus(options);
        return builder;
    }

    /// <summary>The part that needs no web server.</summary>
    internal static IServiceCollection AddStoreAndBus(this IServiceCollection services, ServiceOptions options) =>
        services
            .AddSingleton(options)
            .AddSingleton<BoundReview>()
            .AddSingleton<PassLedger>()
            .AddSingleton<EventLedger>()
            .AddSingleton<ProgressLedger>()
            .AddSingleton<ReplanLedger>()
            .AddSingleton<ShareLedger>()
            .AddSingleton<TourReview>()
            .AddSingleton<WorkerLedger>()
            .AddStore(options)
            .AddBus(options.RabbitMq)
            .AddMessenger(options.RabbitMq);

    /// <param name="app">The application.</param>
    /// <param name="mapOpenFiles">Adds middleware that answers without the API key.</param>
    public static void UseServiceDefaults(this WebApplication app, Action? mapOpenFiles = null)
    {
        app.UseBasePath(app.Services.GetRequiredService<ServiceOptions>().BasePath);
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
        app.MapHealthChecks("/health/ready", new() { ResponseWriter = WriteHealthAsync });
        app.MapHealthChecks(
            "/health/serving", new() { Predicate = IsNeededForServing, ResponseWriter = WriteHealthAsync });
        app.MapPrometheusScrapingEndpoint();
    }

    /// <summary>Whether requests fail while this check does. Jobs go on without the broker.</summary>
    public static bool IsNeededForServing(HealthCheckRegistration check) => check.Name == StoreSetup.HealthCheck;

    /// <summary>
    /// Some proxies strip the prefix and some do not, and probes come past the proxy. So a request may have it or not,
    /// and every address in an answer has it.
    /// </summary>
    private static void UseBasePath(this WebApplication app, PathString prefix)
    {
        app.UsePathBase(prefix);
        app.Use((http, next) =>
        {
            http.Request.PathBase = prefix;
            return next(http);
        });
        app.UseRouting();
    }

    /// <summary>The verdict, and a line for each cause.</summary>
    private static Task WriteHealthAsync(HttpContext http, HealthReport report)
    {
        var causes = report.Entries.Values.Where(check => check.Status != HealthStatus.Healthy)
            .Select(check => check.Description);
        http.Response.ContentType = "text/plain";
        return http.Response.WriteAsync(string.Join('\n', causes.Prepend($"{report.Status}")));
    }

    private static int StatusOf(Exception error) => error switch
    {
        BadHttpRequestException bad => bad.StatusCode,
        _ when error.IsOutage() => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status500InternalServerError,
    };

    private static void Explain(ProblemDetailsContext problem)
    {
        if (problem is { ProblemDetails.Detail: null, Exception: { } error })
        {
            problem.ProblemDetails.Explain(CauseOf(error));
        }
    }

    private static Message CauseOf(Exception error) => error switch
    {
        BadHttpRequestException => ProblemAnswers.CauseOf(error),
        _ when error.IsOutage() => ProblemAnswers.CauseOfOutage(error),
        _ => new Message("server.failed", "The server failed; its log has the cause."),
    };
}
