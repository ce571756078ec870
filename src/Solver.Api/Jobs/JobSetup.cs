using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Jobs.Uploads;

namespace Solver.Api.Jobs;

/// <summary>Submitting jobs, following and steering them, and fetching their solutions.</summary>
internal static class JobSetup
{
    public static void AddJobs(IServiceCollection services) => services
        .AddSingleton<JobReader>()
        .AddSingleton<JobEvents>()
        .AddSingleton<InputReader>()
        .AddSingleton<Intake>()
        .AddSingleton<Submissions>();

    public static void MapJobs(IEndpointRouteBuilder app)
    {
        app.MapHeldInputsRoute();
        app.MapGroup("/api/jobs").MapSubmitRoute().MapJobRoutes().MapTourRoutes();
    }
}
