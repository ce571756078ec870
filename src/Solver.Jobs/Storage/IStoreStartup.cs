namespace Solver.Jobs.Storage;

/// <summary>
/// Makes the database ready. It runs before the host starts, so that a failure leaves nothing to stop.
/// </summary>
public interface IStoreStartup
{
    Task PrepareAsync(CancellationToken cancellation);
}
