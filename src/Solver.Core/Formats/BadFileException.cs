namespace Solver.Core.Formats;

/// <summary>A file that cannot be accepted. The message reads <c>file:line: what is wrong</c>.</summary>
/// <param name="file">What the user calls the file.</param>
/// <param name="line">The line at fault, counted from 1, or null if the fault is the whole file's.</param>
/// <param name="reason">What is wrong, and what is allowed.</param>
public sealed class BadFileException(string file, int? line, string reason)
    : Exception(PlainText.Of(line is null ? $"{file}: {reason}" : $"{file}:{line}: {reason}"))
{
    /// <summary>What the user calls the file.</summary>
    public string File { get; } = file;

    /// <summary>The line at fault, counted from 1, or null if the fault is the whole file's.</summary>
    public int? Line { get; } = line;

    /// <summary>What is wrong, and what is allowed.</summary>
    public string Reason { get; } = PlainText.Of(reason);
}
