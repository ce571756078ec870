using Solver.Sheets.Stops;

namespace Solver.Sheets.Columns;

/// <summary>What a column seems to hold. Of several columns for one field, the surest is read.</summary>
internal readonly record struct Guess(Field Field, Certainty Certainty)
{
    public static Guess Nothing => default;
}

internal enum Certainty
{
    /// <summary>It will do if there is nothing better, as an id does for a name.</summary>
    Makeshift,

    /// <summary>The header leaves room for doubt, but the cells fit.</summary>
    Likely,
    Sure,

    /// <summary>The user said so.</summary>
    Chosen,
}
