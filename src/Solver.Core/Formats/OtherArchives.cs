using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>
/// Archives that are not read, so that a user hears what they are, and not that their files are missing.
/// </summary>
public static class OtherArchives
{
    private static readonly (string Ending, string Kind)[] Kinds =
    [
        (".rar", "RAR"), (".7z", "7z"), (".tar", "tar"), (".tar.gz", "tar"), (".tgz", "tar"), (".tar.xz", "tar"),
        (".tar.bz2", "tar"),
    ];

    /// <summary>Why a file with this name cannot be read; null unless it is named as such an archive.</summary>
    public static BadFileException? RefusalOf(string path)
    {
        foreach (var (ending, kind) in Kinds)
        {
            if (path.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
            {
                var reason = new Message(
                    "archive.otherKind", $"this is a {kind} archive; unpack it first, or use .zip");
                return new BadFileException(path, null, reason);
            }
        }

        return null;
    }
}
