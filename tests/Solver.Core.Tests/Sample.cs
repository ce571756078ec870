using Solver.Core.Cities;

namespace Solver.Core.Tests;

/// <summary>The contest's example and its optimal answer.</summary>
internal static class Sample
{
    public static City City { get; } =
        new(5, 6, new(2, 3), [new(3, 4), new(4, 1)], [.. Enumerable.Repeat(new Light(8, 8, 5), 30)]);

    public static Tour Answer { get; } = new(
        387,
        [
            new(2, 3), new(2, 2), new(3, 2), new(3, 1), new(4, 1), new(4, 2),
            new(3, 2), new(3, 3), new(3, 4), new(2, 4), new(2, 3),
        ]);
}
