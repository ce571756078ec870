using System.Text;
using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Deployment.Tests;

/// <summary>The text of input files.</summary>
internal static class InputFiles
{
    /// <summary>Its depot lies outside the city, on line 2.</summary>
    public const string Illegal = "3 3\n9 9\n";

    /// <summary>Its one job cannot be reached, so the courier stays at home.</summary>
    public const string UnservableRound = """
        {"vehicles": [{"id": 1, "start_index": 0}], "jobs": [{"id": 1, "location_index": 1}],
         "matrices": {"car": {"durations": [[0, null], [null, 0]]}}}
        """;

    /// <summary>Proven within moments.</summary>
    public static string Easy(ulong seed = 1) => Uniform(size: 5, customers: 3, seed);

    /// <summary>Never proven, so its job runs until the deadline.</summary>
    public static string Hard(ulong seed = 1) => Uniform(size: 30, customers: 60, seed);

    /// <summary>A square city of uniformly random lights.</summary>
    public static string Uniform(int size, int customers, ulong seed)
    {
        var recipe = new CityRecipe(size, size, customers, LightKind.Uniform, Layout.Scatter);
        using var text = new MemoryStream();
        CityWriter.Write(text, CityGenerator.Generate(recipe, seed));
        return Encoding.ASCII.GetString(text.ToArray());
    }
}
