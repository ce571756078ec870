using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>What a <see cref="TextSource"/> feeds.</summary>
internal interface ITextParser
{
    ReadOptions Options { get; }

    /// <summary>Takes some of the UTF-8 text and says how many bytes that was; the rest must come again.</summary>
    int Parse(ReadOnlySpan<byte> text, bool isLast);

    /// <summary>An error at the point that has been reached.</summary>
    BadFileException Error(Message reason);

    /// <summary>Told of a form that only tolerant reading accepts.</summary>
    void RefuseIfStrict(Message what);
}
