using System.CommandLine;
using Microsoft.Extensions.Logging;
using Solver.Cli.Roads;
using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Jobs;
using Solver.Jobs.Access;
using Solver.Jobs.Storage;
using Solver.Roads.Setup;
using static Solver.Cli.Shell.CommonOptions;

namespace Solver.Cli.Service;

/// <summary>
/// The options of <c>serve</c> and <c>worker</c>. No error repeats a value that could hold a password.
/// </summary>
internal sealed class ServiceFlags(string defaultUrl)
{
    public const string EnvironmentHint =
        "An option with a value can also come from the environment, such as --api-key from SOLVER_API_KEY.";

    private const string WebhookSecretVariable = "SOLVER_WEBHOOK_SECRET";

    private static readonly string[] OwnPaths =
    [
        "api", "assets", "courier", "hangfire", "health", "import", "jobs", "metrics", "openapi", "plan", "swagger",
        "workers",
    ];

    private readonly Option<string> _urls = Text(
        "--urls",
        "URL",
        $"Where to listen; several are joined by ';'. Port 0 is any free one. [default: {defaultUrl}]");

    private readonly Option<string> _data = Text(
        "--data", "DIR", "The folder of the embedded store. [default: solver in the user's data folder]");

    private readonly Option<string> _postgres =
        Text("--postgres", "CONN", "A connection string, or a postgres:// URL.");
    private readonly Option<string> _rabbitMq = Text("--rabbitmq", "URL", "An amqp:// or amqps:// URL.");
    private readonly Option<string> _apiKey =
        Text("--api-key", "KEY", "The main API key, which has every right. Listening beyond loopback needs one.");
    private readonly Option<int?> _threads = Threads();
    private readonly Option<long?> _memory = Memory();
    private readonly Option<string> _otlp = Text(
        "--otlp", "URL", "An OpenTelemetry collector for traces and metrics: HTTP on port 4318 or a path, else gRPC.");

    private readonly Option<string> _basePath =
        Text("--base-path", "PATH", "The path under which a proxy shows the service, such as /solver.");

    private readonly Option<string> _allowOrigins = Text(
        "--allow-origins",
        "ORIGIN",
        "Web pages at this origin may post problems. Join several by ';', or give * for all. [default: none]");

    private readonly Option<string> _webhook = Text(
        "--webhook",
        "URL",
        $"Where to send each job's end and each event of a day. The calls are signed with {WebhookSecretVariable}.");

    private readonly Option<TimeSpan?> _retention = Parsed<TimeSpan>(
        "--retention",
        "AGE",
        "Delete jobs and days this long after they have ended, such as 90d. [default: keep them]",
        "write an age of at least 1h with its unit, such as 12h or 90d",
        text => Duration.TryParse(text, out var age) && age >= TimeSpan.FromHours(1) ? age : null);

    private readonly TileOptions _tiles = new();
    private readonly RoadOptions _roads = new();

    private readonly Option<string> _logLevel =
        Text("--log-level", "LEVEL", "debug, information, warning or error. [default: information]");

    public void AddTo(Command command, bool isApi) => command.With(isApi
        ? [
            _urls, _data, _postgres, _rabbitMq, _apiKey, _threads, _memory, _otlp, _logLevel, _basePath,
            _allowOrigins, _webhook, _retention, .. _tiles.Symbols, .. _roads.All,
        ]
        : [_urls, _postgres, _rabbitMq, _apiKey, _threads, _memory, _otlp, _logLevel]);

    /// <exception cref="UsageException">A value is wrong, or the values do not fit together.</exception>
    public ServiceOptions Read(ParseResult parsed, ServiceRole role)
    {
        var postgres = parsed.ValueOrVariable(_postgres);
        var rabbitMq = parsed.ValueOrVariable(_rabbitMq);
        var key = parsed.ValueOrVariable(_apiKey);
        Demand(postgres is null == rabbitMq is null, "--postgres and --rabbitmq go together: give both or neither");
        Demand(postgres is not null || role != ServiceRole.Worker, "a worker needs --postgres and --rabbitmq");
        Demand(
            postgres is not null || role != ServiceRole.Api,
            "--no-worker needs --postgres and --rabbitmq, or no worker could join");
        Demand(
            key is null || (key.Length > 0 && key.All(letter => letter is > ' ' and <= '~')),
            "--api-key must be printable ASCII without spaces, since it travels in a header");
        return new ServiceOptions
        {
            Urls = ReadUrls(parsed.ValueOrVariable(_urls) ?? defaultUrl, hasKey: key is not null),
            DataFolder = Path.GetFullPath(
                parsed.ValueOrVariable(_data) is { Length: > 0 } data ? data : UserFolders.Data),
            Postgres = postgres is null ? null : ReadPostgres(postgres, role),
            RabbitMq = rabbitMq is null ? null : ReadUrl(_rabbitMq, rabbitMq, "amqp", "amqps"),
            ApiKey = key,
            BasePath = ReadBasePath(parsed.ValueOrVariable(_basePath) ?? ""),
            AllowedOrigins = role == ServiceRole.Worker
                ? []
                : ReadOrigins(parsed.ValueOrVariable(_allowOrigins) ?? "", hasKey: key is not null),
            Webhook = role == ServiceRole.Worker ? null : ReadWebhook(parsed.ValueOrVariable(_webhook)),
            Retention = role == ServiceRole.Worker ? null : parsed.ValueOrVariable(_retention),
            Tiles = role == ServiceRole.Worker ? null : _tiles.Read(parsed),
            Roads = role == ServiceRole.Worker ? RoadSettings.None : _roads.Read(parsed),
            Threads = parsed.ValueOrVariable(_threads) ?? Environment.ProcessorCount,
            MemoryBytes = MemoryBudget(parsed.ValueOrVariable(_memory)),
            Otlp = parsed.ValueOrVariable(_otlp) is { } otlp ? ReadUrl(_otlp, otlp, "http", "https") : null,
            LogLevel = Enum.TryParse<LogLevel>(
                parsed.ValueOrVariable(_logLevel) ?? "information", ignoreCase: true, out var level)
                ? level
                : throw new UsageException("--log-level is debug, information, warning or error"),
        };
    }

