namespace Solver.Core.Formats;

/// <summary>Replaces a file in one step: whoever reads it, even after a kill, finds the old or the new whole.</summary>
public static class AtomicFile
{
    /// <summary>Writes a hidden file beside <paramref name="path"/> and renames it over that.</summary>
    /// <remarks>It does not wait for the disk itself: a busy one takes seconds, which a deadline lacks.</remarks>
    /// <exception cref="IOException">It cannot be written; the message says why. The old file is untouched.</exception>
    public static void Write(string path, Action<Stream> write) =>
        WithDraft(Path.GetDirectoryName(path), path, draft =>
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            File.Move(draft, path, overwrite: true);
        });

    /// <summary>Makes a folder if need be and tries it, so that one which cannot be written is known at once.</summary>
    /// <exception cref="IOException">It cannot be made or written; the message says why.</exception>
    public static void PrepareFolder(string folder) => WithDraft(folder, folder, draft =>
    {
        Directory.CreateDirectory(folder);
        File.WriteAllBytes(draft, []);
    });

    private static void WithDraft(string? folder, string target, Action<string> use)
    {
        var draft = Path.Join(folder, $".solver-{Path.GetRandomFileName()}.tmp");
        try
        {
            use(draft);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is UnauthorizedAccessException
                ? "permission denied"
                : error.Message.Replace($" : '{Path.GetFullPath(draft)}'", "", StringComparison.Ordinal);
            throw new IOException($"{target}: cannot be written: {cause}", error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
