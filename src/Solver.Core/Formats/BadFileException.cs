using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>A file that cannot be accepted. The message reads <c>file:line: what is wrong</c>.</summary>
public sealed class BadFileException : Exception
{
    /// <summary>Refuses a file in words that every language shows as they are.</summary>
    /// <param name="file">What the user calls the file.</param>
    /// <param name="line">The line at fault, counted from 1, or null if the fault is the whole file's.</param>
    /// <param name="reason">What is wrong, and what is allowed.</param>
    public BadFileException(string file, int? line, string reason)
        : this(file, line, Messages.Message.Verbatim(reason))
    {
    }

    /// <summary>Refuses a file in words that can be translated.</summary>
    /// <inheritdoc cref="BadFileException(string, int?, string)"/>
    public BadFileException(string file, int? line, Message reason)
        : base(Describe(file, line, reason).Text)
    {
        File = file;
        Line = line;
        ReasonMessage = PlainText.Of(reason);
        Describe(file, line, reason).AttachTo(this);
    }

    /// <summary>What the user calls the file.</summary>
    public string File { get; }

    /// <summary>The line at fault, counted from 1, or null if the fault is the whole file's.</summary>
    public int? Line { get; }

    /// <summary>What is wrong, and what is allowed.</summary>
    public string Reason => ReasonMessage.Text;

    /// <summary><see cref="Reason"/> with its code and arguments.</summary>
    public Message ReasonMessage { get; }

    private static Message Describe(string file, int? line, Message reason) =>
        PlainText.Of(reason.At(line is null ? file : $"{file}:{line}"));
}
