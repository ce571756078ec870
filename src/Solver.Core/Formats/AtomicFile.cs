namespace Solver.Core.Formats;

/// <summary>Replaces a file in one step: a reader, or a run that is killed, finds the old one or the new one whole.</summary>
public static class AtomicFile
{
    /// <summary>Writes a hidden file beside <paramref name="path"/> and renames it over that.</summary>
    /// <remarks>It does not wait for the disk itself: on a busy one that takes seconds, which a deadline lacks.</remarks>
    /// <exception cref="IOException">It cannot be written; the message says why, and the old file is untouched.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        var draft = Path.Join(Path.GetDirectoryName(path), $".solver-{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is UnauthorizedAccessException
                ? "permission denied"
                : error.Message.Replace($" : '{Path.GetFullPath(draft)}'", "", StringComparison.Ordinal);
            throw new IOException($"{path}: cannot be written: {cause}", error);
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
