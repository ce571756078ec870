using System.Text;
using Solver.Core.Cities;
using Solver.Core.Formats;

namespace Solver.Web.Tests.Support;

internal static class Inputs
{
    /// <summary>The contest's answer to its example.</summary>
    public const string SampleAnswer = "387\n2 3\n2 2\n3 2\n3 1\n4 1\n4 2\n3 2\n3 3\n3 4\n2 4\n2 3\n";

    /// <summary>The contest's example.</summary>
    public static string Sample { get; } = EvenCity(5, 6, new(2, 3), [new(3, 4), new(4, 1)]);

    /// <summary>
    /// One street with the example's lights and only one best walk: 6 blocks east and back. The robot arrives at 30,
    /// waits 2 s and leaves at 37; from then on it waits 0 and 10 s in turn.
    /// </summary>
    public static string Street { get; } = EvenCity(1, 7, new(1, 1), [new(1, 4), new(1, 6), new(1, 7)]);

    private static string EvenCity(int rows, int columns, Crossing depot, Crossing[] customers)
    {
        using var bytes = new MemoryStream();
        var lights = Enumerable.Repeat(new Light(8, 8, 5), rows * columns);
        CityWriter.Write(bytes, new City(rows, columns, depot, customers, [.. lights]));
        return Encoding.ASCII.GetString(bytes.ToArray());
    }
}
