using System.Text.Json;
using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Tests.Formats;

namespace Solver.Service.Tests.Support;

/// <summary>A file to upload.</summary>
internal sealed record InputFile(string Name, byte[] Bytes)
{
    public InputFile(string name, string text)
        : this(name, SavedForms.Utf8(text))
    {
    }

    public static string SampleText { get; } = SavedForms.Text(Core.Tests.Sample.City, CityWriter.Write);

    public City City => CityReader.Read(new MemoryStream(Bytes), Name);

    public Problem Problem => FileKinds.ReadProblem(new MemoryStream(Bytes), Name);

    /// <summary>The contest's example, which is proven at once.</summary>
    public static InputFile Sample(string name = "input_1.txt") => new(name, SampleText);

    /// <summary>An input that is never proven, so that its job runs until it is stopped.</summary>
    public static InputFile Endless(int number) => Square(number, size: 30);

    /// <summary>A square city of any size.</summary>
    public static InputFile Square(int number, int size, int customers = 60) => new(
        $"input_{number}.txt",
        SavedForms.Text(CityGenerator.Generate(new(size, size, customers), (ulong)number), CityWriter.Write));

    public static InputFile Zip(string name, params (string Path, string Text)[] entries) =>
        new(name, Zips.Of(entries));

    /// <summary>A round that is never proven: a hundred jobs without windows, on random travel times.</summary>
    public static InputFile EndlessRound(int number)
    {
        var random = new Random(number);
        var places = Enumerable.Range(0, 101);
        var periods = Enumerable.Range(0, 8).Select(hour =>
            new { from = 3600 * hour, durations = places.Select(_ => places.Select(_ => random.Next(200, 2000))) });
        return new($"round_{number}.json", JsonSerializer.SerializeToUtf8Bytes(new
        {
            vehicles = new[] { new { id = 1, start_index = 0, end_index = 0 } },
            jobs = places.Skip(1).Select(id => new { id, location_index = id }),
            matrices = new { car = new { periods } },
        }));
    }

    /// <summary>A fleet on a grid of streets, with a van for every eight jobs. Each van has room for ten.</summary>
    public static InputFile Fleet(int jobs, string objective = "cost")
    {
        var random = new Random(jobs);
        var places = Enumerable.Range(0, jobs + 1).Select(_ => (X: random.Next(900), Y: random.Next(900))).ToList();
        var durations = places.Select(from => places.Select(to => Math.Abs(from.X - to.X) + Math.Abs(from.Y - to.Y)));
        int[] capacity = [10];
        int[] delivery = [1];
        return new($"fleet_{jobs}_{objective}.json", JsonSerializer.SerializeToUtf8Bytes(new
        {
            objective,
            vehicles = Enumerable.Range(0, 2 + (jobs / 8))
                .Select(id => new { id, start_index = 0, end_index = 0, capacity }),
            jobs = Enumerable.Range(1, jobs).Select(id => new { id, location_index = id, service = 60, delivery }),
            matrices = new { car = new { durations } },
        }));
    }
}
