using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Soak;

/// <summary>A folder of inputs to submit.</summary>
/// <param name="Folder">The folder.</param>
/// <param name="Cities">The legal inputs, by their files' names.</param>
internal sealed record InputSet(string Folder, IReadOnlyDictionary<string, City> Cities)
{
    /// <summary>
    /// Sets that take turns: mixed ones with a city too large for a sick worker, one input on which all workers meet,
    /// and one whose job ends early because all is proven.
    /// </summary>
    public static InputSet[] Write(TempFolder root, Random random)
    {
        (int Size, int Customers)[][] shapes =
        [
            [(5, 3), (30, 60), (40, 60), (300, 60), (2000, 20)],
            [(30, 60)],
            [(8, 4), (25, 60), (500, 60), (700, 30), (2100, 20)],
            [(5, 3), (6, 4), (400, 2)],
        ];
        return [.. shapes.Select((cities, number) => Write(root, $"set-{number}", cities, random))];
    }

    private static InputSet Write(TempFolder root, string name, (int Size, int Customers)[] shapes, Random random)
    {
        root.Write($"{name}/input_0.txt", "3 3\n9 9\n");
        var cities = new Dictionary<string, City>();
        foreach (var (size, customers) in shapes)
        {
            var fileName = $"input_{cities.Count + 1}.txt";
            cities[fileName] = CityGenerator.Generate(new(size, size, customers), (ulong)random.Next());
            using var file = File.Create(root.PathOf($"{name}/{fileName}"));
            CityWriter.Write(file, cities[fileName]);
        }

        return new(root.PathOf(name), cities);
    }
}
