using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;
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
}
