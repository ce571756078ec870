using Microsoft.AspNetCore.Routing;

namespace Solver.Api.Access;

/// <summary>The ways in: a browser's session, and an input's links.</summary>
internal static class AccessSetup
{
    public static void MapAccess(IEndpointRouteBuilder app)
    {
        app.MapSessionRoutes();
        app.MapJobInputGroup().MapLinkRoutes();
    }
}
