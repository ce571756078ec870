namespace Solver.Core.Formats;

/// <summary>What a reader accepts.</summary>
public sealed record ReadOptions
{
    /// <summary>Every form in which people save the contest's files, up to 1 GB unpacked.</summary>
    public static ReadOptions Default { get; } = new();

    /// <summary>Accept only ASCII whitespace and digits, uncompressed, as a rival's program would.</summary>
    public bool Strict { get; init; }

    /// <summary>
    /// The most bytes of one file, unpacked. The largest city takes 225 MB, and twice that in UTF-16.
    /// </summary>
    public long MaxBytes { get; init; } = 1_000_000_000;
}
