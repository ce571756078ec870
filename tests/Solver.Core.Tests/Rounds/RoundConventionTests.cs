using Solver.Core.Formats;

namespace Solver.Core.Tests.Rounds;

/// <summary>What files mean by their clocks, and by very large numbers.</summary>
public class RoundConventionTests
{
    private const long Midnight = 1_893_456_000;

    [Theory]
    [InlineData("2147483647")]
    [InlineData("4294967295")]
    [InlineData("9223372036854775807")]
    [InlineData("18446744073709551615")]
    [InlineData("9999999")]
    [InlineData("999999999")]
    [InlineData("1e7")]
    [InlineData("1e9")]
    [InlineData("3.4028235e38")]
    [InlineData("1.7976931348623157e+308")]
    [InlineData("1e999")]
    public void The_usual_numbers_for_infinity_mean_no_way(string number) =>
        Assert.Equal(SampleRound.Read(WithLeg("null")).Hash, SampleRound.Read(WithLeg(number)).Hash);

    [Theory]
    [InlineData("Infinity")]
    [InlineData("NaN")]
    public void The_words_for_it_are_no_JSON_and_the_error_says_what_to_write(string word) => Assert.Equal(
        "day.json:8: JSON has neither Infinity nor NaN; write null for no way",
        Assert.Throws<BadFileException>(() => SampleRound.Read(WithLeg(word))).Message);

    [Fact]
    public void An_hour_in_milliseconds_is_still_refused() => Assert.Contains(
        "are these milliseconds?", Assert.Throws<BadFileException>(() => SampleRound.Read(WithLeg("3600000"))).Reason);

    [Theory]
    [InlineData(Midnight, Midnight, 0, "matrices: 32400 is seconds from midnight, but the vehicle's start at "
        + "1893484800 is Unix time; put both on one clock")]
    [InlineData(0, 0, Midnight, "matrices: 1893488400 is Unix time, but the vehicle's start at 28800 is seconds from "
        + "midnight; put both on one clock")]
    [InlineData(Midnight, 0, Midnight, "jobs[0].time_windows: 36000 is seconds from midnight, but")]
    [InlineData(0, Midnight, 0, "jobs[0].time_windows: 1893488400 is Unix time, but")]
    public void Two_clocks_in_one_file_are_refused_by_name(long shift, long window, long periods, string cause) =>
        Assert.StartsWith(
            cause, Assert.Throws<BadFileException>(() => SampleRound.Read(OnClocks(shift, window, periods))).Reason);

    [Fact]
    public void A_first_period_or_a_window_from_0_suits_any_clock()
    {
        var text = OnClocks(Midnight, Midnight, Midnight)
            .Replace($"\"from\": {Midnight + 28_800}", "\"from\": 0", StringComparison.Ordinal)
            .Replace($"[[{Midnight + 32_400}", "[[0", StringComparison.Ordinal);

        Assert.Equal(0, Solving.Solve(SampleRound.Read(text), effort: 10).Status.Unassigned);
    }

    private static string WithLeg(string seconds) => SampleRound.With("[[0, 3000, 2400]", $"[[0, 3000, {seconds}]")
        .Replace("[[0, 1500, 1200]", $"[[0, 1500, {seconds}]", StringComparison.Ordinal);

    private static string OnClocks(long shift, long window, long periods) =>
        SampleRound.With("[28800, 64800]", $"[{shift + 28_800}, {shift + 64_800}]")
            .Replace("[32400, 36000]", $"[{window + 32_400}, {window + 36_000}]", StringComparison.Ordinal)
            .Replace("\"from\": 28800", $"\"from\": {periods + 28_800}", StringComparison.Ordinal)
            .Replace("\"from\": 32400", $"\"from\": {periods + 32_400}", StringComparison.Ordinal);
}
