using System.Text;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Files.Vrplib;

/// <summary>Tells the files of the field's benchmarks apart: VRPLIB's, Solomon's, and their solutions.</summary>
internal static class VrplibFiles
{
    public const string SolutionEnding = ".sol";

    /// <summary>The first two lines that hold anything lie well within this.</summary>
    private const int TellingBytes = 4096;

    private static readonly string[] Endings = [".vrp", ".solomon", SolutionEnding];

    public static bool Claims(string path) =>
        Endings.Any(ending => FileNames.Stem(path).EndsWith(ending, StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a text begins as one of them.</summary>
    public static bool Recognises(ReadOnlySpan<byte> text)
    {
        var lines = FirstLinesOf(text);
        return IsSolution(text) || lines.Any(SolomonParser.IsHeading) || lines.Take(1).Any(VrplibParser.Begins);
    }

    public static bool IsSolution(ReadOnlySpan<byte> text) => FirstLinesOf(text).Take(1).Any(VrplibSolution.Begins);

    public static Fleet ParseFleet(WholeFile file)
    {
        if (IsSolution(file.Text))
        {
            throw file.Error(0, new Message("vrplib.isSolution", "this is a solution, not a problem"));
        }

        try
        {
            var isSolomon = FirstLinesOf(file.Text).Any(SolomonParser.IsHeading);
            var instance = isSolomon ? SolomonParser.Parse(file) : VrplibParser.Parse(file);
            return instance.ToFleet(() => file.Elapsed);
        }
        catch (BrokenRuleException error)
        {
            throw file.Error(0, error.Rule.Message);
        }
    }

    private static string[] FirstLinesOf(ReadOnlySpan<byte> text)
    {
        var lines = Encoding.UTF8.GetString(text[..Math.Min(text.Length, TellingBytes)])
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return [.. lines.Where(line => !line.StartsWith('#')).Take(2)];
    }
}
