using System.CommandLine;
using Solver.Cli.Shell;

namespace Solver.Cli.Solving;

/// <summary>The options that say where <c>solver solve</c> keeps what it learns.</summary>
internal sealed class CacheOptions
{
    public Option<string?> Folder { get; } = new("--cache")
    {
        Description = "Where to keep what is learnt, so that a later run carries on. [default: your cache folder]",
        HelpName = "DIR",
    };

    public Option<bool> Fresh { get; } = new("--fresh")
    {
        Description = "Ignore what earlier runs have learnt or fetched.",
    };

    /// <summary>Null if there is no place for one outside the folder that is handed in.</summary>
    public LearntCache? Open(ParseResult invocation, string outputFolder, Action<string> note) =>
        (FolderIn(invocation, outputFolder) ?? LearntCache.DefaultFolder()) is { } folder
        && !IsWithin(folder, outputFolder)
            ? new LearntCache(folder, invocation.GetValue(Fresh), note)
            : null;

    /// <summary>The folder that the user has chosen, if any.</summary>
    public string? FolderIn(ParseResult invocation, string outputFolder)
    {
        var chosen = invocation.GetValue(Folder);
        return chosen is not null && (chosen == "" || IsWithin(chosen, outputFolder))
            ? throw new UsageException("--cache must name a folder outside --out, which is to hold only tours")
            : chosen;
    }

    private static bool IsWithin(string path, string folder) =>
        Path.GetRelativePath(folder, path) is var relative
        && !Path.IsPathRooted(relative)
        && relative.Split(Path.DirectorySeparatorChar)[0] != "..";
}
