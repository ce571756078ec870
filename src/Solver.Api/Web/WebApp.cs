using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Web.Couriers;
using Solver.Api.Web.Importing;
using Solver.Api.Web.Sources;
using Solver.Core.Formats;
using Solver.Jobs;

namespace Solver.Api.Web;

/// <summary>The web app's files, and the routes that only it needs.</summary>
internal static class WebApp
{
    private const string Tag = "Web app";

    public static IServiceCollection AddWebApp(this IServiceCollection services) =>
        services
            .AddResponseCompression()
            .AddSingleton<ProblemCache>()
            .AddSingleton<ReplanQueue>()
            .AddSingleton<ReportLimiter>()
            .AddSingleton<ProgressTracker>()
            .AddSingleton<RoundPlans>();

    public static WebApplication MapWebApp(this WebApplication app)
    {
        app.UseWhen(IsOurs, branch => branch.UseResponseCompression());
        var tiles = app.Services.GetRequiredService<ServiceOptions>().Tiles;
        app.MapPages(Path.Join(AppContext.BaseDirectory, "wwwroot"), tiles);

        var api = app.MapGroup("/api").WithTags(Tag).AddEndpointFilter(AnswerBadFilesAsync);
        api.MapGroup("/jobs/{id:guid}/inputs/{number:int}/map")
            .MapCity<JobInput>()
            .MapWalk<JobInput>()
            .MapProgress<JobInput>()
            .MapComparing()
            .MapSharing();
        api.MapGroup("/shared/{token}").AllowAnonymous()
            .MapCity<SharedInput>()
            .MapWalk<SharedInput>()
            .MapProgress<SharedInput>();
        api.MapSheets();
        api.MapPresets();
        return app;
    }

    private static bool IsOurs(HttpContext context) =>
        context.Request.Path.StartsWithSegments(Pages.Assets)
        || context.GetEndpoint()?.Metadata.GetMetadata<TagsAttribute>()?.Tags.Contains(Tag) == true;

    private static async ValueTask<object?> AnswerBadFilesAsync(
        EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            return await next(context);
        }
        catch (BadFileException fault)
        {
            return TypedResults.Problem(fault.Message, statusCode: StatusCodes.Status422UnprocessableEntity);
        }
    }
}
