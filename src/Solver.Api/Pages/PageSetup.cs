using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Jobs;

namespace Solver.Api.Pages;

/// <summary>The web app's files, and the compression of all that it fetches for itself.</summary>
internal static class PageSetup
{
    public static void AddPages(IServiceCollection services) => services.AddResponseCompression();

    /// <summary>It must come before the guard that demands the key.</summary>
    public static void UsePages(WebApplication app)
    {
        app.UseWhen(IsForWebApp, branch => branch.UseResponseCompression());
        var tiles = app.Services.GetRequiredService<ServiceOptions>().Tiles;
        app.MapPages(Path.Join(AppContext.BaseDirectory, "wwwroot"), tiles);
    }

    private static bool IsForWebApp(HttpContext http) =>
        http.Request.Path.StartsWithSegments(PageRoutes.Assets) || WebAppRoutes.IsCompressed(http.GetEndpoint());
}
