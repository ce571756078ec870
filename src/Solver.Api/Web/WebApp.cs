using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Solver.Api.Web;

/// <summary>The web app's files, and the routes that only it needs.</summary>
internal static class WebApp
{
    public static IServiceCollection AddWebApp(this IServiceCollection services) => services;

    public static WebApplication MapWebApp(this WebApplication app) => app;
}
