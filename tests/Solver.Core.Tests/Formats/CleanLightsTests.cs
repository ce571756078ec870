using Solver.Core.Cities;
using Solver.Core.Cities.Files;

namespace Solver.Core.Tests.Formats;

public sealed class CleanLightsTests
{
    /// <summary>Gives the fast path its whole window, and is no clean line itself.</summary>
    private static readonly string Padding = new('#', 32);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Every_combination_of_lengths_is_taken(string lineEnd)
    {
        var lights = new Light[9 * 9];
        var clean = new CleanLights(9, 9, lights);
        int[] values = [2, 3, 9, 8, 7];
        for (var lengths = 0; lengths < 1 << 10; lengths++)
        {
            var numbers = values.Select((value, field) => $"{value}".PadLeft(1 + ((lengths >> (2 * field)) & 3), '0'));
            var line = string.Join(' ', numbers) + lineEnd;
            Array.Clear(lights);

            Assert.Equal((1, line.Length), clean.Take(SavedForms.Utf8(line + Padding)));
            Assert.Equal(new Light(9, 8, 7), lights[9 + 2]);
        }
    }

    [Fact]
    public void Each_digit_has_its_weight()
    {
        var lights = new Light[2 * 3000];

        var (lines, _) = new CleanLights(2, 3000, lights)
            .Take(SavedForms.Utf8("2 2987 1000 654 321\n1 3000 999 1000 10\n" + Padding));

        Assert.Equal((2, new Light(1000, 654, 321), new Light(999, 1000, 10)), (lines, lights[5986], lights[2999]));
    }

    [Theory]
    [InlineData("1 1 8 8 5\n")]
    [InlineData("1 2 8 8\n")]
    [InlineData("1 2 8 8 5 5\n")]
    [InlineData("1 2 8 8 5 \n")]
    [InlineData("1  2 8 8\n")]
    [InlineData(" 1 2 8 8\n")]
    [InlineData("1 2 8 8 5.5\n")]
    [InlineData("1 2 10008 8 5\n")]
    [InlineData("0 2 8 8 5\n")]
    [InlineData("3 2 8 8 5\n")]
    [InlineData("1 3 8 8 5\n")]
    [InlineData("1 2 1001 8 5\n")]
    [InlineData("1 2 8 0 5\n")]
    [InlineData("1 2 8 8 9\n")]
    [InlineData("1111111111111111111111111111111111111111\n")]
    public void Any_other_line_is_left_untouched(string line)
    {
        var lights = new Light[2 * 2];

        Assert.Equal((1, 10), new CleanLights(2, 2, lights).Take(SavedForms.Utf8("1 1 7 7 7\n" + line + Padding)));
        Assert.Equal([new Light(7, 7, 7), default, default, default], lights);
    }
}
