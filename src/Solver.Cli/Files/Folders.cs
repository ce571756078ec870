using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Files;

/// <summary>The folders that commands write to.</summary>
internal static class Folders
{
    /// <summary>Makes a folder if need be, and tries it, so that one which cannot be written stops a run at once.</summary>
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
}
