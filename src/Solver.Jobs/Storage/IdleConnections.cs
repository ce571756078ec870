using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>
/// Closes a pool's connections soon after their last use, if asked to. A worker of a large cluster asks, since there
/// can be more workers than PostgreSQL has connections.
/// </summary>
/// <param name="connectionString">Names the pool; null where there are no connections to spare.</param>
internal sealed class IdleConnections(string? connectionString)
{
    /// <summary>
    /// Bridges the end of one pass and the start of the next, since a new connection costs more than both.
    /// </summary>
    private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(400);

    private int _users;
    private int _uses;

    public bool AreKept { get; set; } = true;

    public void Enter()
    {
        Interlocked.Increment(ref _users);
        Interlocked.Increment(ref _uses);
    }

    public void Leave()
    {
        if (Interlocked.Decrement(ref _users) == 0 && !AreKept)
        {
            _ = CloseIfStillIdleAsync(Volatile.Read(ref _uses));
        }
    }

    public void CloseUnlessKept()
    {
        if (!AreKept && connectionString is not null && Volatile.Read(ref _users) == 0)
        {
            using var connection = new NpgsqlConnection(connectionString);
            NpgsqlConnection.ClearPool(connection);
        }
    }

    private async Task CloseIfStillIdleAsync(int uses)
    {
        await Task.Delay(Linger);
        if (Volatile.Read(ref _uses) == uses)
        {
            CloseUnlessKept();
        }
    }
}
