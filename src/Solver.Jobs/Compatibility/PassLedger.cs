using Solver.Core.Messages;
using Solver.Jobs.Storage.Rows;

namespace Solver.Jobs.Ledgers;

public sealed partial class PassLedger
{
    /// <summary>Ends a pass that failed, for a reason that every language shows as it is.</summary>
    public Task<bool> FailAsync(PassRow pass, string reason, CancellationToken cancellation) =>
        FailAsync(pass, Message.Verbatim(reason), cancellation);
}
