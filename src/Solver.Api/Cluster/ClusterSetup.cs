using Hangfire;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Solver.Jobs;

namespace Solver.Api.Cluster;

/// <summary>An operator's part: the workers, the scheduler's dashboard, and deleting old data.</summary>
internal static class ClusterSetup
{
    public static void AddChores(IServiceCollection services, ServiceOptions options)
    {
        if (options.Retention is not null)
        {
            services.AddHostedService<Retention>();
        }
    }

    public static void MapCluster(WebApplication app)
    {
        app.MapWorkerRoutes();

        // Our guards stand in for Hangfire's own filter, which lets in whatever a proxy on this host forwards.
        var home = $"{app.Services.GetRequiredService<ServiceOptions>().BasePath}/";
        app.MapHangfireDashboard(
            "/hangfire", new() { Authorization = [], DisplayStorageConnectionString = false, AppPath = home });
    }
}
