using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Access;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Core.Rounds;
using Solver.Jobs;

namespace Solver.Api.Rounds;

/// <summary>What a page fetches to show a round.</summary>
internal static class RoundViewRoute
{
    public static void MapRoundViewRoute<TSource>(this RouteGroupBuilder group)
        where TSource : IInputSource
    {
        // Given a generic handler directly, ASP.NET's route analyzer crashes the build (AD0001).
        Delegate view = ViewAsync<TSource>;
        group.MapGet("/round", view).WithOwnedName("get", "Round")
            .WithSummary("A round's courier and stops");
    }

    private static async Task<RoundView> ViewAsync<TSource>(
        [AsParameters] TSource source, InputKinds kinds, ServiceOptions options)
        where TSource : IInputSource
    {
        var input = await source.FindAsync();
        return RoundView.Of(input.Name, await kinds.LoadAsync<Round>(input), options);
    }
}
