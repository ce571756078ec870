using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;
using Solver.Cli.Service;
using Solver.Jobs;
using Solver.Jobs.Storage;
using Solver.Jobs.Storage.Rows;
using Solver.Roads.Setup;

namespace Solver.Service.Tests.Support;

/// <summary>
/// The real service in this process, on a loopback port, with the in-memory transport and one search thread.
/// </summary>
internal sealed class LocalService : IAsyncDisposable
{
    private readonly WebApplication _app;
    private readonly TempFolder _folder;

    private LocalService(WebApplication app, TempFolder folder)
    {
        _app = app;
        _folder = folder;
        Api = new(app.Urls.Single());
    }

    public ApiClient Api { get; }

    public string Url => _app.Urls.Single();

    public Store Store => Get<Store>();

    public static async Task<LocalService> StartAsync(
        ServiceRole role = ServiceRole.ApiAndWorker,
        string? postgres = null,
        string? apiKey = null,
        string? dataFolder = null,
        Action<IServiceCollection>? adjust = null,
        string[]? allowedOrigins = null,
        RoadSettings? roads = null,
        WebhookSettings? webhook = null,
        TimeSpan? retention = null)
    {
        var folder = new TempFolder();
        var options = new ServiceOptions
        {
            Urls = ["http://127.0.0.1:0"],
            DataFolder = dataFolder ?? folder.Path,
            Postgres = postgres is null ? null : PostgresSettings.Parse(postgres),
            ApiKey = apiKey,
            AllowedOrigins = allowedOrigins ?? [],
            Roads = roads ?? RoadSettings.None,
            Webhook = webhook,
            Retention = retention,
            Threads = 1,
            LogLevel = LogLevel.Error,
        };
        var app = ServiceHost.Build(options, role, adjust);
        await ServiceHost.StartAsync(app, Cancellation);
        return new LocalService(app, folder);
    }

    public T Get<T>()
        where T : notnull => _app.Services.GetRequiredService<T>();

    /// <summary>Enrols a worker of one thread that stays alive and never takes up a pass.</summary>
    public Task AddIdleWorkerAsync()
    {
        var tomorrow = DateTime.UtcNow.AddDays(1);
        var idle = new WorkerRow { Name = "idle", Version = "1.2.0", Threads = 1, Listening = true, SeenAt = tomorrow };
        return Store.WriteAsync(db => db.Workers.AddAsync(idle).AsTask(), Cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        Api.Dispose();
        await _app.StopAsync();
        await _app.DisposeAsync();
        _folder.Dispose();

        // The idle connections of finished tests would add up to more than PostgreSQL allows.
        NpgsqlConnection.ClearAllPools();
    }
}
