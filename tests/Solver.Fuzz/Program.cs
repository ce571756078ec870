using SharpFuzz;
using Solver.Core.Contest;
using Solver.Core.Formats;
using Solver.Core.Tests;
using Solver.Core.Tests.Formats;

// The script `run` beside this file drives these steps.
switch (args)
{
    case ["instrument", var assembly]:
        Fuzzer.Instrument(assembly, IsWatched, Options.Value);
        return 0;
    case ["seed", var reader, var folder]:
        WriteSeeds(reader, folder);
        return 0;
    case ["fuzz", var reader]:
        Fuzzer.OutOfProcess.Run(stream => Check(reader, stream));
        return 0;
    case ["replay", var reader, var finding]:
        Check(reader, new MemoryStream(File.ReadAllBytes(finding)));
        return 0;
    default:
        Console.Error.WriteLine("usage: instrument DLL | seed READER DIR | fuzz READER | replay READER FILE");
        return 2;
}

static bool IsWatched(string type) =>
    type.StartsWith("Solver.Core.Formats", StringComparison.Ordinal)
    || type.StartsWith("Solver.Core.Cities", StringComparison.Ordinal);

static void WriteSeeds(string reader, string folder)
{
    var text = reader == "input"
        ? SavedForms.Text(CityGenerator.Generate(new CityRecipe(2, 3, 2), seed: 1), CityWriter.Write)
        : SavedForms.Text(Sample.Answer, TourWriter.Write);
    Directory.CreateDirectory(folder);
    foreach (var (number, save) in SavedForms.All.Values.Index())
    {
        File.WriteAllBytes(Path.Join(folder, $"{number}.txt"), save(text));
    }
}

static void Check(string reader, Stream stream)
{
    using var bytes = new MemoryStream();
    stream.CopyTo(bytes);
    _ = reader == "input"
        ? ReaderOracle.CheckInput(bytes.ToArray())
        : ReaderOracle.CheckOutput(bytes.ToArray(), Sample.City);
}
