using ClosedXML.Excel;
using Solver.Core.Rounds;
using Solver.Sheets;
using Solver.Sheets.Stops;

namespace Solver.Cli.Tests.Importing;

/// <summary>Which row is the header, and what its words mean.</summary>
public sealed class HeaderTests
{
    [Theory]
    [InlineData(Field.From, "10:15", "ReadyAt", "tw_open", "Delivery window start", "earliestarrival", "Not before")]
    [InlineData(Field.From, "10:15", "Time (from)", "Service start", "Min time", "No earlier than", "最早到店时间")]
    [InlineData(Field.Until, "10:15", "due_by", "SlotEnd", "Deliver by", "No later than", "Cut-off", "收货截止时间")]
    [InlineData(Field.Window, "9-11", "Delivery time", "Receiving hours", "Open", "Service time", "期望送达时间", "营业时间")]
    [InlineData(Field.Service, "7", "timeAtStop", "Unloading (min)", "Max service time", "Minutes", "卸货耗时")]
    [InlineData(Field.Phone, "0171", "Customer mobile no.", "Contact number", "收货人电话")]
    [InlineData(Field.Address, "4 Quay", "Shipping street", "Ship-to address", "Zip code", "收件人详细地址")]
    [InlineData(Field.Courier, "Ann", "Assigned to", "driver_id", "Van no", "配送司机")]
    [InlineData(Field.Note, "Ring", "Delivery instructions", "Driver notes", "客户备注")]
    [InlineData(Field.Date, "2031-02-03", "Delivery date", "配送日期")]
    [InlineData(Field.None, "12", "Max weight", "Vehicle type", "Driver phone", "Order no", "Long description")]
    [InlineData(Field.None, "Express", "Service", "Email address", "Billing address", "Contact name", "Deliver to")]
    public void A_header_is_understood_by_its_words(Field field, string cell, params string[] headers) =>
        Assert.All(headers, header =>
        {
            var import = Sheet.Import($"Name,Lat,Lon,{header}\nDepot,48,9,\nDeli,48.1,9,{cell}");

            Assert.Equal((field, "", ""), (import.Columns[3].Field, import.Faults(), import.Warnings()));
        });

    [Theory]
    [InlineData("Ab", "10:15")]
    [InlineData("", "9-12")]
    [InlineData("Bis", "1730")]
    [InlineData("Extra", "only after 2pm")]
    [InlineData("Halt", "5 min")]
    [InlineData("Dauer (min)", "5")]
    [InlineData("Deliver by", "3")]
    [InlineData("Appointment", "10:15")]
    [InlineData("Lunch start", "12:00")]
    [InlineData("下单时间", "2031-02-03 10:15")]
    public void An_unread_column_of_times_is_a_warning_until_it_is_chosen(string header, string cell)
    {
        var text = $"Name,Lat,Lon,{header}\nDepot,48,9,\nDeli,48.1,9,{cell}";

        var warning = Assert.Single(Sheet.Import(text).Remarks, remark => remark.IsWarning);

        Assert.Equal(
            ("D", $"column D, '{header}', holds times such as '{cell}', but is not read"),
            (warning.Column, warning.Text));
        Assert.Equal("", Sheet.Import(text, Choosing("D", Field.None)).Warnings());
    }

    [Fact]
    public void A_header_with_a_strange_word_is_read_and_asked_about()
    {
        var import = Sheet.Import("Name,Lat,Lon,Kitchen opens\nDepot,48,9,\nDeli,48.1,9,10:15");

        Assert.Equal("10:15-48:00", Sheet.Spell(import.Stops[1].Windows));
        Assert.Contains("is taken to say when a stop may be served", import.Warnings());
    }

    [Theory]
    [InlineData("Position", "48.25, 9.5", 48.25, 9.5, true)]
    [InlineData("Wo", "48,25; 9,5", 48.25, 9.5, true)]
    [InlineData("Lng/Lat", "9.5 48.25", 48.25, 9.5, false)]
    [InlineData("GPS (lat, lon)", "(48.25,9.5)", 48.25, 9.5, false)]
    [InlineData("经纬度", "121.5，31.25", 31.25, 121.5, false)]
    [InlineData("Location", "POINT (9.5 48.25)", 48.25, 9.5, false)]
    [InlineData("GPS", "48°15'N 9°30'W", 48.25, -9.5, false)]
    public void Coordinates_in_one_cell_are_read_and_their_order_asked_where_nothing_shows_it(
        string header, string cell, double latitude, double longitude, bool isAsked)
    {
        var import = Sheet.Import($"Name\t{header}\nDepot\t{cell}\nDeli\t{cell}");

        Assert.Equal(("", new Coordinates(longitude, latitude)), (import.Faults(), import.Stops[1].Location));
        Assert.Equal(isAsked, import.Warnings().Contains("with the latitude first"));
    }

