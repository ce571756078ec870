using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Web.Couriers;
using Solver.Api.Web.Importing;
using Solver.Api.Web.Sources;
using Solver.Core.Formats;
using Solver.Dispatch.Reporting;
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
            .AddSingleton<SearchLanes>()
            .AddSingleton<CityReplans>()
            .AddSingleton<ReportLimiter>()
            .AddSingleton<CourierDesk>()
            .AddSingleton<RoundReplans>()
            .AddHostedService(provider => provider.GetRequiredService<RoundReplans>());

    public static WebApplication MapWebApp(this WebApplication app)
    {
        app.UseWhen(IsOurs, branch => branch.UseResponseCompression());
        var tiles = app.Services.GetRequiredService<ServiceOptions>().Tiles;
        app.MapPages(Path.Join(AppContext.BaseDirectory, "wwwroot"), tiles);

        var api = app.MapGroup("/api").WithTags(Tag).AddEndpointFilter(AnswerFaultsAsync);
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

    private static async ValueTask<object?> AnswerFaultsAsync(
        EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        try
        {
            return await next(context);
        }
        catch (BadReportException fault)
        {
            return CodedProblem(fault, StatusCodes.Status400BadRequest, "badReport");
        }
        catch (DeadLinkException fault)
        {
            return CodedProblem(fault, StatusCodes.Status404NotFound, "deadLink");
        }
        catch (BadFileException fault)
        {
            return TypedResults.Problem(fault.Message, statusCode: StatusCodes.Status422UnprocessableEntity);
        }
    }

    /// <summary>A proxy may send any status, so only a code makes a phone give up a report or its round.</summary>
    private static ProblemHttpResult CodedProblem(Exception fault, int status, string code) =>
        TypedResults.Problem(fault.Message, statusCode: status, extensions: [new("code", code)]);
}
