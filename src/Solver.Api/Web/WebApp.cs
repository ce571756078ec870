using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Web.Sources;
using Solver.Core.Formats;

namespace Solver.Api.Web;

/// <summary>The web app's files, and the routes that only it needs.</summary>
internal static class WebApp
{
    private const string Tag = "Web app";

    public static IServiceCollection AddWebApp(this IServiceCollection services) =>
        services.AddResponseCompression().AddSingleton<CityCache>().AddSingleton<ReplanQueue>();

    public static WebApplication MapWebApp(this WebApplication app)
    {
        app.UseWhen(IsOurs, branch => branch.UseResponseCompression());
        app.MapPages(Path.Join(AppContext.BaseDirectory, "wwwroot"));

        var api = app.MapGroup("/api").WithTags(Tag).AddEndpointFilter(AnswerBadFilesAsync);
        api.MapGroup("/jobs/{id:guid}/inputs/{number:int}/map")
            .MapCity<JobInput>()
            .MapRound<JobInput>()
            .MapComparing()
            .MapSharing();
        api.MapGroup("/shared/{token}").AllowAnonymous().MapCity<SharedInput>().MapRound<SharedInput>();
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
