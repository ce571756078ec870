using Solver.Core.Running;

namespace Solver.Core.Cities.Contest;

/// <summary>
/// Carves a maze by a random depth-first walk between rooms, which lie on every other row and column.
/// </summary>
internal static class Maze
{
    /// <summary>Whether each crossing, row by row, is corridor rather than wall.</summary>
    public static bool[] Carve(int rows, int columns, Dice dice)
    {
        var open = new bool[rows * columns];
        var trail = new Stack<int>([0]);
        open[0] = true;
        Span<int> choices = stackalloc int[4];
        ReadOnlySpan<(int Down, int Right)> moves = [(-2, 0), (2, 0), (0, -2), (0, 2)];
        while (trail.TryPeek(out var room))
        {
            var count = 0;
            foreach (var (down, right) in moves)
            {
                var row = (room / columns) + down;
                var column = (room % columns) + right;
                if ((uint)row < rows && (uint)column < columns && !open[(row * columns) + column])
                {
                    choices[count++] = (row * columns) + column;
                }
            }

            if (count == 0)
            {
                trail.Pop();
                continue;
            }

            var next = choices[dice.Roll(0, count - 1)];
            var wallBetween = (room + next) / 2;
            open[wallBetween] = true;
            open[next] = true;
            trail.Push(next);
        }

        return open;
    }
}
