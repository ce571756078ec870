using System.Text.RegularExpressions;

namespace Solver.Roads.Addresses;

/// <summary>Compares an address as a user wrote it with a geocoder's. In doubt it says that they differ.</summary>
internal static partial class AddressWords
{
    /// <summary>Such as "Rd" and "Blvd". A longer word must be the beginning of the one that it stands for.</summary>
    private const int LongestContraction = 4;

    private const int FullWidthOffset = '\uFF01' - '!';

    /// <summary>The same for two spellings that differ only in case, spaces and the width of their letters.</summary>
    public static string Normalise(string address)
    {
        // Without culture data, which Solver does not load, the runtime's own normalisation changes nothing.
        static char Narrow(char letter) =>
            letter is >= '\uFF01' and <= '\uFF5E' ? (char)(letter - FullWidthOffset) : letter;
        return Spaces().Replace(string.Concat(address.Select(Narrow)), " ").Trim().ToLowerInvariant();
    }

    /// <summary>
    /// Whether a house is the one that an address numbers. A house without a number fits only an address whose numbers
    /// its label has, as a postcode.
    /// </summary>
    public static bool HasNumberOf(string address, string? houseNumber, string label)
    {
        var asked = NumbersIn(address);
        if (houseNumber is not null)
        {
            return NumbersIn(houseNumber).Intersect(asked).Any();
        }

        return !asked.Except(NumbersIn(label)).Any();
    }

    /// <summary>Whether a label has every word of an address, whole or abbreviated.</summary>
    public static bool HasWordsOf(string address, string label)
    {
        var offered = WordsIn(label);
        return WordsIn(address).TrueForAll(word => offered.Exists(whole => StandsFor(word, whole)));
    }

    /// <summary>"12 b" is the number "12b", and so is not "12".</summary>
    private static List<string> NumbersIn(string text) =>
        [.. Number().Matches(Normalise(text)).Select(number => Spaces().Replace(number.Value, ""))];

    private static List<string> WordsIn(string text) => [.. Word().Matches(Normalise(text)).Select(word => word.Value)];

    private static bool StandsFor(string word, string whole)
    {
        if (word == whole || char.IsDigit(word[0]) || word[0] != whole[0])
        {
            return word == whole;
        }

        // The letters of a contraction come in the whole word's order.
        int Advance(int count, char letter) => count < word.Length && word[count] == letter ? count + 1 : count;
        var matched = whole.Aggregate(0, Advance);
        var isContraction = word.Length <= LongestContraction && matched == word.Length && word[^1] == whole[^1];
        return isContraction || whole.StartsWith(word, StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"[0-9]+( ?[a-z](?![\p{L}'’.]))?")]
    private static partial Regex Number();

    /// <summary>Chinese has no spaces, so each of its characters counts as a word.</summary>
    [GeneratedRegex(@"[0-9]+|\p{IsCJKUnifiedIdeographs}|[\p{L}-[\p{IsCJKUnifiedIdeographs}]]+")]
    private static partial Regex Word();
}
