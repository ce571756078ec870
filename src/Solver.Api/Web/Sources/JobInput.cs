using Microsoft.AspNetCore.Mvc;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;

namespace Solver.Api.Web.Sources;

/// <summary>An input named by its job and its number.</summary>
internal sealed record JobInput(
    [FromRoute(Name = "id")] Guid Id,
    [FromRoute(Name = "number")] int Number,
    Store Store,
    ProblemCache Problems,
    CancellationToken Cancellation) : IInputSource
{
    public async Task<InputRow> FindAsync() =>
        await Store.FindInputAsync(Id, Number, Cancellation)
        ?? throw Refusals.NoInput(Id, Number);

    public bool MayReport(InputRow input) => true;
}
