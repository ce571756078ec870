using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.TestKit;

namespace Solver.Deployment.Tests.Dashboards;

/// <summary>The variables of a dashboard that stays open, kept by Grafana's own code in tests/deploy-tools.</summary>
internal sealed class GrafanaVariables : IDisposable
{
    private readonly Process _node = Process.Start(
        new ProcessStartInfo("node", [Repository.PathOf("tests/deploy-tools/variables.cjs")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        })!;

    /// <summary>Gives a variable the rows of its query: a value and a text each.</summary>
    public Task RefreshAsync(JsonNode variable, List<object[]> rows) =>
        AskAsync(new { variable, options = rows.Select(row => new { value = row[0], label = row[1] }) });

    /// <summary>A query with its variables filled in, once for each copy of its panel.</summary>
    public async Task<string[]> FillAsync(string text, string? repeat = null) =>
        JsonSerializer.Deserialize<string[]>(await AskAsync(new { text, repeat }))!;

    public void Dispose()
    {
        _node.StandardInput.Close();
        _node.Dispose();
    }

    private async Task<string> AskAsync(object request)
    {
        await _node.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
        return await _node.StandardOutput.ReadLineAsync().WaitAsync(Wait.Patience)
            ?? throw new InvalidOperationException("variables.cjs ended; `make tools` installs what it needs.");
    }
}
