using System.Numerics;
using System.Runtime.CompilerServices;

namespace Solver.Core.Cities.Paths;

/// <summary>The up to four cells next to a cell, for <c>foreach</c> without allocation.</summary>
internal struct Neighbours
{
    private const int West = 1;
    private const int East = 2;
    private const int North = 4;
    private const int South = 8;

    private readonly int _cell;
    private readonly int _columns;

    /// <summary>One bit for each direction still to come: west, east, north, south.</summary>
    private int _directions;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Neighbours(City city, int cell)
    {
        _cell = cell;
        _columns = city.Columns;
        var (row, column) = Math.DivRem(cell, _columns);
        _directions = (column > 0 ? West : 0)
            | (column < _columns - 1 ? East : 0)
            | (row > 0 ? North : 0)
            | (row < city.Rows - 1 ? South : 0);
    }

    public int Current { get; private set; }

    public readonly Neighbours GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        if (_directions == 0)
        {
            return false;
        }

        var bit = BitOperations.TrailingZeroCount(_directions);
        var isAlongRow = bit < 2;
        var isWestOrNorth = (bit & 1) == 0;
        var step = isAlongRow ? 1 : _columns;
        Current = isWestOrNorth ? _cell - step : _cell + step;
        _directions &= _directions - 1;
        return true;
    }
}
