using System.CommandLine;
using Solver.Api.Contracts;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary><c>solver webhooks</c>.</summary>
internal sealed class WebhooksCommand : Command
{
    private readonly Option<bool> _retry =
        new("--retry") { Description = "Send every call that has failed again now, also those that were given up." };

    private readonly Option<Guid?> _discard = CommonOptions.Parsed<Guid>(
        "--discard",
        "ID",
        "Delete this call without sending it.",
        "give an id that 'solver webhooks' lists",
        text => Guid.TryParse(text, out var id) ? id : null);

    private readonly ServerOptions _server = new();
    private readonly Option<bool> _json = CommonOptions.Json();

    public WebhooksCommand()
        : base("webhooks", "List the webhook calls of a running service that have not arrived yet, and say why.")
    {
        this.With(_retry, _discard, _server.Url, _server.Key, _json).WithExamples(
            ("See whether calls are failing", "solver webhooks"),
            ("Send them again once the receiver works", "solver webhooks --retry"));
        SetAction(RunAsync);
    }

    private static void Print(Terminal terminal, WebhookCallPage page)
    {
        foreach (var call in page.Calls)
        {
            var next = call.NextAttemptAt is { } due ? $"next at {due.ToLocalTime():HH:mm:ss}" : "given up";
            var line = $"{call.Id}  {call.CreatedAt.ToLocalTime():yyyy-MM-dd HH:mm}  {call.Type}  "
                + $"{Plural.Of(call.Attempts, "attempt")}, {next}. {call.Error}";
            terminal.Result(line.TrimEnd());
        }

        var shown = page.Calls.Count < page.Total ? $"The oldest {page.Calls.Count} of " : "";
        terminal.Note($"{shown}{Plural.Of(page.Total, "call")} not yet accepted");
        if (!page.HasWebhook)
        {
            terminal.Note("The server was started without --webhook, so it sends nothing.");
        }
    }

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        using var service = _server.CreateClient(invocation);
        if (invocation.GetValue(_discard) is { } id)
        {
            await service.DiscardWebhookCallAsync(id, stop);
        }

        if (invocation.GetValue(_retry))
        {
            await service.RetryWebhookCallsAsync(stop);
        }

        var terminal = new Terminal(invocation);
        var page = await service.ListWebhookCallsAsync(stop);
        if (invocation.GetValue(_json))
        {
            terminal.Answer(page);
        }
        else
        {
            Print(terminal, page);
        }

        return ExitCode.Ok;
    }
}
