using System.Text;
using Solver.Sheets;
using Solver.Sheets.Stops;

namespace Solver.Cli.Tests.Importing;

/// <summary>What becomes of each row: a stop, a depot, or a fault.</summary>
public sealed class SheetRowTests
{
    private const string Head = "Name,Lat,Lon,Type,Driver\n";

    [Theory]
    [InlineData("\"\"\"\"", "〃", "同上", "ditto", "''")]
    public void A_ditto_mark_repeats_the_cell_above(params string[] marks) => Assert.All(marks, mark =>
    {
        var import = Sheet.Import($"{Head}Depot,48,9,,\nA,48.1,9,,Ann\nB,48.2,9,,{mark}\nC,{mark},9.1,,{mark}");

        Assert.Equal(("", "Ann"), (import.Faults(), Assert.Single(import.Lists).Courier));
        Assert.Equal(48.2, import.Stops[3].Location?.Latitude);
    });

    [Theory]
    [InlineData("A,48.1,9,,Ann\nB,48.2,9,,-\nC,48.3,9,,N/A", "4: the stop has no courier\nstops.csv:5: the stop")]
    [InlineData("A,48.1,9,,〃", "3: E: '〃' repeats a cell that is empty")]
    [InlineData("A,48.1,9,,Ann\nB,48.2,9,,\"\nC,48.3,9,,\"", "4: a quotation mark opens a cell here")]
    [InlineData("A,48.1,9,,\nSum Dim Sum,,,,\nKiosk", "4: 'Sum Dim Sum' has no coordinates; add them, or a matrix\n")]
    [InlineData("A,48.1,9,,\n#12 Kiosk,,,,", "4: '#12 Kiosk' has no coordinates")]
    [InlineData("A\0,48.1,9,,", "3: the line has a NUL")]
    public void A_row_that_is_no_whole_stop_is_a_fault(string rows, string fault) =>
        Assert.StartsWith($"stops.csv:{fault}", Sheet.Import($"{Head}Depot,48,9,,\n{rows}").Faults());

    [Fact]
    public void All_faults_come_at_once()
    {
        const string Text = """
            Name,Customer,Lat,Lon,From,Until,Driver
            Depot,,48,9,,,
            A,a,48.1,,soon,,Ann
            B,b,9.1,48.1,,,
            C,c,48.2,9,,,Ann,more
            D,d,,,14:00,10:00,Ann
            E,e,48.3,9,,,Ann
            """;

        var import = Sheet.Import(Text, new() { Start = "early", Traffic = "bad", Speed = 0 });

        Assert.Equal(
            [null, null, null, 1, 3, 3, 4, 4, 5, 6, 6],
            import.Remarks.Where(remark => remark.IsFault).Select(remark => remark.Row));
    }

    [Fact]
    public void Every_bad_cell_of_a_matrix_is_named_beside_the_sheets_faults()
    {
        var matrix = new NamedFile("times.csv", "0,300,x\n300,0,200\ny,200,0"u8.ToArray());

        var import = Sheet.Import(Sheet.Plain.Replace("9:00", "soon"), new() { Matrices = [new(matrix)] });

        Assert.Equal(
            ["stops.csv:3", "times.csv:1", "times.csv:3"],
            import.Remarks.Where(remark => remark.IsFault).Select(remark => $"{remark.File}:{remark.Row}").Order());
    }

    [Theory]
    [InlineData("utf-8", 7)]
    [InlineData("utf-16", 0)]
    [InlineData("utf-16", 7)]
    [InlineData("utf-16BE", 8)]
    public void Zeros_at_the_end_of_a_file_are_padding(string encoding, int zeros)
    {
        byte[] padded = [.. Encoding.GetEncoding(encoding).GetBytes(Sheet.Plain), .. new byte[zeros]];

        Assert.Equal(Sheet.Import(Sheet.Plain).Files(), Sheet.Import(padded).Files());
    }

    [Fact]
    public void A_warehouse_is_a_depot_only_where_it_can_be_no_customer()
    {
        const string Trades = "Mill,48.1,9,Warehouse,Ann\nDeli,48.2,9,Shop,Bo";

        var beside = Sheet.Import($"{Head}Depot,48,9,,\n{Trades}");
        Assert.Equal(
            ["Depot Mill", "Depot Deli"], beside.Lists.Select(list => $"{list.Depot.Name} {list.Stops[0].Name}"));
        Assert.StartsWith(
            "stops.csv:3: 'Mill' could be the depot or a customer",
            Sheet.Import($"{Head}Yard,48,9,,Ann\n{Trades}").Faults());
        var among = Sheet.Import($"{Head}Deli,48,9,customer,\nMill,48.1,9,warehouse,");
        Assert.Equal(("", "Mill"), (among.Faults(), among.Lists[0].Depot.Name));
        Assert.Contains("'Main depot' as a customer", Sheet.Import($"{Head}A,48,9,,\nMain depot,48.1,9,,").Warnings());
    }

    [Fact]
    public void A_pickup_that_is_tied_to_a_drop_off_is_refused_and_another_is_asked_about()
    {
        const string Text = "Name,Lat,Lon,Action,Shipment\nDepot,48,9,,\nA,48.1,9,Delivery,S1\nB,48.2,9,Pick-up,";

        Assert.StartsWith(
            "stops.csv:4: this pickup and the drop-off in row 3 are one shipment, 'S1'",
            Sheet.Import($"{Text}S1").Faults());
        var untied = Sheet.Import($"{Text}S2");
        Assert.Equal("", untied.Faults());
        Assert.Contains("column D, 'Action', marks pickups", untied.Warnings());
    }

    [Fact]
    public void Choices_follow_their_content_when_rows_and_columns_move()
    {
        var before = Sheet.Import("Tuesday\nWer,Lat,Lon,X\nA,48.1,9,a\nHof,48,9,b\nB,48.2,9,c");
        var choices = new LastingChoices
        {
            Header = before.TopRows[1].Cells,
            Columns = new Dictionary<string, Field> { [before.Columns[0].Key] = Field.Name },
            Depot = "hof",
            ServiceUnit = TimeUnit.Seconds,
        };

        var after = Sheet.Import("X,Service,Lat,Lon,Wer\nb,,48.01,9,Hof\nc,5,48.2,9,B", new() { Choices = choices });

        var list = Assert.Single(after.Lists);
        Assert.Equal(("", "Hof"), (after.Faults(), list.Depot.Name));
        Assert.Equal(("B", 300), (list.Stops[0].Name, list.Stops[0].Service));
        Assert.Contains(
            "the depot that you chose is no longer in the sheet",
            Sheet.Import("Wer,Lat,Lon\nA,48.1,9\nB,48.2,9", new() { Choices = choices }).Faults());
    }

    [Theory]
    [InlineData("1,48.1,9\n2,48,9\n3,48.2,9", "1,48,9\n2,48.2,9", "1,48.1,9\n2,48.2,9")]
    [InlineData("Yard,48.1,9\nYard,48,9\nB,48.2,9", "B,48.2,9\nYard,48,9", "Yard,48.1,9\nB,48.2,9")]
    public void A_depot_with_a_number_or_a_namesake_is_known_by_its_place(string first, string with, string without)
    {
        const string Header = "Name,Lat,Lon\n";
        var settings = new ImportSettings { Choices = new() { Depot = Sheet.Import(Header + first).Stops[1].Key } };

        Assert.Equal(48, Sheet.Import(Header + with, settings).Lists[0].Depot.Location?.Latitude);
        Assert.Contains("no longer in the sheet", Sheet.Import(Header + without, settings).Faults());
    }
}
