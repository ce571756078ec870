using Hangfire;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Admission;
using Solver.Api.Contracts;
using Solver.Api.Jobs;
using Solver.Api.Rounds;
using Solver.Api.Uploads;
using Solver.Api.Web;
using Solver.Api.Web.Importing;
using Solver.Jobs;
using Solver.Jobs.Hosting;
using Solver.Jobs.Scheduling;

namespace Solver.Api;

/// <summary>Makes a process the API, with its scheduler and the web app.</summary>
internal static class ApiSetup
{
    public static IServiceCollection AddApi(this IServiceCollection services, ServiceOptions options) => services
        .AddScheduler(options)
        .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions))
        .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
        .AddOpenApi(openApi => openApi.Describe())
        .AddSingleton(new Limits())
        .AddSingleton(new MemoryGate(options.MemoryBytes))
        .AddSingleton<SheetWork>()
        .AddSingleton<JobReader>()
        .AddSingleton<JobEvents>()
        .AddSingleton<Intake>()
        .AddSingleton<Submissions>()
        .AddSingleton<RoundRequests>()
        .AddWebApp();

    public static void UseApi(this WebApplication app)
    {
        app.UseServiceDefaults(mapOpenFiles: () => app.MapWebApp());
        app.MapSessionRoutes();
        app.MapWorkerRoutes();
        app.MapHeldInputsRoute();
        app.MapSolveRoute();
        app.MapGroup("/api/jobs").MapSubmitRoute().MapJobRoutes().MapTourRoutes();
        app.MapOpenApi();
        app.UseSwaggerUI(page =>
        {
            page.SwaggerEndpoint("../openapi/v1.json", "Solver");
            page.DocumentTitle = "Solver API";
            page.ConfigObject.ValidatorUrl = "none";
        });

        // Our guards stand in for Hangfire's own filter, which lets in whatever a proxy on this host forwards.
        var home = $"{app.Services.GetRequiredService<ServiceOptions>().BasePath}/";
        app.MapHangfireDashboard(
            "/hangfire", new() { Authorization = [], DisplayStorageConnectionString = false, AppPath = home });
    }
}
