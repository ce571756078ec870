using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Solver.Api.Common;
using Solver.Api.Kinds;
using Solver.Jobs.Access;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Access;

/// <summary>An input named by its job and its number.</summary>
internal sealed record JobInput(
    [FromRoute(Name = "id")] Guid Id,
    [FromRoute(Name = "number")] int Number,
    Store Store,
    InputKinds Kinds,
    HttpContext Http,
    CancellationToken Cancellation) : IInputSource
{
    public async Task<InputRow> FindAsync()
    {
        var input = await Store.FindInputAsync(Id, Number, Cancellation) ?? throw Refusals.NoInput(Id, Number);
        return Kinds.DemandKnown(input);
    }

    public bool MayReport(InputRow input) => Http.Features.Get<Caller>()?.Key is not { IsReadOnly: true };
}
