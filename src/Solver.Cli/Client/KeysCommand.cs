using System.CommandLine;
using Solver.Api.Contracts;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary><c>solver keys</c>.</summary>
internal sealed class KeysCommand : Command
{
    private readonly Option<string> _add =
        CommonOptions.Text("--add", "NAME", "Make a key of this name, and print its secret this one time.");

    private readonly Option<bool> _readOnly =
        new("--read-only") { Description = "With --add: the key may look at everything, and change nothing." };

    private readonly Option<string> _revoke =
        CommonOptions.Text("--revoke", "NAME", "Make this key stop working at once.");

    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public KeysCommand()
        : base("keys", "List, make and revoke the named API keys of a running service. This needs its main key.")
    {
        this.With(_add, _readOnly, _revoke, _server.Url, _server.Key, _json).WithExamples(
            ("Make a key for a wall display", "solver keys --add display --read-only"),
            ("List the keys", "solver keys"),
            ("Revoke one", "solver keys --revoke display"));
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        var added = invocation.GetValue(_add);
        var revoked = invocation.GetValue(_revoke);
        var isReadOnly = invocation.GetValue(_readOnly);
        if (added is not null && revoked is not null)
        {
            throw new UsageException("give either --add or --revoke");
        }

        if (isReadOnly && added is null)
        {
            throw new UsageException("--read-only goes with --add");
        }

        using var service = _server.CreateClient(invocation);
        var terminal = new Terminal(invocation);
        var asJson = invocation.GetValue(_json);
        if (added is not null)
        {
            Print(terminal, await service.AddKeyAsync(new(added, isReadOnly), stop), asJson);
            return ExitCode.Ok;
        }

        if (revoked is not null)
        {
            await service.RevokeKeyAsync(revoked, stop);
            terminal.Note($"The key '{revoked}' is revoked.");
        }

        var keys = await service.ListKeysAsync(stop);
        if (asJson)
        {
            terminal.Answer(keys);
            return ExitCode.Ok;
        }

        foreach (var key in keys)
        {
            var rights = key.IsReadOnly ? "read-only " : "read-write";
            terminal.Result($"{key.CreatedAt.ToLocalTime():yyyy-MM-dd HH:mm}  {rights}  {key.Name}");
        }

        terminal.Note(Plural.Of(keys.Count, "named key"));
        return ExitCode.Ok;
    }

    private static void Print(Terminal terminal, MadeKey made, bool asJson)
    {
        if (asJson)
        {
            terminal.Answer(made);
            return;
        }

        terminal.Note($"This is the secret of the key '{made.Key.Name}'. It cannot be shown again.");
        terminal.Result(made.Secret);
    }
}
