using System.Text;
using ClosedXML.Excel;
using Solver.Core.Rounds;
using Solver.Sheets.Stops;

namespace Solver.Cli.Tests.Importing;

/// <summary>One list of stops, as people keep it.</summary>
public sealed class SheetFormTests
{
    private const string Chinese = """
        周一配送单,,,,,,

        备注,经度,纬度,客户名称,地址,时间窗,停留时间（分钟）
        ,116.40,39.90,仓库,建国路1号,,
        请敲门,116.42,39.91,王记面馆,朝阳路8号,上午9点～11：30、下午2点半-4pm,5
        合计,,,,,,5
        """;

    [Fact]
    public void Every_cell_reaches_the_round()
    {
        var (name, round) = Assert.Single(Sheet.Import(Sheet.Plain).Rounds());

        Assert.Equal(("stops.json", true), (name, round.IsEstimated));
        Assert.Equal(new TimeWindow(27_000, 61_200), round.Courier.Shift);
        var job = round.Jobs[0];
        Assert.Equal((3UL, "Café Größe", 150L), (job.Id, job.Description, job.Service));
        Assert.Equal(new Contact("2 Mill Lane, rear", "0171 234", "Ring \"twice\""), job.Contact);
        Assert.Equal(new Coordinates(10.025, 50.01), job.Place.Location);
        Assert.Equal([new(32_400, 48_600)], job.Windows);
        Assert.Empty(round.Jobs[1].Windows);
    }

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16", false, "")]
    [InlineData("utf-16BE", false, "Monday; van 2\n\n")]
    [InlineData("windows-1252", false, "sep=;\r\n")]
    public void Encodings_semicolons_decimal_commas_and_titles_change_nothing(string name, bool mark, string above)
    {
        const string Rows = """"
            NOTE;lat;LNG;Stop name;Street;Service (s);Earliest;Latest;Tel.
            ;50;10;Depot;1 Quay;;7.30;5pm;
            ;;;;;;;;

            "Ring ""twice""";50,01;10,025;Café Größe;2 Mill Lane, rear;150;9 AM;0,5625;="0171 234"
            ;49,995° N; 10,04 ;Clinic;3 Elm Road;10 min;-;n/a
            """";
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var bytes = encoding.GetBytes((mark ? "\uFEFF" : "") + above + Rows.ReplaceLineEndings("\r\n"));

        var import = Sheet.Import(bytes);

        Assert.Equal(Sheet.Import(Sheet.Plain).Files(), import.Files());
    }

    [Fact]
    public void A_row_of_units_below_the_header_is_no_stop_and_gives_the_unit()
    {
        var import = Sheet.Import("Name,Lat,Lon,Service\n,°,°,s\nDepot,50,10,\nElm\u00A0Café,50.1,10,90");

        Assert.Equal([("Depot", 0), ("Elm Café", 90)], import.Stops.Select(stop => (stop.Name, stop.Service)));
    }

    [Theory]
    [InlineData("1-3pm", "", "13:00-15:00")]
    [InlineData("9-5pm", "", "9:00-17:00")]
    [InlineData("6am to 8pm", "", "6:00-20:00")]
    [InlineData("下午2点-4点半", "", "14:00-16:30")]
    [InlineData("before 12:00", "", "0:00-12:00")]
    [InlineData("all day", "", "")]
    [InlineData("9:00-12:00; 14:00-17:00", "11:00", "9:00-11:00")]
    public void A_window_means_what_people_mean_by_it(string window, string deadline, string meant)
    {
        var import = Sheet.Import($"Name,Lat,Lon,Window,Deadline\nDepot,50,10,,\nA,50.1,10,{window},{deadline}");

        Assert.Equal(("", meant), (import.Faults(), Sheet.Spell(import.Stops[1].Windows)));
    }

    [Fact]
    public void No_stop_is_taken_for_a_total_a_footnote_or_a_spare_depot()
    {
        const string Head = "Stop,Customer,Lat,Lon,Type,Driver\n1,Hub,50,10,depot,\n";

        var import = Sheet.Import($"{Head},Total 24,50.1,10,,Ann\n,Total stops: 1,,,,\n,Printed on Monday,,,,");

        Assert.Equal(["Hub", "Total 24"], import.Stops.Select(stop => stop.Name));
        Assert.Contains(":3: 'Bakery' has no coord", Sheet.Import($"{Head},Bakery,,,,\n3,B,50.1,10,,").Faults());
        Assert.Contains(":2: no round starts", Sheet.Import($"{Head}2,A,50.1,10,,Ann\n3,B,50.2,10,depot,Ann").Faults());
    }

    [Fact]
    public void A_Chinese_sheet_is_read_from_GBK()
    {
        var import = Sheet.Import(CodePagesEncodingProvider.Instance.GetEncoding("gbk")!.GetBytes(Chinese));

        Assert.Equal(Sheet.Import(Chinese).Files(), import.Files());
        var stop = Assert.Single(Assert.Single(import.Lists).Stops);
        Assert.Equal((5, "王记面馆", "请敲门", 300), (stop.Row, stop.Name, stop.Contact.Note, stop.Service));
        Assert.Equal([new(32_400, 41_400), new(52_200, 57_600)], stop.Windows);
        Assert.Contains("stops.csv:6: '合计' is passed over, as no stop", import.Remarks.Select(remark => $"{remark}"));
    }

    [Fact]
    public void A_workbook_gives_its_own_times_its_formulas_and_its_merged_couriers()
    {
        var import = Sheet.Import(Workbook(until: TimeSpan.FromHours(13.5)));

        Assert.Equal(("", "Ann"), (import.Faults(), Assert.Single(import.Lists).Courier));
        Assert.Equal([new(32_400, 48_600)], import.Stops[1].Windows);
        Assert.Equal(("017123", 74), (import.Stops[1].Contact.Phone, import.Stops[1].Service));
        Assert.Equal(new Coordinates(10, 50.02), import.Stops[2].Location);
        Assert.StartsWith(
            "stops.csv:4: Until: '#N/A' is not a time", Sheet.Import(Workbook(XLError.NoValueAvailable)).Faults());
    }

    [Theory]
    [InlineData("50.01,10.025", "10.025,50.01", "3: latitude 10.025 and longitude 50.01 look swapped")]
    [InlineData("50.01,10.025", "116.4,39.9", "3: latitude 116.4 and longitude 39.9 look swapped")]
    [InlineData("50.01,10.025", "0,0", "3: 0, 0 lies in the Atlantic")]
    [InlineData("50.01,10.025", "50.01,", "3: the stop has only one of latitude and longitude")]
    [InlineData("50.01,10.025", ",", "3: 'Café Größe' has no coordinates")]
    [InlineData("9:00,13:30", "13:30,9:00", "3: the window closes at 9:00, before it opens at 13:30")]
    [InlineData("9:00,13:30", "9.5,13:30", "3: From: '9.5' could be hours, or hours and minutes")]
    [InlineData("9:00,13:30", "6/5/30 9:00,7/5/30 13:30", "3: '07-05-30' is another day than '06-05-30' in row 3")]
    [InlineData(",2.5,", ",5:00,", "3: Service minutes: '5:00' could be hours or minutes")]
    [InlineData("10,,,,", "10,,,,,,x", "4: the row has more cells than the header")]
    [InlineData("Depot,1", "\"Depot,1", "2: a quotation mark opens a cell here")]
    [InlineData("Phone", "Customer", "1: the columns 'Name' and 'Customer' mean the same")]
    [InlineData("Note\n", "Courier\n", "4: the stop has no courier")]
    public void What_is_wrong_or_ambiguous_is_named_with_its_row(string old, string replacement, string fault)
    {
        Assert.Contains(old, Sheet.Plain);
        Assert.StartsWith($"stops.csv:{fault}", Sheet.Import(Sheet.Plain.Replace(old, replacement)).Faults());
    }

    [Fact]
    public void Each_courier_gets_a_round_from_its_own_depot_in_a_file_of_its_own()
    {
        const string Text = """
            Who,Y,X,Driver,Type
            A,50.1,10,a/b,
            North,50.2,10,A:B,depot
            B,50.3,10,A:B,
            South,50,10,,Depot
            C,50.4,10,A/B ,
            """;
        var columns =
            new Dictionary<string, Field> { ["who"] = Field.Name, ["B"] = Field.Latitude, ["X"] = Field.Longitude };

        var import = Sheet.Import(Text, new() { Columns = columns });

        Assert.Equal([("South", 2), ("North", 1)], import.Lists.Select(list => (list.Depot.Name, list.Stops.Count)));
        Assert.Equal(["stops-a_b.json", "stops-A_B-2.json"], import.Rounds().Select(named => named.FileName));
        Assert.Equal("Clinic", Sheet.Import(Sheet.Plain, new() { Depot = "clinic" }).Lists[0].Depot.Name);
    }

    [Fact]
    public void A_damaged_sheet_gives_rounds_or_a_fault_and_never_throws()
    {
        var random = new Random(1);
        var outcomes = new HashSet<bool>();
        byte[][] sheets = [Encoding.UTF8.GetBytes(Sheet.Plain), Encoding.UTF8.GetBytes(Chinese), Workbook("13:30")];
        for (var trial = 0; trial < 900; trial++)
        {
            var bytes = sheets[trial % 30 == 0 ? 2 : trial % 2].ToArray();
            for (var change = random.Next(4); change >= 0; change--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.GetItems<char>("\0\n\"',;.:-09eé ", 1)[0];
            }

            var import = Sheet.Import(bytes);
            outcomes.Add(import.HasFault);
            Assert.NotEmpty(import.HasFault ? import.Faults() : import.Files());
        }

        Assert.Equal(2, outcomes.Count);
    }

    private static byte[] Workbook(XLCellValue until)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Cover").Cell(1, 1).Value = "Deliveries";
        var sheet = workbook.AddWorksheet("Monday");
        sheet.Cell(2, 2).InsertData(new object?[][]
        {
            ["Courier", "Name", "Lat", "Lon", "Service", "From", "Until", "Phone"],
            [null, "Depot", 50, 10],
            ["Ann", "A", 50.01, 10, 1.234, new DateTime(2030, 5, 6, 9, 0, 0), null, 17_123],
            [null, "B", null, 10],
        });
        sheet.Cell("H4").Value = until;
        sheet.Cell("D5").FormulaA1 = "D4+0.01";
        sheet.Cell("I4").Style.NumberFormat.Format = "000000";
        sheet.Range("B4:B5").Merge();
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }
}
