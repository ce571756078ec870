using NaturalSort.Extension;

namespace Solver.Core.Formats;

/// <summary>What a file's name says about it. Both slashes divide a path here, since archives hold either.</summary>
public static partial class FileNames
{
    private static readonly string[] LitterNames = ["__MACOSX", "Thumbs.db", "desktop.ini"];
    private static readonly string[] NotesPrefixes = ["README", "READ ME", "READ_ME", "LICENSE", "LICENCE", "说明", "自述"];

    /// <summary>Endings that only say how a file is stored, outermost first.</summary>
    private static readonly string[] Endings = [".gz", ".txt", ".csv", ".tsv", ".in", ".out", ".dat"];

    /// <summary>The order in which people count: <c>input_2</c> comes before <c>input_10</c>.</summary>
    public static IComparer<string> NaturalOrder { get; } = StringComparison.OrdinalIgnoreCase.WithNaturalSort();

    /// <summary>A path's last part.</summary>
    public static string Last(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>A path's last part without endings such as <c>.txt</c> and <c>.gz</c>.</summary>
    public static string Stem(string path) => Endings.Aggregate(
        Last(path),
        (stem, ending) => stem.EndsWith(ending, StringComparison.OrdinalIgnoreCase) ? stem[..^ending.Length] : stem);

    /// <summary>Whether its stem ends in <c>.json</c>.</summary>
    public static bool IsJson(string path) => Stem(path).EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is named as a zip archive.</summary>
    public static bool IsZip(string path) => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a system or an editor left it there. Such files are passed over in silence.</summary>
    /// <param name="path">Its path within the folder or archive that was given.</param>
    public static bool IsLitter(string path) => path.Split('/', '\\').Any(part =>
        (part.StartsWith('.') && part is not ("." or ".."))
        || part.StartsWith("~$", StringComparison.Ordinal)
        || LitterNames.Contains(part, StringComparer.OrdinalIgnoreCase));

    /// <summary>Whether a reader of folders would not take it as an input, for either reason.</summary>
    public static bool IsPassedOver(string path) => IsLitter(path) || IsNotes(path);

    /// <summary>Whether it is a README or the like, and so to be passed over with a notice.</summary>
    public static bool IsNotes(string path)
    {
        var name = Last(path);
        return !name.Contains("+input_", StringComparison.OrdinalIgnoreCase)
            && (name.EndsWith(".md", StringComparison.OrdinalIgnoreCase)
                || NotesPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)));
    }

    /// <summary>Whether every common system allows this character in a file's name.</summary>
    public static bool IsPortable(char letter) => !PlainText.Steers(letter) && !"/\\:*?\"<>|".Contains(letter);

    internal static bool LeavesFolder(string path) =>
        path is ['/' or '\\', ..] or [_, ':', ..] || path.Split('/', '\\').Contains("..");
}