    private static string[] ReadUrls(string text, bool hasKey) => Array.ConvertAll(text.Split(';'), url =>
    {
        // Kestrel takes any name but localhost to mean every interface, and spells that * or + too.
        var spelt = url.Trim().Replace("//*", "//any", StringComparison.Ordinal)
            .Replace("//+", "//any", StringComparison.Ordinal);
        Demand(
            Uri.TryCreate(spelt, UriKind.Absolute, out var address) && address is { Scheme: "http", PathAndQuery: "/" },
            $"--urls cannot be '{url}': write it as http://127.0.0.1:5080, and leave TLS to a proxy");
        Demand(
            hasKey || Loopback.IsNamedBy(address!.Host),
            $"{url} can be reached from other machines, so it needs an API key: set SOLVER_API_KEY or --api-key");
        return $"http://{(address is { Host: "localhost", Port: 0 } ? "127.0.0.1" : address!.Host)}:{address.Port}";
    });

    private static Uri ReadUrl(Option option, string text, string scheme, string secureScheme) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && (url.Scheme == scheme || url.Scheme == secureScheme)
            && url.Host != ""
            ? url
            : throw new UsageException(
                $"{option.Name} must be a URL that starts with {scheme}:// or {secureScheme}://");

    private static string ReadBasePath(string text)
    {
        var parts = text.Split('/', StringSplitOptions.RemoveEmptyEntries);
        Demand(
            parts.All(part => part.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_')),
            $"--base-path cannot be '{text}': write it as /solver, with letters, digits, - and _");
        // A proxy that strips the prefix would leave these to be stripped again.
        Demand(
            parts is not [var only] || !OwnPaths.Contains(only, StringComparer.OrdinalIgnoreCase),
            $"--base-path cannot be '{text}', which is one of the service's own paths");
        return string.Concat(parts.Select(part => $"/{part}"));
    }

    /// <summary>Spells each origin as a browser does in its header.</summary>
    private static string[] ReadOrigins(string text, bool hasKey) => Array.ConvertAll(
        text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        origin =>
        {
            if (origin == AllowedOrigins.Any)
            {
                Demand(hasKey, "--allow-origins * lets every site in, so it needs an API key: set SOLVER_API_KEY");
                return origin;
            }

            Demand(
                Uri.TryCreate(origin, UriKind.Absolute, out var url)
                && url is { Scheme: "http" or "https", PathAndQuery: "/", UserInfo: "", Fragment: "" },
                "--allow-origins takes origins such as https://app.example.com, without a path, joined by ';'");
            return url!.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        });

    private static string ReadPostgres(string text, ServiceRole role)
    {
        try
        {
            return PostgresSettings.Parse(text, isWorker: role == ServiceRole.Worker);
        }
        catch (FormatException error)
        {
            throw new UsageException($"--postgres {error.Message}");
        }
    }

    private static void Demand(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new UsageException(otherwise);
        }
    }

    private WebhookSettings? ReadWebhook(string? text)
    {
        if (text is null)
        {
            return null;
        }

        var url = ReadUrl(_webhook, text, "http", "https");
        Demand(url.UserInfo == "", "--webhook cannot hold a user name or password; the signature proves the sender");
        try
        {
            return new(url, Environment.GetEnvironmentVariable(WebhookSecretVariable) ?? "");
        }
        catch (FormatException error)
        {
            throw new UsageException(
                $"--webhook needs {WebhookSecretVariable}, which {error.Message}. "
                + "This makes one: echo whsec_$(openssl rand -base64 32)");
        }
    }
}
