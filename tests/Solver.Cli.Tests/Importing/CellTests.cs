using Solver.Sheets.Travel;
using Solver.Sheets.Values;

namespace Solver.Cli.Tests.Importing;

public sealed class CellTests
{
    [Theory]
    [InlineData("9:00", "9", "09:00:00", "9am", "9 A.M.", "0900", "9h", "9 Uhr", "9.00", "0.375", "上午9点", "９：００")]
    [InlineData("14:30", "2:30pm", "2.30 PM", "1430", "14h30", "14.30", "下午2点半", "0,604166667", "2:30:00 下午")]
    [InlineData("12:00", "noon", "12pm", "中午12点", "0.5", "2030-05-06T12:00", "5/6/2030 12:00 PM", "47609.5")]
    [InlineData("0:30", "12:30 am", "00:30", "0.020833333")]
    [InlineData("25:15", "25:15:00")]
    public void A_time_is_read_however_it_is_spelt(params string[] spellings) => Assert.All(
        spellings, text => Assert.Equal(spellings[0], ClockTimes.Format(ClockTimes.Read(text).Seconds)));

    [Theory]
    [InlineData("9.5", "9.50", "9,25", "9:60", "48:00", "13am", "soon", "9:00-10:00", "2030-05-06", "-1", "9:5")]
    public void What_is_no_one_time_is_refused(params string[] spellings) =>
        Assert.All(spellings, text => Assert.Throws<BadValueException>(() => ClockTimes.Read(text)));

    [Theory]
    [InlineData(-33.875, "-33.875", "−33,875", "33.875 S", "S 33.875°", "33°52'30\"S", "33° 52.5′ s")]
    [InlineData(-33.875, "(33.875)", "南纬33.875")]
    [InlineData(5.125, "5.125", "5,125", "+5.125", "5.125E+00", "5.125N")]
    public void An_angle_is_read_however_it_is_spelt(double degrees, params string[] spellings) =>
        Assert.All(spellings, text => Assert.Equal(degrees, Degrees.Parse(text, isLatitude: true), 9));

    [Theory]
    [InlineData(90, "1.5", "1,5", "1.50", "90s", "1 min 30 s", "0:01:30", "1.5分钟", "1.5E+00")]
    [InlineData(74_070, "1,234.5", "1.234,5", "1 234,5", "1'234.5")]
    public void A_span_is_read_however_it_is_spelt(double seconds, params string[] spellings) =>
        Assert.All(spellings, text => Assert.Equal(seconds, Spans.Parse(text, Spans.Minute, null)));

    [Theory]
    [InlineData(null, "Rush hour", "Anna's round", "Distance (m)", "h:mm:ss")]
    [InlineData(1, "Service (s)", "service_s", "Service (mm:ss)", "停留（秒）")]
    [InlineData(60, "Minutes at rush hour", "Service [min]", "服务时间（分钟）")]
    public void Only_a_word_that_can_be_nothing_else_names_a_unit(int? seconds, params string[] headers) =>
        Assert.All(headers, header => Assert.Equal(seconds, Spans.UnitIn(header)));

    [Fact]
    public void Three_digits_after_a_mark_need_another_number_to_tell_what_it_means()
    {
        Assert.Throws<BadValueException>(() => Numbers.Parse("1,234", null));
        Assert.Equal((1234, 1.234), (Numbers.Parse("1,234", '.'), Numbers.Parse("1,234", ',')));
    }

    [Theory]
    [InlineData("1.6 from 7:00, 1.1 from 9:30")]
    [InlineData("1,1 from 9:30,1,6 from 7am")]
    [InlineData("7:00 起 1.6，9:30 起 1.1")]
    public void Traffic_is_normal_until_its_first_factor(string text) =>
        Assert.Equal([new(0, 1), new(25_200, 1.6), new(34_200, 1.1)], TrafficFactors.Parse(text));
}
