using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Solver.Api.Common;

/// <summary>Gives a route that is mapped in several groups an OpenAPI operationId of its own in each.</summary>
internal static class OperationNames
{
    /// <summary>Says whose the group's resources are, with a word such as Input or Shared.</summary>
    public static RouteGroupBuilder WithOwner(this RouteGroupBuilder group, string word) =>
        group.WithMetadata(new Owner(word));

    /// <summary>Names a route by a verb, its group's owner and a noun, as in getSharedCity.</summary>
    public static RouteHandlerBuilder WithOwnedName(this RouteHandlerBuilder route, string verb, string noun)
    {
        route.Add(endpoint =>
        {
            var owner = endpoint.Metadata.OfType<Owner>().Single();
            endpoint.Metadata.Add(new EndpointNameMetadata(verb + owner.Word + noun));
        });
        return route;
    }

    private sealed record Owner(string Word);
}
