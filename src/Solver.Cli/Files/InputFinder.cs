using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Files;

/// <summary>Finds the inputs among the paths of a command line.</summary>
internal static class InputFinder
{
    /// <summary>
    /// Every input, once. In folders and archives, a README and the outputs of the inputs beside them are passed over
    /// with a notice; a file that is named itself is always taken.
    /// </summary>
    /// <exception cref="UsageException">A path does not exist, or there is no input at all.</exception>
    public static IReadOnlyList<SourceFile> Find(IReadOnlyList<string> paths, Terminal terminal)
    {
        var inputs = new List<SourceFile>();
        foreach (var path in paths)
        {
            var files = FileFinder.Find(path);
            inputs.AddRange(FileFinder.IsSingleFile(path) ? files : WithoutBystanders(files, terminal));
        }

        // A refused entry's path may point anywhere, so it must not stand in for another file.
        return inputs.Count > 0
            ? [.. inputs.DistinctBy(input => input.Refusal?.Message ?? Path.GetFullPath(input.Path.Replace('\0', '_')))]
            : throw new UsageException($"no inputs found in {string.Join(", ", paths)}");
    }

    /// <summary>As <see cref="Find"/>, for a command that needs an output name for each.</summary>
    /// <exception cref="UsageException">Two inputs would share an output.</exception>
    public static IReadOnlyList<SourceFile> FindWithOutputs(IReadOnlyList<string> paths, Terminal terminal)
    {
        var inputs = Find(paths, terminal);
        return OutputNames.FindClash(inputs.Where(input => input.Refusal is null).Select(input => input.Path)) is { } clash
            ? throw new UsageException(clash)
            : inputs;
    }

    private static IEnumerable<SourceFile> WithoutBystanders(IReadOnlyList<SourceFile> files, Terminal terminal)
    {
        var outputs = files.Select(file => OutputNames.For(file.Name)).ToHashSet(OutputNames.Comparer);
        foreach (var file in files)
        {
            if (file.Refusal is null && (FileNames.IsNotes(file.Name) || outputs.Contains(file.Name)))
            {
                terminal.Note($"{file.Path}: passed over: not an input");
            }
            else
            {
                yield return file;
            }
        }
    }
}
