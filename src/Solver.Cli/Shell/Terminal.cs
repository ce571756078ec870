using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Solver.Core.Formats;

namespace Solver.Cli.Shell;

/// <summary>
/// Where a command writes: results to standard output, all else to standard error, users' text made safe.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    public Terminal(ParseResult invocation)
        : this(invocation.InvocationConfiguration.Output, invocation.InvocationConfiguration.Error)
    {
    }

    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>Whether standard error is a screen that can be redrawn.</summary>
    public bool IsLive =>
        error == Console.Error && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Writes a line of results.</summary>
    public void Result(string line) => output.WriteLine(PlainText.Of(line));

    /// <summary>Writes several, at one go.</summary>
    public void Results(IEnumerable<string> lines) =>
        output.WriteLine(string.Join(output.NewLine, lines.Select(PlainText.Of)));

    /// <summary>Writes a line of progress, a notice or an error.</summary>
    public void Note(string line) => error.WriteLine(PlainText.Of(line));

    /// <summary>Writes the results as JSON.</summary>
    public void Json(JsonNode results) => output.WriteLine(results.ToJsonString(
        new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
}
