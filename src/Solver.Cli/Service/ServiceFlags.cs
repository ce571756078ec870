using System.CommandLine;
using Microsoft.Extensions.Logging;
using Solver.Cli.Shell;
using Solver.Jobs;
using Solver.Jobs.Access;
using Solver.Jobs.Storage;

namespace Solver.Cli.Service;

/// <summary>
/// The options of <c>serve</c> and <c>worker</c>. No error repeats a value that could hold a password.
/// </summary>
internal sealed class ServiceFlags(string defaultUrl)
{
    public const string EnvironmentHint =
        "An option with a value can also come from the environment, such as --api-key from SOLVER_API_KEY.";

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
        Text("--api-key", "KEY", "The key to demand; needed to listen beyond loopback.");
    private readonly Option<int?> _threads = CommonOptions.Threads();
    private readonly Option<long?> _memory = CommonOptions.Memory();
    private readonly Option<string> _otlp = Text(
        "--otlp", "URL", "An OpenTelemetry collector for traces and metrics: HTTP on port 4318 or a path, else gRPC.");

    private readonly Option<string> _logLevel =
        Text("--log-level", "LEVEL", "debug, information, warning or error. [default: information]");

    public void AddTo(Command command, bool withData)
    {
        Option[] options = [_urls, _data, _postgres, _rabbitMq, _apiKey, _threads, _memory, _otlp, _logLevel];
        foreach (var option in options.Where(option => withData || option != _data))
        {
            command.Add(option);
        }
    }

    /// <exception cref="UsageException">A value is wrong, or the values do not fit together.</exception>
    public ServiceOptions Read(ParseResult parsed, ServiceRole role)
    {
        var (postgres, rabbitMq, key) = (Value(parsed, _postgres), Value(parsed, _rabbitMq), Value(parsed, _apiKey));
        Demand(postgres is null == rabbitMq is null, "--postgres and --rabbitmq go together: give both or neither");
        Demand(postgres is not null || role != ServiceRole.Worker, "a worker needs --postgres and --rabbitmq");
        Demand(
            postgres is not null || role != ServiceRole.Api,
            "--no-worker needs --postgres and --rabbitmq, or no worker could join");
        Demand(
            key is null || (key.Length > 0 && key.All(letter => letter is > ' ' and <= '~')),
            "--api-key must be printable ASCII without spaces, since it travels in a header");
        var userData = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new ServiceOptions
        {
            Urls = ReadUrls(Value(parsed, _urls) ?? defaultUrl, hasKey: key is not null),
            DataFolder = Path.GetFullPath(
                Value(parsed, _data) is { Length: > 0 } data ? data : Path.Combine(userData, "solver")),
            Postgres = postgres is null ? null : ReadPostgres(postgres, role),
            RabbitMq = rabbitMq is null ? null : ReadUrl(_rabbitMq, rabbitMq, "amqp", "amqps"),
            ApiKey = key,
            Threads = Value(parsed, _threads) ?? Environment.ProcessorCount,
            MemoryBytes = CommonOptions.MemoryBudget(Value(parsed, _memory)),
            Otlp = Value(parsed, _otlp) is { } otlp ? ReadUrl(_otlp, otlp, "http", "https") : null,
            LogLevel = Enum.TryParse<LogLevel>(
                Value(parsed, _logLevel) ?? "information", ignoreCase: true, out var level)
                ? level
                : throw new UsageException("--log-level is debug, information, warning or error"),
        };
    }

    private static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    /// <summary>
    /// An option's value from the command line, or else from its variable, which is parsed in the same way.
    /// </summary>
    private static T? Value<T>(ParseResult parsed, Option<T> option)
    {
        var variable = $"SOLVER_{option.Name[2..].Replace('-', '_').ToUpperInvariant()}";
        if (parsed.GetResult(option) is null && Environment.GetEnvironmentVariable(variable) is { Length: > 0 } text)
        {
            parsed =
                new Command(variable) { option }.Parse([option.Name, text], new() { ResponseFileTokenReplacer = null });
            Demand(parsed.Errors.Count == 0, $"{variable}: {string.Join("; ", parsed.Errors)}");
        }

        return parsed.GetValue(option);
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
}
