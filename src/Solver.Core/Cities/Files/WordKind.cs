namespace Solver.Core.Cities.Files;

/// <summary>What a <see cref="NumberScanner"/> found between two separators.</summary>
internal enum WordKind
{
    Number,

    /// <summary>Digits that overflow 64 bits, or nearly.</summary>
    TooLarge,

    /// <summary>A number with a fraction, such as 8.5.</summary>
    Fraction,

    /// <summary>
    /// 1.000, 2.000 or 3.000: a thousand times as much where points group digits, and legal either way.
    /// </summary>
    Ambiguous,

    Text,
}
