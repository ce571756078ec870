using System.Globalization;
using System.Text.Json.Nodes;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Tests;
using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests;

/// <summary>Runs commands in this process, on files in a folder of the test's own.</summary>
public abstract class CommandTest : IDisposable
{
    protected static readonly string SampleInput = SavedForms.Text(Sample.City, CityWriter.Write);
    protected static readonly string SampleOutput = SavedForms.Text(Sample.Answer, TourWriter.Write);

    /// <summary>No search proves it, so a run on it takes all its time.</summary>
    protected static readonly string HardInput =
        SavedForms.Text(CityGenerator.Generate(new CityRecipe(30, 30, 60), seed: 1), CityWriter.Write);

    private readonly TempFolder _folder = new();
    private readonly TempFolder _cache = new();

    protected static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        _folder.Dispose();
        _cache.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static JsonNode Json(Outcome outcome) => JsonNode.Parse(outcome.Output)!;

    protected static IReadOnlyList<JsonNode> Inputs(JsonNode report) =>
        [.. report["inputs"]!.AsArray().OfType<JsonNode>()];

    protected string PathOf(string name) => _folder.PathOf(name);

    protected string Write(string name, string text) => _folder.Write(name, text);

    protected string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(Write(name, ""), bytes);
        return PathOf(name);
    }

    protected string Read(string name) => File.ReadAllText(PathOf(name));

    protected long TimeIn(string output) => long.Parse(Read(output).Split('\n')[0], CultureInfo.InvariantCulture);

    protected string[] NamesIn(string folder) =>
        [.. Directory.GetFileSystemEntries(PathOf(folder)).Select(FileNames.Last).Order(FileNames.NaturalOrder)];

    /// <summary>
    /// A command line's words, with <c>~/</c> standing for the test's folder. No test shares a cache with another.
    /// </summary>
    protected string[] Words(string line)
    {
        var words = Array.ConvertAll(
            line.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => word.Replace("~/", PathOf("") + "/"));
        return words is ["solve", .. var rest] && !rest.Contains("--cache")
            ? ["solve", "--cache", _cache.Path, .. rest]
            : words;
    }

    /// <summary>Runs a command line. The test's folder is left out of what it prints.</summary>
    protected async Task<Outcome> RunAsync(string line, TimeSpan age = default)
    {
        using StringWriter output = new(), errors = new();
        var invocation = SolverApp.Parse(Words(line), () => age);
        invocation.InvocationConfiguration.Output = output;
        invocation.InvocationConfiguration.Error = TextWriter.Synchronized(errors);
        var status = await SolverApp.RunAsync(invocation, Token);
        return new Outcome(status, Shorten(output), Shorten(errors));
    }

    private string Shorten(StringWriter text) => text.ToString().Replace(PathOf("") + "/", "").ReplaceLineEndings("\n");
}
