using System.CommandLine;
using System.Text.Json.Nodes;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Contest;

/// <summary><c>solver merge</c>.</summary>
internal sealed class MergeCommand : Command
{
    private readonly Argument<string[]> _paths = CommonOptions.Paths();
    private readonly Option<string> _out = CommonOptions.Out("The folder for the result. It is created if missing.");
    private readonly Option<bool> _force = new("--force") { Description = "Replace an earlier merge in that folder." };
    private readonly Option<bool> _json = CommonOptions.Json();

    public MergeCommand()
        : base("merge", "Check the teams' inputs strictly, drop the illegal ones, and number the rest from 1.")
    {
        this.With(_paths, _out, _force, _json).WithExamples(
            ("Merge what all teams handed in", "solver merge handin --out input"),
            ("Merge again, with a late team's archive", "solver merge handin late.zip --out input --force"));
        this.SetBlockingAction(Run);
    }

    /// <summary>The files in the folder that are named as a merge names them.</summary>
    private static List<string> MergedFiles(string folder) => Directory.Exists(folder)
        ? [.. Directory.EnumerateFiles(folder, "input_*.txt")
            .Where(path => FileNames.Stem(path)["input_".Length..].All(char.IsAsciiDigit))
            .Select(Path.GetFullPath)]
        : [];

    private static BadFileException? FindFault(SourceFile source, CancellationToken stop)
    {
        try
        {
            source.ReadCity(new ReadOptions { Strict = true }, stop);
            return null;
        }
        catch (BadFileException fault)
        {
            return fault;
        }
    }

    private int Run(ParseResult invocation, CancellationToken stop)
    {
        var terminal = new Terminal(invocation);
        var folder = invocation.GetRequiredValue(_out);
        var sources = InputFinder.Find(invocation.GetRequiredValue(_paths), terminal);
        var earlier = MergedFiles(folder);
        if (Folders.FirstAmong(sources, earlier) is { } lost)
        {
            throw new UsageException($"{lost.Path} is given, but the merge would replace it; choose another --out");
        }

        if (earlier.Count > 0 && !invocation.GetValue(_force))
        {
            throw new UsageException(
                $"{folder} already holds {Plural.Of(earlier.Count, "input")}; --force replaces them");
        }

        Folders.Prepare(folder);
        var judged = sources.OrderBy(source => source.Path, FileNames.NaturalOrder)
            .Select(source => (Source: source, Fault: FindFault(source, stop)))
            .ToList();
        var kept = judged.Where(file => file.Fault is null)
            .Select((file, index) => (file.Source, Name: $"input_{index + 1}.txt"))
            .ToList();
        var dropped = judged.Select(file => file.Fault).OfType<BadFileException>().ToList();
        dropped.ForEach(fault => terminal.Note($"{fault.Message} (dropped)"));
        foreach (var (source, name) in kept)
        {
            stop.ThrowIfCancellationRequested();
            using var bytes = source.Open();
            AtomicFile.Write(Path.Join(folder, name), bytes.CopyTo);
            earlier.Remove(Path.GetFullPath(Path.Join(folder, name)));
        }

        earlier.ForEach(File.Delete);
        if (invocation.GetValue(_json))
        {
            terminal.Json(ToJson(kept, dropped));
        }
        else
        {
            kept.ForEach(file => terminal.Result($"{file.Name} <- {file.Source.Path}"));
            terminal.Result($"{Plural.Of(kept.Count, "input")} merged into {folder}, {dropped.Count} dropped");
        }

        return ExitCode.Of(dropped.Count == 0);
    }

    private static JsonObject ToJson(
        List<(SourceFile Source, string Name)> kept, List<BadFileException> dropped) => new()
        {
            ["inputs"] = new JsonArray([.. kept.Select(file =>
            new JsonObject { ["name"] = file.Name, ["source"] = file.Source.Path })]),
            ["dropped"] = new JsonArray([.. dropped.Select(fault =>
            new JsonObject { ["source"] = fault.File, ["error"] = fault.Message })]),
        };
}
