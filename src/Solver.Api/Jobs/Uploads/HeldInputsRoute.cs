using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Messages;
using Solver.Jobs.Access;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Jobs.Uploads;

/// <summary>
/// Tells a client what it need not send. That the route is there also says that inputs may come packed.
/// </summary>
internal static class HeldInputsRoute
{
    public static void MapHeldInputsRoute(this IEndpointRouteBuilder app) =>
        app.MapPost("/api/inputs/held", FindAsync).WithTags("Jobs").WithName("findHeldInputs").Needs(Right.Read)
            .WithSummary("Say which of some inputs the server holds already")
            .ProducesProblem(StatusCodes.Status400BadRequest);

    private static async Task<HeldInputs> FindAsync(
        HeldInputs asked, Limits limits, UploadLedger ledger, CancellationToken cancellation)
    {
        var isLegal = asked.Hashes?.Count <= limits.InputsPerJob && asked.Hashes.All(IsHexadecimal);
        if (!isLegal)
        {
            throw Refusals.BadRequest(
                new Message("upload.badHashes", $"'hashes' must list up to {limits.InputsPerJob} hexadecimal hashes."));
        }

        return new(await ledger.HeldAsync(asked.Hashes!, cancellation));
    }

    private static bool IsHexadecimal(string? hash) => hash is not null && hash.All(char.IsAsciiHexDigit);
}
