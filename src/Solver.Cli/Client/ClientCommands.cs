using System.CommandLine;

namespace Solver.Cli.Client;

/// <summary>The commands that talk to a running service.</summary>
internal static class ClientCommands
{
    public static IEnumerable<Command> All() =>
    [
        new SubmitCommand(),
        new StatusCommand(),
        new DownloadCommand(),
        new ExtendCommand(),
        new CancelCommand(),
        new DeleteCommand(),
        new WorkersCommand(),
        new KeysCommand(),
        new WebhooksCommand(),
    ];
}
