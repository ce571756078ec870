namespace Solver.Jobs.Storage.Rows;

public sealed partial class InputRow
{
    /// <summary>Whether its <see cref="Kind"/> is that of a round.</summary>
    public bool IsRound => Kind == EarlierRows.RoundKind;
}
