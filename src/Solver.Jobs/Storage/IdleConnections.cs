using Npgsql;

namespace Solver.Jobs.Storage;

/// <summary>
/// Closes a pool's connections as soon as nobody uses them, if asked to. A worker of a large fleet asks, since there
/// can be more workers than PostgreSQL has connections.
/// </summary>
/// <param name="connectionString">Names the pool; null where there are no connections to spare.</param>
internal sealed class IdleConnections(string? connectionString)
{
    private int _users;

    public bool AreKept { get; set; } = true;

    public void Enter() => Interlocked.Increment(ref _users);

    public void Leave()
    {
        if (Interlocked.Decrement(ref _users) == 0)
        {
            CloseUnlessKept();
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
}
