using Microsoft.AspNetCore.Http;

namespace Solver.Api.Web.Sources;

internal static class Missing
{
    /// <summary>Thrown, it answers the request with 404 and the reason.</summary>
    public static BadHttpRequestException Because(string reason) => new(reason, StatusCodes.Status404NotFound);
}
