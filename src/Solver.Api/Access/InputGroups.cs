using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;

namespace Solver.Api.Access;

/// <summary>The addresses under which features map their routes about one input.</summary>
internal static class InputGroups
{
    /// <summary>For routes that take a <see cref="JobInput"/>. They need the API key.</summary>
    public static RouteGroupBuilder MapJobInputGroup(this IEndpointRouteBuilder app) => app.MapWebAppGroup()
        .MapGroup("/jobs/{id:guid}/inputs/{number:int}/map")
        .WithOwner("Input")
        .ProducesProblem(StatusCodes.Status404NotFound);

    /// <summary>For routes that take a <see cref="LinkedInput"/>. Anyone who has a link may use them.</summary>
    public static RouteGroupBuilder MapLinkedInputGroup(this IEndpointRouteBuilder app) => app.MapWebAppGroup()
        .MapGroup("/shared/{token}")
        .WithOwner("Shared")
        .OpenToLinks();

    /// <summary>Lets in anyone who has a link. Phones act on the code that a dead link is answered with.</summary>
    public static RouteGroupBuilder OpenToLinks(this RouteGroupBuilder group) => group
        .AllowAnonymous()
        .ProducesProblem(StatusCodes.Status404NotFound)
        .AnswerFault<DeadLinkException>(StatusCodes.Status404NotFound, "deadLink");
}
