using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Solver.Api.Solving;

/// <summary>Solving one problem while its caller waits.</summary>
internal static class SolveSetup
{
    public static void AddSolving(IServiceCollection services) => services.AddSingleton<SolveRequests>();

    public static void MapSolving(IEndpointRouteBuilder app) => app.MapSolveRoute();
}
