using SharpFuzz;
using Solver.Fuzz;

// The script `run` beside this file drives these steps.
switch (args)
{
    case ["instrument", var assembly]:
        Fuzzer.Instrument(assembly, IsWatched, Options.Value);
        return 0;
    case [_, var reader, ..] when !Target.All.ContainsKey(reader):
        Console.Error.WriteLine($"There is no reader '{reader}'. Choose from: {string.Join(", ", Target.All.Keys)}.");
        return 2;
    case ["know", _]:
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
        Console.Error.WriteLine(
            "usage: instrument DLL | know READER | seed READER DIR | fuzz READER | replay READER FILE");
        return 2;
}

static bool IsWatched(string type) =>
    ((string[])["Core.Formats", "Core.Cities", "Core.Routing", "Core.Rounds", "Core.Fleets", "Sheets"])
    .Any(prefix => type.StartsWith($"Solver.{prefix}", StringComparison.Ordinal));

static void WriteSeeds(string reader, string folder)
{
    Directory.CreateDirectory(folder);
    foreach (var (number, bytes) in Target.All[reader].Seeds().Index())
    {
        File.WriteAllBytes(Path.Join(folder, $"{number}"), bytes);
    }
}

static void Check(string reader, Stream stream)
{
    using var bytes = new MemoryStream();
    stream.CopyTo(bytes);
    Target.All[reader].Check(bytes.ToArray());
}
