using System.Text;
using System.Text.RegularExpressions;

namespace Solver.Core.Tests.Formats;

/// <summary>Small random changes to a file.</summary>
internal static partial class Mutations
{
    private static readonly string[] EdgeNumbers =
    [
        "0", "1", "2", "-1", "0.5", "24", "60", "86400", "2147483647", "2147483648", "99999999999",
        "9223372036854775807", "18446744073709551616", "1e308", "1e999", "1e-320", "null", "\"\"", "[]", "NaN",
    ];

    /// <summary>
    /// Changes each legal file many times over, and fails with the bytes for which the oracle throws.
    /// </summary>
    /// <param name="seeds">The legal files.</param>
    /// <param name="trials">How many changed ones to try.</param>
    /// <param name="likely">The bytes that mean something in their format.</param>
    /// <param name="isLegal">The oracle.</param>
    public static void Try(
        IReadOnlyList<byte[]> seeds, int trials, ReadOnlySpan<byte> likely, Func<byte[], bool> isLegal)
    {
        Assert.All(seeds, bytes => Assert.True(isLegal(bytes), Encoding.UTF8.GetString(bytes)));
        var likelyBytes = likely.ToArray();
        var legal = CountLegal(trials, isLegal, (seed, random) =>
        {
            var bytes = seeds[seed % seeds.Count];
            for (var changes = random.Next(1, 4); changes > 0; changes--)
            {
                bytes = random.Next(2) == 0 ? Change(bytes, random, likelyBytes) : ReplaceNumber(bytes, random);
            }

            return bytes;
        });

        // Both outcomes must occur, or the mutations test little.
        Assert.InRange(legal, trials / 100, trials * 3 / 4);
    }

    /// <summary>Asks the oracle about a changed file for each seed, and fails with one for which it throws.</summary>
    public static int CountLegal(int trials, Func<byte[], bool> isLegal, Func<int, Random, byte[]> mutate)
    {
        var legal = 0;
        for (var seed = 0; seed < trials; seed++)
        {
            var bytes = mutate(seed, new Random(seed));
            var error = Record.Exception(() => legal += isLegal(bytes) ? 1 : 0);
            Assert.True(error is null, $"Seed {seed}, bytes {Convert.ToHexString(bytes)}: {error}");
        }

        return legal;
    }

    /// <summary>Cuts, repeats, inserts or replaces a few bytes.</summary>
    public static byte[] Change(byte[] bytes, Random random, ReadOnlySpan<byte> likely)
    {
        var start = random.Next(bytes.Length + 1);
        var next = Math.Min(bytes.Length, start + 1);
        var end = Math.Min(bytes.Length, start + random.Next(40));
        var letter = random.Next(4) == 0 ? (byte)random.Next(256) : likely[random.Next(likely.Length)];
        return random.Next(8) switch
        {
            0 => bytes[..start],
            1 => [.. bytes[..start], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[start..]],
            3 => [.. bytes[..start], .. bytes[next..]],
            4 or 5 => [.. bytes[..start], letter, .. bytes[start..]],
            _ => [.. bytes[..start], letter, .. bytes[next..]],
        };
    }

    /// <summary>Keeps the syntax, and so reaches the checks behind it.</summary>
    private static byte[] ReplaceNumber(byte[] bytes, Random random)
    {
        var numbers = Number().Matches(Encoding.Latin1.GetString(bytes));
        if (numbers.Count == 0)
        {
            return bytes;
        }

        var old = numbers[random.Next(numbers.Count)];
        var edge = Encoding.ASCII.GetBytes(EdgeNumbers[random.Next(EdgeNumbers.Length)]);
        return [.. bytes[..old.Index], .. edge, .. bytes[(old.Index + old.Length)..]];
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
