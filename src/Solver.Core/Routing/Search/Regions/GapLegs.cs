using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>
/// One matrix of a travel table, cut down to a region so that it fits the processor's cache. Each of the region's
/// tasks has a row of the legs to it, and a row of the legs from it, by slot.
/// </summary>
internal sealed class GapLegs
{
    private Column<int> _to;
    private Column<int> _from;
    private int _width;

    /// <summary>Where the legs between the tasks are the same both ways, one row serves for both.</summary>
    private bool _isSymmetric;

    public ref int To(int slot) => ref (_isSymmetric ? _from : _to)[slot * _width];

    public ref int From(int slot) => ref _from[slot * _width];

    /// <param name="byLeg">The matrix, in which a negative number means no way.</param>
    /// <param name="side">Its size.</param>
    /// <param name="divisors">The speed factors to divide by, in turn.</param>
    /// <param name="slots">The region's.</param>
    public void Load(int[] byLeg, int side, ReadOnlySpan<double> divisors, Slots slots)
    {
        var places = slots.Places;
        var tasks = slots.TaskCount;
        _width = slots.Width;
        _from = _from.AtLeast((tasks + 1) * _width);
        for (var task = 0; task < tasks; task++)
        {
            var row = byLeg.AsSpan(places[task] * side, side);
            var cells = _from.Slice(task * _width, _width);
            CopyLegsToTasks(new Column<int>(byLeg), places[task] * side, places, tasks, task * _width);
            for (var slot = slots.GapCount; slot < slots.Count; slot++)
            {
                // A vehicle of another profile may stand at a place that this table lacks.
                cells[slot] = (uint)places[slot] < side ? Clamp(row[places[slot]]) : 0;
            }

            // Nothing drives to a start, so its cell holds the leg from it.
            for (var slot = tasks; slot < slots.GapCount; slot++)
            {
                cells[slot] = (uint)places[slot] < side ? Clamp(byLeg[(places[slot] * side) + places[task]]) : 0;
            }

            foreach (var divisor in divisors)
            {
                Divide(cells[..slots.Count], divisor);
            }
        }

        _isSymmetric = IsSymmetric(tasks);
        if (!_isSymmetric)
        {
            Transpose(slots);
        }
    }

    private static int Clamp(int value) => (int)Math.Min((uint)value, Moment.Never);

    private static void Divide(Span<int> cells, double divisor)
    {
        for (var slot = 0; divisor != 1 && slot < cells.Length; slot++)
        {
            cells[slot] = cells[slot] == Moment.Never ? Moment.Never : Roads.Scale(cells[slot], divisor);
        }
    }

    private void CopyLegsToTasks(Column<int> byLeg, int firstLeg, Column<int> places, int tasks, int firstCell)
    {
        var cells = _from;
        for (var slot = 0; slot < tasks; slot++)
        {
            cells[firstCell + slot] = Clamp(byLeg[firstLeg + places[slot]]);
        }
    }

    private bool IsSymmetric(int tasks)
    {
        var cells = _from;
        var width = _width;
        for (var task = 1; task < tasks; task++)
        {
            for (var other = 0; other < task; other++)
            {
                if (cells[(task * width) + other] != cells[(other * width) + task])
                {
                    return false;
                }
            }
        }

        return true;
    }

    private void Transpose(Slots slots)
    {
        var tasks = slots.TaskCount;
        _to = _to.AtLeast((tasks + 1) * _width);
        var to = _to;
        var from = _from;
        var width = _width;
        for (var task = 0; task < tasks; task++)
        {
            var row = task * width;
            for (var other = 0; other < tasks; other++)
            {
                to[row + other] = from[(other * width) + task];
            }

            _from.Slice(row + tasks, _width - tasks).CopyTo(_to.Slice(row + tasks, _width - tasks));
        }
    }
}
