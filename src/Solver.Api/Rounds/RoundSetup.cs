using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Api.Rounds.Importing;

namespace Solver.Api.Rounds;

/// <summary>All that only rounds have: the route for VROOM's clients, a round's view, and sheets.</summary>
internal static class RoundSetup
{
    public static void AddRounds(IServiceCollection services) => services
        .AddSingleton<IInputKind, RoundInputKind>()
        .AddSingleton<RoundRequests>()
        .AddSingleton<SheetWork>();

    public static void MapRounds(IEndpointRouteBuilder app)
    {
        app.MapSolveRoute();
        app.MapJobInputGroup().MapRoundViewRoute<JobInput>();
        app.MapLinkedInputGroup().MapRoundViewRoute<LinkedInput>();
        app.MapWebAppGroup().MapSheetRoutes();
    }
}
