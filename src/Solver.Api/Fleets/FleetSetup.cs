using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Solving;

namespace Solver.Api.Fleets;

/// <summary>
/// All that only fleets have: the routes for VROOM's clients. A fleet is no <see cref="Kinds.IInputKind"/>, so the
/// routes for maps, links and couriers refuse it.
/// </summary>
internal static class FleetSetup
{
    public static void AddFleets(IServiceCollection services) => services
        .AddSingleton<IAwaitedKind, AwaitedFleetKind>()
        .PostConfigure<ProblemDetailsOptions>(problems => problems.CustomizeProblemDetails += VroomRoutes.AddError);

    public static void MapFleets(IEndpointRouteBuilder app) => app.MapVroomRoutes();
}
