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
        var known = new HashSet<string>();
        foreach (var path in paths)
        {
            // Only an earlier path makes a file a repeat: two entries of one archive may have one name, and differ.
            var files = FileFinder.Find(path);
            var found = FileFinder.IsSingleFile(path) ? files : WithoutBystanders(files, terminal);
            var fresh = found.Where(file => !known.Contains(Identity(file))).ToList();
            inputs.AddRange(fresh);
            known.UnionWith(fresh.Select(Identity));
        }

        return inputs.Count > 0
            ? inputs
            : throw new UsageException($"no inputs found in {string.Join(", ", paths)}");
    }

    /// <summary>As <see cref="Find"/>, for a command that needs an output name for each.</summary>
    /// <exception cref="UsageException">Two inputs would share an output.</exception>
    public static IReadOnlyList<SourceFile> FindWithOutputs(IReadOnlyList<string> paths, Terminal terminal)
    {
        var inputs = Find(paths, terminal);
        var clash = OutputNames.FindClash(inputs.Where(input => input.Refusal is null).Select(input => input.Path));
        return clash is null ? inputs : throw new UsageException(clash);
    }

    /// <summary>A refused entry's path may point anywhere, so it must not stand in for the file there.</summary>
    private static string Identity(SourceFile file) =>
        file.Refusal?.Message ?? Path.GetFullPath(PlainText.Of(file.Path));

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
