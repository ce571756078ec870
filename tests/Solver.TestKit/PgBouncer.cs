using Npgsql;

namespace Solver.TestKit;

/// <summary>A real PgBouncer in transaction mode, on loopback, in front of one database.</summary>
public sealed class PgBouncer : IAsyncDisposable
{
    private readonly TempFolder _folder = new();
    private readonly ChildProcess _process;

    private PgBouncer(NpgsqlConnectionStringBuilder database, int poolSize)
    {
        var port = Ports.Free();
        var users = _folder.Write("users.txt", $"\"{database.Username}\" \"{database.Password}\"\n");
        var settings = _folder.Write("pgbouncer.ini", $"""
            [databases]
            * = host=127.0.0.1 port={database.Port}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = scram-sha-256
            auth_file = {users}
            pool_mode = transaction
            default_pool_size = {poolSize}
            server_round_robin = 1
            {(Environment.IsPrivilegedProcess ? "user = nobody" : "")}
            """);

        // Debian keeps it off an ordinary user's PATH.
        _process =
            ChildProcess.Start(File.Exists("/usr/sbin/pgbouncer") ? "/usr/sbin/pgbouncer" : "pgbouncer", [settings]);
        database.Port = port;
        ConnectionString = database.ConnectionString;
    }

    /// <summary>Connects to the database through the pooler.</summary>
    public string ConnectionString { get; }

    /// <summary>Starts it, and waits until it takes clients.</summary>
    public static async Task<PgBouncer> StartAsync(string connectionString, int poolSize)
    {
        var pooler = new PgBouncer(new(connectionString), poolSize);
        await pooler._process.WaitForTextAsync("process up");
        return pooler;
    }

    /// <inheritdoc />
    public async ValueTask DisposeAsync()
    {
        await _process.DisposeAsync();
        _folder.Dispose();
    }
}
