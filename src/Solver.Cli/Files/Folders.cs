using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Files;

/// <summary>The folders that commands write to.</summary>
internal static class Folders
{
    /// <summary>
    /// Makes a folder if need be, and tries it, so that one which cannot be written stops a run at once.
    /// </summary>
    /// <exception cref="UsageException">The path names a file, or nothing.</exception>
    /// <exception cref="IOException">The folder cannot be made or written.</exception>
    public static void Prepare(string folder)
    {
        if (folder.Length == 0 || File.Exists(folder))
        {
            throw new UsageException($"--out must name a folder, which '{folder}' is not");
        }

        AtomicFile.PrepareFolder(folder);
    }

    /// <summary>The first input that lies on disk at one of some full paths, and so would be written over.</summary>
    public static SourceFile? FirstAmong(IEnumerable<SourceFile> inputs, ICollection<string> fullPaths) =>
        inputs.FirstOrDefault(input => File.Exists(input.Path) && fullPaths.Contains(Path.GetFullPath(input.Path)));
}
