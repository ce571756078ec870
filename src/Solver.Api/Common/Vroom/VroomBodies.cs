using System.Net.Mime;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Solver.Api.Contracts;

namespace Solver.Api.Common.Vroom;

internal static class VroomBodies
{
    private const string AnyType = "*/*";

    /// <summary>Describes a route that takes a problem and answers with its solution.</summary>
    /// <remarks>Routing would refuse a body of any type that is not listed, and some clients name none.</remarks>
    public static RouteHandlerBuilder WithVroomBodies(this RouteHandlerBuilder route) => route
        .Accepts<VroomRequest>(MediaTypeNames.Application.Json, AnyType)
        .Produces<VroomSolution>()
        .Produces<VroomError>(StatusCodes.Status400BadRequest)
        .Produces<VroomError>(StatusCodes.Status413PayloadTooLarge)
        .Produces<VroomError>(StatusCodes.Status502BadGateway)
        .Produces<VroomError>(StatusCodes.Status503ServiceUnavailable)
        .AddOpenApiOperationTransformer((operation, _, _) =>
        {
            operation.RequestBody!.Content!.Remove(AnyType);
            return Task.CompletedTask;
        });
}
