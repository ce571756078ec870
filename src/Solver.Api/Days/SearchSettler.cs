using Microsoft.Extensions.Logging;
using Solver.Api.Common;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Days;

/// <summary>
/// Puts the result of each search that has ended into its day's log. Reading the board does that too, but a program
/// that waits for a webhook call reads nothing.
/// </summary>
internal sealed class SearchSettler(DayLedger days, Optimisations optimisations, ILogger<SearchSettler> logger)
    : Chore(TimeSpan.FromSeconds(1), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        var ids = await days.ListUnsettledAsync(cancellation);
        await Task.WhenAll(ids.Select(id => optimisations.GetSettledAsync(id, cancellation)));
    }
}
