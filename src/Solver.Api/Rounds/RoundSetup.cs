using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Api.Rounds.Importing;
using Solver.Api.Solving;

namespace Solver.Api.Rounds;

/// <summary>All that only rounds have: a round's view and streets, and sheets.</summary>
internal static class RoundSetup
{
    public static void AddRounds(IServiceCollection services) => services
        .AddSingleton<IInputKind, RoundInputKind>()
        .AddSingleton<IAwaitedKind, AwaitedRoundKind>()
        .AddSingleton<SheetWork>();

    public static void MapRounds(IEndpointRouteBuilder app)
    {
        app.MapJobInputGroup().MapRoundViewRoute<JobInput>();
        app.MapJobInputGroup().MapStreetRoute<JobInput>();
        app.MapLinkedInputGroup().MapRoundViewRoute<LinkedInput>();
        app.MapLinkedInputGroup().MapStreetRoute<LinkedInput>();
        app.MapWebAppGroup().MapSheetRoutes();
        app.MapWebAppGroup().MapPlaceRoutes();
    }
}