    [Fact]
    public void The_answer_turns_a_pair_round()
    {
        var import = Sheet.Import("Name;Position\nDepot;9.0, 48.0\nDeli;9.5, 48.25", Choosing("B", Field.LonLat));

        Assert.Equal(("", new Coordinates(9.5, 48.25)), (import.Warnings(), import.Stops[1].Location));
    }

    [Theory]
    [InlineData("ref,lat,lon\nR1,48,9\nR2,48.1,9", "R2")]
    [InlineData("Label,Id,lat,lon\nYard,1,48,9\nDeli,2,48.1,9", "Deli")]
    [InlineData("Order no,Street,lat,lon\n1,1 Quay,48,9\n2,4 Quay,48.1,9", "4 Quay")]
    [InlineData("First name,Last name,lat,lon\nDepot,,48,9\nAnn,Lee,48.1,9", "Ann Lee")]
    [InlineData("Outlet,Geo Y,Geo X,\nYard,48.0,9.0,\nDeli,48.1,9.0,side door", "Deli")]
    public void A_stop_is_named_by_the_best_that_there_is(string text, string name)
    {
        var import = Sheet.Import(text);

        Assert.Equal(("", name), (import.Faults(), import.Stops[1].Name));
    }

    [Fact]
    public void A_header_of_two_rows_and_numbered_windows_are_read()
    {
        var import = Sheet.Import("""
            Tuesday,,,,,,,
            Customer,Position,,Window 1,,Window 2,,Service
            ,Lat,Lng,From,To,From,To,(s)
            Depot,48,9,,,,,
            Deli,48.1,9,9:00,11:00,14:00,16:00,240
            """);

        Assert.Equal("", import.Faults() + import.Warnings());
        Assert.Equal(("9:00-11:00 14:00-16:00", 240), (Sheet.Spell(import.Stops[1].Windows), import.Stops[1].Service));
    }

    [Theory]
    [InlineData("Wer,Nord,Ost,\n", 1)]
    [InlineData("Dienstag\nWer,Nord,Ost,\n", 2)]
    [InlineData("", 0)]
    public void Without_known_words_no_stop_is_taken_for_the_header(string top, int headerRow)
    {
        var import = Sheet.Import($"{top}Hof,48.0,9.0,\nShop 1,48.1,9.1,\nShop 2,48.2,9.2,driver rings");

        Assert.Equal((headerRow, 3), (import.HeaderRow, import.Stops.Count));
    }

    [Fact]
    public void A_stop_above_the_header_is_a_fault_until_the_header_is_chosen()
    {
        const string Text = "Kiosk,48.2,9.1\nName,Lat,Lon\nDepot,48,9\nDeli,48.1,9";

        Assert.StartsWith("stops.csv:1: 'Kiosk' looks like a stop", Sheet.Import(Text).Faults());
        Assert.Equal("", Sheet.Import(Text, new() { HeaderRow = 2 }).Faults());
        Assert.Contains("there is nothing in row 9", Sheet.Import(Text, new() { HeaderRow = 9 }).Faults());
    }

    [Fact]
    public void A_second_worksheet_of_stops_is_a_warning_until_one_is_chosen()
    {
        using var workbook = new XLWorkbook();
        foreach (var day in new[] { "Monday", "Tuesday" })
        {
            object[][] rows = [["Name", "Lat", "Lon"], ["Depot", 48, 9], [day, 48.1, 9]];
            workbook.AddWorksheet(day).Cell(1, 1).InsertData(rows);
        }

        using var file = new MemoryStream();
        workbook.SaveAs(file);

        Assert.Contains("'Monday' is read, but not 'Tuesday'", Sheet.Import(file.ToArray()).Warnings());
        var chosen = Sheet.Import(file.ToArray(), new() { Worksheet = "tuesday" });
        Assert.Equal(("", "Tuesday"), (chosen.Warnings(), chosen.Stops[1].Name));
        Assert.Contains("no worksheet 'Friday'", Sheet.Import(file.ToArray(), new() { Worksheet = "Friday" }).Faults());
    }

    private static ImportSettings Choosing(string column, Field field) =>
        new() { Columns = new Dictionary<string, Field> { [column] = field } };
}
