using System.Runtime.CompilerServices;
using static Solver.Core.Cities.GridParameters;

namespace Solver.Core.Cities.Paths;

/// <summary>
/// Keeps a search to the crossings from which it can still reach its target in about the usual time. That is a narrow
/// ellipse, where a plain search fills a whole disc.
/// </summary>
internal readonly struct Aim
{
    private readonly Pace _pace;
    private readonly int _targetRow;
    private readonly int _targetColumn;
    private readonly double _latestArrival;

    public Aim(City city, Pace pace, int source, int target, int departure)
    {
        var (sourceRow, sourceColumn) = Math.DivRem(source, city.Columns);
        (_targetRow, _targetColumn) = Math.DivRem(target, city.Columns);
        var rows = Math.Abs(_targetRow - sourceRow);
        var columns = Math.Abs(_targetColumn - sourceColumn);
        var usual = pace.SecondsFor(rows, columns);
        var slackForError = Aiming.Errors * pace.Error * usual;
        var slackForWandering = Aiming.SlackStreets * pace.SecondsPerStreet * (1 + Math.Cbrt(rows + columns));
        _pace = pace;
        _latestArrival = departure + usual + slackForError + slackForWandering + Aiming.SlackSeconds;
        PlainSize = Math.Min(city.Lights.Length, 2 * ((rows * rows) + (columns * columns)));
    }

    /// <summary>About how many crossings a search without this aim would reach.</summary>
    public int PlainSize { get; }

    /// <summary>Whether the search should go on from a crossing that it leaves at some time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(int row, int column, int leave) =>
        leave + _pace.SecondsFor(Math.Abs(_targetRow - row), Math.Abs(_targetColumn - column)) <= _latestArrival;
}
