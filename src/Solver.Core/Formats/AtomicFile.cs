using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;

namespace Solver.Core.Formats;

/// <summary>
/// Replaces a file in one step: whoever reads it, even after a kill or a power cut, finds the old or the new whole.
/// </summary>
public static class AtomicFile
{
    /// <summary>Writes a hidden file beside <paramref name="path"/>, syncs it, and renames it over that.</summary>
    /// <exception cref="IOException">It cannot be written; the message says why. The old file is untouched.</exception>
    public static void Write(string path, Action<Stream> write) =>
        WithDraft(FolderOf(path), path, ".solver-", draft =>
        {
            WriteDraft(draft, write);
            Commit(draft, path);
        });

    /// <summary>
    /// Like <see cref="Write"/>, but only if <paramref name="isWanted"/> says so of the very file that gets replaced:
    /// no other call of this method, in any process, can change it in between.
    /// </summary>
    /// <remarks>
    /// There is no lock, which a suspended process could hold for ever. Each writer makes its draft, deletes all other
    /// drafts of that file, and only then looks at the file. Of two that overlap, the later to make its draft either
    /// deletes the other's, whose rename fails and who starts again, or looks after that rename.
    /// </remarks>
    /// <returns>Whether it was written.</returns>
    /// <exception cref="IOException">It cannot be written; the message says why. The old file is untouched.</exception>
    public static bool WriteIf(string path, Func<bool> isWanted, Action<Stream> write)
    {
        // By a hash, since the name itself may be as long as a name can be. Some disks ignore case.
        var name = Encoding.UTF8.GetBytes(Path.GetFileName(path).ToUpperInvariant());
        var folder = FolderOf(path);
        var prefix = $".solver-{XxHash64.HashToUInt64(name):x16}-";
        bool? written = null;
        for (var tries = 0; written is null; tries++)
        {
            // Writers that keep deleting each other's drafts fall out of step.
            Thread.Sleep(Random.Shared.Next(1 << Math.Min(tries, 8)));
            WithDraft(folder, path, prefix, draft =>
            {
                WriteDraft(draft, write);
                foreach (var rival in Directory.GetFiles(folder, $"{prefix}*").Where(other => other != draft))
                {
                    File.Delete(rival);
                }

                written = !isWanted() ? false : TryCommit(draft, path) ? true : null;
            });
        }

        return written.Value;
    }

    /// <summary>Makes a folder if need be and tries it, so that one which cannot be written is known at once.</summary>
    /// <exception cref="IOException">It cannot be made or written; the message says why.</exception>
    public static void PrepareFolder(string folder) => WithDraft(folder, folder, ".solver-", draft =>
    {
        Directory.CreateDirectory(folder);
        File.WriteAllBytes(draft, []);
    });

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? path;

    private static void WriteDraft(string draft, Action<Stream> write)
    {
        using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete);
        write(stream);
        stream.Flush(flushToDisk: true);
    }

    /// <returns>False if a rival has deleted the draft.</returns>
    private static bool TryCommit(string draft, string path)
    {
        try
        {
            Commit(draft, path);
            return true;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    private static void Commit(string draft, string path)
    {
        File.Move(draft, path, overwrite: true);

        // A rename lasts once its folder is synced, which .NET cannot do. Where that fails, the old file is still
        // whole.
        if (!OperatingSystem.IsWindows()
            && Open(Encoding.UTF8.GetBytes($"{FolderOf(path)}\0"), 0) is >= 0 and var folder)
        {
            _ = Sync(folder);
            _ = Close(folder);
        }
    }

    private static void WithDraft(string folder, string target, string prefix, Action<string> use)
    {
        var draft = Path.Join(folder, $"{prefix}{Path.GetRandomFileName()}.tmp");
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

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "fsync")]
    private static extern int Sync(int descriptor);

    [DllImport("libc", EntryPoint = "close")]
    private static extern int Close(int descriptor);
}
