using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Cli.Files;

/// <summary>Turns a path from the command line into the files that it stands for.</summary>
internal static class FileFinder
{
    /// <summary>Whether the path is one file to read, rather than a folder or an archive to look into.</summary>
    public static bool IsSingleFile(string path) => File.Exists(path) && !FileNames.IsZip(path);

    /// <summary>
    /// The file itself, or all files in a folder or archive and below it, in natural order and without litter. What
    /// cannot be looked into stands in the list as a refused file.
    /// </summary>
    /// <exception cref="UsageException">Nothing is at the path.</exception>
    public static IReadOnlyList<SourceFile> Find(string path)
    {
        if (Directory.Exists(path))
        {
            return [.. InFolder(path)];
        }

        var absence = path.StartsWith('-') ? $"unknown option '{path}'" : $"{path}: no such file or folder";
        return File.Exists(path) ? InFile(path) : throw new UsageException(absence);
    }

    private static IEnumerable<SourceFile> InFolder(string folder)
    {
        FileSystemInfo[] entries;
        try
        {
            entries = new DirectoryInfo(folder).GetFileSystemInfos();
        }
        catch (UnauthorizedAccessException)
        {
            var reason = new Message("file.closedFolder", "cannot be read: permission denied");
            return [SourceFile.Refused(new BadFileException(folder, null, reason))];
        }

        return entries
            .Where(entry => !FileNames.IsLitter(entry.Name))
            .OrderBy(entry => entry.Name, FileNames.NaturalOrder)
            .ThenBy(entry => entry.Name, StringComparer.Ordinal)
            .SelectMany(entry => entry switch
            {
                FileInfo => InFile(Path.Join(folder, entry.Name)),
                { LinkTarget: null } => InFolder(Path.Join(folder, entry.Name)),

                // A link to a folder may lead back up, so it is not followed.
                _ => [],
            });
    }

    private static IReadOnlyList<SourceFile> InFile(string path)
    {
        if (OtherArchives.RefusalOf(path) is { } packed)
        {
            return [SourceFile.Refused(packed)];
        }

        var file = new SourceFile(path, SizeOf(path), () => Open(path));
        try
        {
            return FileNames.IsZip(path) ? ZipFiles.List(file) : [file];
        }
        catch (BadFileException refusal)
        {
            return [SourceFile.Refused(refusal)];
        }
    }

    /// <summary>Unbuffered, since the readers bring their own buffer.</summary>
    private static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static long SizeOf(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A broken link or a pipe. Reading it will tell whether that matters.
            return 0;
        }
    }
}
