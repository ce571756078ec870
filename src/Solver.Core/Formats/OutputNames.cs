using Solver.Core.Kinds;
using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>What an input's output is called.</summary>
public static class OutputNames
{
    /// <summary>Output names clash if they are equal by this, since Windows and macOS ignore case.</summary>
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// <c>input_7.txt</c> and <c>INPUT_7.TXT.gz</c> give <c>output_7.txt</c>, <c>team+input_3.txt</c> gives
    /// <c>team+output_3.txt</c>, <c>city.txt</c> gives <c>output_city.txt</c>, <c>monday.json</c> gives
    /// <c>monday.solution.json</c>, and <c>A-n32.vrp</c> gives <c>A-n32.sol</c>. The result never holds a folder.
    /// </summary>
    public static string For(string inputName)
    {
        var stem = string.Concat(
            FileNames.Stem(inputName).Select(letter => FileNames.IsPortable(letter) ? letter : '_'));
        return ProblemKinds.OfFile(inputName).OutputName(stem);
    }

    /// <summary>A sentence naming the first two inputs that would share an output, or null if none would.</summary>
    /// <param name="inputs">The inputs' names or paths.</param>
    public static string? FindClash(IEnumerable<string> inputs)
    {
        var owners = new Dictionary<string, string>(Comparer);
        foreach (var input in inputs)
        {
            var output = For(input);
            if (!owners.TryAdd(output, input))
            {
                return ClashOf(owners[output], input).Text;
            }
        }

        return null;
    }

    /// <summary>Says that two inputs would share an output.</summary>
    public static Message ClashOf(string first, string second) =>
        PlainText.Of(
            new Message("file.outputClash", $"{first} and {second} would share the output {For(second)}; rename one"));
}
