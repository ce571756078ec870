using Microsoft.AspNetCore.Routing;

namespace Solver.Api.Access;

/// <summary>The ways in: named keys, a browser's session, and an input's links.</summary>
internal static class AccessSetup
{
    public static void MapAccess(IEndpointRouteBuilder app)
    {
        app.MapSessionRoutes();
        app.MapKeyRoutes();
        app.MapJobInputGroup().MapLinkRoutes();
    }
}
