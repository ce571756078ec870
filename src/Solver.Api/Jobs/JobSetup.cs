using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Jobs.Uploads;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Jobs;

/// <summary>Submitting jobs, following and steering them, and fetching their solutions.</summary>
internal static class JobSetup
{
    public static void AddJobs(IServiceCollection services) => services
        .AddSingleton<JobReader>()
        .AddSingleton<JobEvents>()
        .AddSingleton<InputReader>()
        .AddSingleton<Intake>()
        .AddSingleton<Submissions>()
        .DescribeWebhook<JobNews>(JobNews.Finished, "A job has finished")
        .DescribeWebhook<JobNews>(JobNews.Cancelled, "A job was cancelled")
        .DescribeWebhook<JobNews>(JobNews.Deleted, "A job was deleted before it had ended");

    public static void MapJobs(IEndpointRouteBuilder app)
    {
        app.MapHeldInputsRoute();
        app.MapGroup("/api/jobs").MapSubmitRoute().MapJobRoutes().MapTourRoutes();
    }
}
