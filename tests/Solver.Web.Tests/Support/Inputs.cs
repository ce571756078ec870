using System.Text;
using Solver.Core.Cities;
using Solver.Core.Contest;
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

    /// <summary>
    /// From 8:00, on a street with ten minutes between neighbours: the depot, A, B and C. C closes at 9:00, and Z
    /// before anyone can be there. The one best order is A, C, B, since B opens at 8:40.
    /// </summary>
    public static string Round => """
        {"vehicles": [{"id": 1, "start_index": 0, "end_index": 0, "time_window": [28800, 64800]}],
         "jobs": [{"id": 1, "description": "A", "location_index": 1, "time_windows": [[0, 29400], [33000, 64800]]},
                  {"id": 2, "description": "B", "location_index": 2, "time_windows": [[31200, 64800]]},
                  {"id": 3, "description": "C", "location_index": 3, "time_windows": [[0, 32400]]},
                  {"id": 4, "description": "Z", "location_index": 3, "time_windows": [[0, 28900]]}],
         "matrices": {"car": {"durations":
           [[0, 600, 1200, 1800], [600, 0, 600, 1200], [1200, 600, 0, 600], [1800, 1200, 600, 0]]}}}
        """;

    /// <summary>A city that is never proven, so that its job runs until it is stopped.</summary>
    public static string Endless { get; } = TextOf(CityGenerator.Generate(new(30, 30, 60), 1));

    public static string EvenCity(int rows, int columns, Crossing depot, Crossing[] customers)
    {
        var lights = Enumerable.Repeat(new Light(8, 8, 5), rows * columns);
        return TextOf(new City(rows, columns, depot, customers, [.. lights]));
    }

    public static string TextOf(City city)
    {
        using var bytes = new MemoryStream();
        CityWriter.Write(bytes, city);
        return Encoding.ASCII.GetString(bytes.ToArray());
    }
}
