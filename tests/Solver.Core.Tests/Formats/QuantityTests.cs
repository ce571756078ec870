using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public sealed class QuantityTests
{
    [Theory]
    [InlineData("90s", 90_000, "1m30s")]
    [InlineData("5m", 300_000, "5m")]
    [InlineData("1h", 3_600_000, "1h")]
    [InlineData("1h2m3.5s", 3_723_500, "1h2m3.5s")]
    [InlineData("500ms", 500, "0.5s")]
    [InlineData(" 1.5 MIN", 90_000, "1m30s")]
    [InlineData("48h", 172_800_000, "48h")]
    [InlineData("2d1h", 176_400_000, "49h")]
    public void A_duration_is_read_and_written(string text, int milliseconds, string written)
    {
        Assert.True(Duration.TryParse(text, out var duration));
        Assert.Equal((TimeSpan.FromMilliseconds(milliseconds), written), (duration, Duration.Format(duration)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("30")]
    [InlineData("0s")]
    [InlineData("-5s")]
    [InlineData("1m30")]
    [InlineData("1,5m")]
    [InlineData("5w")]
    [InlineData("999999999999h")]
    public void An_unclear_duration_is_refused(string? text) => Assert.False(Duration.TryParse(text, out _));

    [Theory]
    [InlineData("4GB", 4_000_000_000, "4 GB")]
    [InlineData("1.5g", 1_500_000_000, "1.5 GB")]
    [InlineData("512 MiB", 536_870_912, "536.87 MB")]
    [InlineData("2Gi", 2_147_483_648, "2.15 GB")]
    [InlineData("999B", 999, "999 B")]
    public void A_size_is_read_and_written(string text, long bytes, string written)
    {
        Assert.True(ByteSize.TryParse(text, out var size));
        Assert.Equal((bytes, written), (size, ByteSize.Format(size)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("4")]
    [InlineData("GB")]
    [InlineData("0GB")]
    [InlineData("-1GB")]
    [InlineData("4GX")]
    [InlineData("99999999999TB")]
    public void An_unclear_size_is_refused(string? text) => Assert.False(ByteSize.TryParse(text, out _));
}
