using Microsoft.Extensions.Logging;
using Solver.Core.Passes;
using Solver.Roads.Setup;

namespace Solver.Jobs;

/// <summary>
/// How one process of the service is set up. It holds secrets, so it is no record: those print themselves.
/// </summary>
public sealed class ServiceOptions
{
    public required IReadOnlyList<string> Urls { get; init; }

    /// <summary>Where the embedded store lives. Unused with <see cref="Postgres"/>.</summary>
    public string DataFolder { get; init; } = "";

    /// <summary>An Npgsql connection string, or null for the embedded store.</summary>
    public string? Postgres { get; init; }

    /// <summary>The broker, or null for the in-memory transport.</summary>
    public Uri? RabbitMq { get; init; }

    /// <summary>The main key, which has every right.</summary>
    public string? ApiKey { get; init; }

    /// <summary>Where events are sent, if the operator has named an address.</summary>
    public WebhookSettings? Webhook { get; init; }

    /// <summary>How long ended jobs and days are kept; null keeps them until someone deletes them.</summary>
    public TimeSpan? Retention { get; init; }

    /// <summary>The path under which a proxy shows the service, such as /solver; empty at the root.</summary>
    public string BasePath { get; init; } = "";

    /// <summary>The origins whose pages may have problems solved, such as https://example.com; or * for all.</summary>
    public IReadOnlyList<string> AllowedOrigins { get; init; } = [];

    /// <summary>The street map under rounds, if the operator has chosen one.</summary>
    public StreetTiles? Tiles { get; init; }

    /// <summary>The routers and the geocoder, if the operator has named any.</summary>
    public RoadSettings Roads { get; init; } = RoadSettings.None;

    public int Threads { get; init; } = Environment.ProcessorCount;

    public long MemoryBytes { get; init; } = MemoryPlan.DefaultBytes;

    /// <summary>The collector that gets traces and metrics, if any.</summary>
    public Uri? Otlp { get; init; }

    public LogLevel LogLevel { get; init; } = LogLevel.Information;
}
