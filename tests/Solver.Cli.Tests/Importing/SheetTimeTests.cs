using System.Text.Json.Nodes;
using Solver.Core.Formats;
using Solver.Core.Tests.Formats;
using Solver.Sheets;
using Solver.Sheets.Travel;
using Solver.Sheets.Values;

namespace Solver.Cli.Tests.Importing;

/// <summary>Times that mean something only beside their header, their shift or the other rows.</summary>
public sealed class SheetTimeTests
{
    [Theory]
    [InlineData("after 3:15", "15:15-48:00")]
    [InlineData("after 6", "18:00-48:00")]
    [InlineData("by 3", "0:00-15:00")]
    [InlineData("9-11; 1:30-4", "9:00-11:00 13:30-16:00")]
    [InlineData("9-5", "9:00-17:00")]
    [InlineData("12-2", "12:00-14:00")]
    [InlineData("5-7", "17:00-19:00")]
    [InlineData("1:30-17:00", "13:30-17:00")]
    public void A_bare_hour_before_the_shift_is_in_the_afternoon_with_a_note(string window, string meant)
    {
        var import = WithWindow("7:30-19:00", window);

        Assert.Equal(("", meant), (import.Faults(), Sheet.Spell(import.Stops[1].Windows)));
        Assert.Matches("stops.csv:3: .* is read as 1", import.Notes());
    }

    [Theory]
    [InlineData("7:30-19:00", "02:00-05:00", "2:00-5:00")]
    [InlineData("7:30-19:00", "2am-5am", "2:00-5:00")]
    [InlineData("7:30-19:00", "6:00-14:00", "6:00-14:00")]
    [InlineData("7:30-19:00", "8am-8", "8:00-20:00")]
    [InlineData("7:30-19:00", "11:00-01:00", "11:00-25:00")]
    [InlineData("7:30-19:00", "between 9 and 11", "9:00-11:00")]
    [InlineData("7:30-19:00", "9-12 14-17", "9:00-12:00 14:00-17:00")]
    [InlineData("7:30-19:00", "morning", "0:00-12:00")]
    [InlineData("3:00-11:00", "4:00-5:00", "4:00-5:00")]
    [InlineData("5:00-13:00", "22:00-6:00", "0:00-6:00 22:00-30:00")]
    [InlineData("21:00-5:00", "22:15-22:45", "22:15-22:45")]
    [InlineData("21:00-5:00", "2:00-3:00", "26:00-27:00")]
    [InlineData("21:00-5:00", "23:30-0:30", "23:30-24:30")]
    [InlineData("21:00-5:00", "before 3:00", "0:00-27:00")]
    [InlineData("21:00-5:00", "after 3:00", "27:00-48:00")]
    [InlineData("21:00-5:00", "4:00-22:00", "4:00-22:00 28:00-46:00")]
    [InlineData("from 21:00", "2:00-3:00", "26:00-27:00")]
    [InlineData("", "2031-02-03 13:00-14:30", "13:00-14:30")]
    [InlineData("", "2031-02-03T13:00:00-05:00/2031-02-03T14:30:00-05:00", "13:00-14:30")]
    [InlineData("2031-02-03 8:00-18:00", "3 Feb 2031 1:00 PM - 2:30 PM", "13:00-14:30")]
    [InlineData("2031-02-03 21:00 - 2031-02-04 05:00", "2031-02-04 02:00-03:00", "26:00-27:00")]
    public void A_window_is_placed_on_the_day_of_its_shift(string shift, string window, string meant)
    {
        var import = WithWindow(shift, window);

        Assert.Equal(("", meant), (import.Faults(), Sheet.Spell(import.Stops[1].Windows)));
    }

    [Theory]
    [InlineData("21:00-5:00", null, "21:00-29:00")]
    [InlineData("21:00-5:00", "0:30", "24:30-29:00")]
    [InlineData("until 5:00", "21:00", "21:00-29:00")]
    [InlineData("until 5:00", null, "8:00-17:00")]
    public void A_shift_ends_after_it_starts(string hours, string? start, string meant) => Assert.Equal(
        meant, Sheet.Spell([WithWindow(hours, "", new() { Start = start }).Lists[0].Shift]));

    [Theory]
    [InlineData("Open (min),Close (min)", "570,1080", "9:30-18:00")]
    [InlineData("start_minutes,end_minutes", "570,1080", "9:30-18:00")]
    [InlineData("tw_start_s,tw_end_s", "34200,64800", "9:30-18:00")]
    [InlineData("From (h),To (h)", "9.5,18", "9:30-18:00")]
    [InlineData("From (min),To (min)", "9:30,18:00", "9:30-18:00")]
    [InlineData("Min time,Max time", "930,1800", "9:30-18:00")]
    [InlineData("From,To", "2031-02-03T09:30:00+08:00,2031-02-03T18:00:00.000+08:00", "9:30-18:00")]
    [InlineData("From,To", "2031-02-03T09:30Z,2031-02-03T18:00Z", "9:30-18:00")]
    [InlineData("Opens,Closes", "6:00,", "6:00-48:00")]
    public void The_ends_of_a_window_count_what_their_headers_say(string headers, string cells, string meant)
    {
        var import = Sheet.Import($"Name,Lat,Lon,{headers}\nDepot,48,9,,\nDeli,48.1,9,{cells}");

        Assert.Equal(("", meant), (import.Faults(), Sheet.Spell(import.Stops[1].Windows)));
    }

