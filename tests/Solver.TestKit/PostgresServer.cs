using DotNet.Testcontainers.Containers;
using Npgsql;
using Solver.TestKit.Hosting;
using Testcontainers.PostgreSql;

namespace Solver.TestKit;

/// <summary>A real PostgreSQL.</summary>
public sealed class PostgresServer : BackingServer
{
    private const string FirstDatabase = "solver";

    /// <summary>Connects a superuser to the database that the server starts with.</summary>
    public string ConnectionString => ConnectionStringOf(FirstDatabase);

    /// <summary>Makes another database, and returns its connection string.</summary>
    /// <param name="copyOf">The connection string of an unused database to copy; null for an empty one.</param>
    public async Task<string> CreateDatabaseAsync(string? copyOf = null)
    {
        var name = $"test_{Guid.NewGuid():N}";
        var template = new NpgsqlConnectionStringBuilder(copyOf).Database ?? "DEFAULT";
        await RunSqlAsync(ConnectionString, $"CREATE DATABASE {name} TEMPLATE {template}");
        return ConnectionStringOf(name);
    }

    /// <summary>Runs statements on a new connection, and gives the first value that they select.</summary>
    public static async Task<object?> RunSqlAsync(string connectionString, string sql)
    {
        await using var source = NpgsqlDataSource.Create(connectionString);
        await using var command = source.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }

    private protected override IContainer BuildContainer() => new PostgreSqlBuilder("postgres:17-alpine")
        .WithUsername(User)
        .WithPassword(Password)
        .WithDatabase(FirstDatabase)
        .WithPortBinding(Port, PostgreSqlBuilder.PostgreSqlPort)
        .WithCreateParameterModifier(ContainerHost.PublishOnLoopback)
        .Build();

    private protected override IServerHost BuildLocal() =>
        new LocalHost("postgres", Password, "ready to accept connections", Port);

    private string ConnectionStringOf(string database) =>
        $"Host=127.0.0.1;Port={Port};Username={User};Password={Password};Database={database}";
}
