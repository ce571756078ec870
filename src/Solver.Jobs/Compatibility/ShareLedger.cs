namespace Solver.Jobs.Ledgers;

public sealed partial class ShareLedger
{
    /// <summary>The token of the input's read-only link, made if it has none; null if its job was deleted.</summary>
    public async Task<string?> ShareAsync(long inputId, CancellationToken cancellation) =>
        (await ShareAsync(inputId, isForCourier: false, life: null, cancellation))?.Token;

    /// <summary>The same for its courier's link.</summary>
    public async Task<string?> ShareWithCourierAsync(long inputId, CancellationToken cancellation) =>
        (await ShareAsync(inputId, isForCourier: true, life: null, cancellation))?.Token;
}
