using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

/// <summary>The options that say which service a command talks to.</summary>
internal sealed class ServerOptions
{
    private const string DefaultUrl = "http://127.0.0.1:5080";

    public Option<string> Url { get; } = new("--server")
    {
        Description = $"The service's address. [default: SOLVER_SERVER, or {DefaultUrl}]",
        HelpName = "URL",
    };

    public Option<string> Key { get; } = new("--api-key")
    {
        Description = "The service's key, if it has one. [default: SOLVER_API_KEY, which other users cannot see]",
        HelpName = "KEY",
    };

    /// <summary>Whether a text can be sent as a header's value as it is.</summary>
    public static bool FitsHeader(string text) => text.All(letter => letter is >= ' ' and <= '~');

    /// <exception cref="UsageException">The address or the key cannot be used.</exception>
    public ServiceClient CreateClient(ParseResult invocation)
    {
        var url = invocation.GetValue(Url) ?? Variable("SOLVER_SERVER") ?? DefaultUrl;
        if (!Uri.TryCreate($"{url.TrimEnd('/')}/", UriKind.Absolute, out var server)
            || server is not { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" })
        {
            // The text is not repeated, since it may hold a password.
            throw new UsageException($"--server must be a plain address such as {DefaultUrl}");
        }

        var key = (invocation.GetValue(Key) ?? Variable("SOLVER_API_KEY"))?.Trim();
        return key is null || FitsHeader(key)
            ? new ServiceClient(server, key)
            : throw new UsageException("the API key must be printable ASCII");
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