    [Theory]
    [InlineData("From", "600", "600", "840", "5: From: '840' could be minutes from midnight")]
    [InlineData("From", "2031-02-03 9:00", "2031/2/3 9:00", "2031-02-04 9:00", "5: '2031-02-04' is another day than")]
    [InlineData("Date", "3.2.2031", "03.02.2031", "4.2.2031", "5: '04-02-2031' is another day than")]
    [InlineData("From", "9:00+01:00", "9:00+01:00", "9:00Z", "5: the time zone +0000 differs from +0100 in row 3")]
    public void Rows_that_are_not_on_one_clock_are_a_fault(string header, string a, string b, string c, string fault)
    {
        var import = Sheet.Import($"Name,Lat,Lon,{header}\nDepot,48,9,\nA,48.1,9,{a}\nB,48.2,9,{b}\nC,48.3,9,{c}");

        Assert.Contains($"stops.csv:{fault}", import.Faults());
    }

    [Theory]
    [InlineData("180", "420", TimeUnit.Seconds, 420)]
    [InlineData("180", "420", TimeUnit.Minutes, 25_200)]
    [InlineData("0.25", "0.5", TimeUnit.Hours, 1800)]
    [InlineData("4:00:00", "7:30:00", TimeUnit.Minutes, 450)]
    [InlineData("1:00", "1:30", TimeUnit.Hours, 5400)]
    public void A_service_that_is_unlikely_as_it_stands_asks_for_its_unit(
        string first, string second, TimeUnit unit, int seconds)
    {
        var text = $"Name,Lat,Lon,Service\nDepot,48,9,\nA,48.1,9,{first}\nB,48.2,9,{second}";

        Assert.Contains(Sheet.Import(text).Remarks, remark => remark is { IsFault: true, Asks: Question.ServiceUnit });
        var answered = Sheet.Import(text, new() { ServiceUnit = unit });
        Assert.Equal(("", seconds), (answered.Faults(), answered.Stops[2].Service));
    }

    [Theory]
    [InlineData("Service", "20", "90", 5400)]
    [InlineData("Service (min)", "180", "240", 14_400)]
    [InlineData("Service", "0:10:00", "1:00:00", 3600)]
    public void A_long_service_that_is_plain_asks_nothing(string header, string usual, string longest, int seconds)
    {
        var import = Sheet.Import(
            $"Name,Lat,Lon,{header}\nDepot,48,9,\nA,48.1,9,{usual}\nB,48.2,9,{usual}\nC,48.3,9,{longest}");

        Assert.Equal(("", seconds), (import.Faults(), import.Stops[3].Service));
    }

    [Theory]
    [InlineData("1@0:00 1.5@7:00 1@9:00", "1.5 from 7:00 to 9:00", "1,5 from 7-9", "x1.5 7:00-9:00", "7-9am: 1.5")]
    [InlineData("1@0:00 1.5@7:00 1@9:00", "1.5 between 7 and 9", "1.5 from 7 until 9", "7:00 到 9:00 1.5", "7点到9点 1.5倍")]
    [InlineData("1@0:00 1.5@7:00 1@9:00 1.3@16:00 1@18:00", "1.5 from 7:00 to 9:00 and 1.3 from 4-6pm")]
    [InlineData("1.1@0:00 2@7:00 1.1@9:00", "1.1, 2 from 7:00 to 9:00")]
    [InlineData("1@0:00 2@7:00 1.2@9:00", "2 from 7:00 to 9:00, 1.2 from 9:00")]
    [InlineData("0.8@0:00 1@5:00 0.8@22:00 1@29:00", "0.8 from 22:00 to 5:00")]
    public void A_factor_with_an_end_gives_way_to_what_held_before(string meant, params string[] spellings) =>
        Assert.All(spellings, text =>
        {
            var read = TrafficFactors.Parse(text).Select(each => $"{each.Factor}@{ClockTimes.Format(each.From)}");
            Assert.Equal(meant, string.Join(' ', read));
        });

    [Theory]
    [InlineData("2 from 7 to 9, 3 from 8 to 10", "overlap")]
    [InlineData("2 from 10:00 to 9:00", "is not valid traffic")]
    [InlineData("heavy", "is not valid traffic")]
    public void Traffic_that_is_unclear_is_refused(string text, string fault) =>
        Assert.Contains(fault, Assert.Throws<BadValueException>(() => TrafficFactors.Parse(text)).Message);

    [Fact]
    public void A_night_shift_meets_the_next_mornings_traffic()
    {
        var import = WithWindow("23:00-8:00", "", new() { Traffic = "2 from 6:00 to 9:00" });

        var file = SavedForms.Text(Assert.Single(import.Rounds()).Round, RoundWriter.Write);
        var periods = JsonNode.Parse(file)!["matrices"]!["car"]!["periods"]!.AsArray();
        Assert.Equal([0, 6, 9, 30], periods.Select(period => (int)period!["from"]! / 3600));
        Assert.Equal($"{periods[1]!["durations"]}", $"{periods[3]!["durations"]}");
    }

    private static SheetImport WithWindow(string shift, string window, ImportSettings? settings = null) =>
        Sheet.Import($"Name,Lat,Lon,Window\nDepot,48,9,{shift}\nDeli,48.1,9,{window}", settings);
}
