using System.Text;
using ClosedXML.Excel;
using Solver.Core.Rounds;
using Solver.Days.Model;
using Solver.Sheets;
using Solver.Sheets.Days;

namespace Solver.Cli.Tests.Importing;

/// <summary>Orders with their vehicles.</summary>
public sealed class DaySheetTests
{
    private const int Hour = 3600;
    private const string Vans = "Name,Shift\nVan 1,8:00-16:00";

    [Theory]
    [InlineData("")]
    [InlineData(".zh")]
    public async Task The_templates_are_read_whole_without_a_question(string language)
    {
        string Template(string name) =>
            File.ReadAllText(Repository.PathOf($"src/Solver.Api/Days/Templates/{name}{language}.csv"));

        var import = await ReadAsync(Template("orders"), Template("vehicles"));

        Assert.Equal(["traffic.estimated", "order.collection"], import.Remarks.Select(remark => remark.Message.Code));
        Assert.Equal([0, 50, 0, 0, 0, 0, 0], import.Orders.Select(order => order.Priority));
        Assert.Equal([1, 1, 1, 1, 2, 1, 1], import.Orders.Select(order => order.Stops().Count()));
        Assert.Equal((new Load(25, 0.4m, 3), 2), (import.Orders[4].Load, import.Orders[3].PinnedTo));
        var van = import.Vans[0];
        Assert.Equal((new Capacity(500, 6, 40), new Prices(20, 24, 0.35m)), (van.Capacity, van.Prices));
        Assert.Equal(
            (new TimeWindow(8 * Hour, 16 * Hour), new VanBreak(1800, new(41_400, 13 * Hour))), (van.Shift, van.Break));
        Assert.Equal(import.Orders[1].Skills, van.Skills);
    }

    [Theory]
    [InlineData("Weight", "12.5", 12.5, 0, 0)]
    [InlineData("gross_weight_t", "\"1,2\"", 1200, 0, 0)]
    [InlineData("Weight (kg)", "500 g", 0.5, 0, 0)]
    [InlineData("Weight in grammes", "500", 0.5, 0, 0)]
    [InlineData("Weight in total", "3", 3, 0, 0)]
    [InlineData("WeightLbs", "100", 45.359237, 0, 0)]
    [InlineData("重量（斤）", "8", 4, 0, 0)]
    [InlineData("Volume [l]", "250", 0, 0.25, 0)]
    [InlineData("Volume in cubic metres", "2", 0, 2, 0)]
    [InlineData("m³", "1.5", 0, 1.5, 0)]
    [InlineData("Number of parcels", "3", 0, 0, 3)]
    [InlineData("Weight per piece", "3", 0, 0, 0)]
    public async Task A_load_is_read_in_its_unit(string header, string cell, double weight, double volume, int pieces)
    {
        var import = await ReadAsync(Orders(header, cell), Vans);

        Assert.Equal(new Load((decimal)weight, (decimal)volume, pieces), Assert.Single(import.Orders).Load);
    }

    [Theory]
    [InlineData("Weight", "\"1,250\"", "could be a count of ones or of thousands")]
    [InlineData("Weight (stone)", "3", "the unit 'stone' is not known")]
    [InlineData("Weight in tons", "3", "the unit 'tons' is not known")]
    [InlineData("Weight in quintals", "3", "the unit 'quintals' is not known")]
    [InlineData("Weight st", "3", "the unit 'st' is not known")]
    [InlineData("volume_in_barrels", "3", "the unit 'barrels' is not known")]
    [InlineData("weight_ounces", "3", "the unit 'ounces' is not known")]
    [InlineData("Volume cu ft", "3", "the unit 'cu ft' is not known")]
    [InlineData("Weight", "-3", "is not an amount")]
    [InlineData("Pieces", "2.5", "is not a whole number")]
    [InlineData("Priority", "soon", "is not a priority")]
    [InlineData("Priority", "1", "the greater number comes first")]
    [InlineData("Driver", "Nobody Known", "does not name exactly one")]
    [InlineData("Type", "pickup", "no column of order numbers joins them")]
    public async Task What_could_be_misread_in_an_order_is_asked(string header, string cell, string question) =>
        Assert.Contains(question, Assert.Single(Questions(await ReadAsync(Orders(header, cell), Vans))));

    [Theory]
    [InlineData("Name,Colour\nVan 1,red", "column B, 'Colour', is not read")]
    [InlineData("Name,Capacity\nVan 1,500", "column B, 'Capacity', is not read")]
    [InlineData("Name,Cost per mile\nVan 1,2", "'Cost per mile', is not read")]
    [InlineData("Name,Max km per day\nVan 1,200", "'Max km per day', is not read")]
    [InlineData("Name,Hours per day\nVan 1,8", "'Hours per day', is not read")]
    [InlineData("Name,Start\nVan 1,Elsewhere", "it is not known where 'Elsewhere' is")]
    [InlineData("Name,Start lat,Start lon\nVan 1,10.0,50.0", "look swapped")]
    [InlineData("Name,Shift\nVan 1,8-16\nvan 1,9-17", "already has a van called van 1")]
    [InlineData("Name,Shift,Break\nVan 1,8:00-12:00,13:00-13:30", "its break does not fit into its shift")]
    [InlineData("Name,Shift\n", "there are no vehicles below the header")]
    [InlineData("Shift,Skills\n8-16,chilled", "no column names the vehicles")]
    public async Task What_could_be_misread_in_a_vehicle_is_asked(string vans, string question) =>
        Assert.Contains(question, Questions(await ReadAsync(Orders("Note", ""), vans))[0]);

    [Fact]
    public async Task A_van_whose_limit_cannot_be_read_is_not_offered_without_it()
    {
        var import = await ReadAsync(Orders("Weight", "5"), "Name,Max weight\nVan 1,500\nVan 2,lots\nVan 3,600");

        Assert.Equal(["Van 1", "Van 3"], import.Vans.Select(van => van.Name));
        Assert.Contains("'lots' is not an amount", Assert.Single(Questions(import)));
    }

    [Fact]
    public async Task A_price_that_is_not_known_is_remarked_on()
    {
        var import = await ReadAsync(Orders("Note", ""), "Name,Cost per km\nVan 1,n/a\nVan 2,");

        var remark = Assert.Single(import.Remarks, each => each.Row is not null);
        Assert.Equal((2, "Cost per km: 'n/a' is taken as a price of 0"), (remark.Row, remark.Text));
    }

    [Fact]
    public async Task A_driver_may_be_called_Na()
    {
        var import = await ReadAsync(Orders("Driver", "Na"), "Van,Driver\nV1,NA\nV2,Na");

        Assert.Equal(["V1", "V2 · Na"], import.Vans.Select(van => van.Name));
        Assert.Equal(2, import.Orders[0].PinnedTo);
    }

    [Fact]
    public async Task A_limit_per_day_is_no_price_and_pieces_may_be_pallets()
    {
        var import = await ReadAsync(Orders("Pieces", "3 pallets"), "Name,Max stops per day,EUR per km\nVan 1,30,2");

        Assert.Empty(Questions(import));
        var van = Assert.Single(import.Vans);
        Assert.Equal((30, 0m, 2m), (van.MostStops, van.Prices.Fixed, van.Prices.PerKm));
        Assert.Equal(3, import.Orders[0].Load.Pieces);
    }

    [Fact]
    public async Task A_vehicles_sheet_may_be_written_in_many_ways()
    {
        const string vans = """
            Our vans

            Van;Driver;Capacity;Start;End;Depot;Return to;Lunch
            V1;Anna;1,5 t;22:00;6:00;50.01, 10.01;last stop;1:00-1:45
            V2;Ben;800;9am;5pm;Depot;;
            """;

        var import = await ReadAsync(Orders("Weight,Driver", "10,ben"), vans);

        Assert.Empty(Questions(import));
        var (night, day) = (import.Vans[0], import.Vans[1]);
        Assert.Equal(("V1 · Anna", 1500m, true), (night.Name, night.Capacity.Weight, night.EndsAtLastStop));
        Assert.Equal(
            (new TimeWindow(22 * Hour, 30 * Hour), new VanBreak(2700, new(25 * Hour, 25 * Hour))),
            (night.Shift, night.Break));
        Assert.Equal((new Coordinates(10.01, 50.01), "Depot"), (night.Start.Location, day.Start.Name));
        Assert.Equal((new TimeWindow(9 * Hour, 17 * Hour), day.Id), (day.Shift, import.Orders[0].PinnedTo));
    }

    [Fact]
    public async Task No_order_is_silently_taken_for_the_depot()
    {
        const string orders = "Name,Lat,Lon\nBakery,50.01,10.01\nClinic,50.02,10.02";
        var saved = new VehicleSource { File = Text(Vans), Depots = [new("Yard", new(10, 50))] };

        var withSaved =
            await DayImport.ReadAsync(Text(orders), saved, new() { Day = new(2030, 5, 6) }, null, new(default));

        Assert.Contains("the van has no start", Questions(await ReadAsync(orders, Vans))[0]);
        Assert.Equal(["0506-2", "0506-3"], withSaved.Orders.Select(order => order.Number));
        Assert.Equal("Yard", withSaved.Vans[0].Start.Name);
    }

    [Theory]
    [InlineData("7,,B,50.02,10.02,5", "only one pickup and one drop-off can share it")]
    [InlineData("7,pickup,B,50.02,10.02,6", "its load or its van differs")]
    public async Task Rows_that_share_a_number_must_be_one_shipment(string row, string fault)
    {
        var import =
            await ReadAsync($"Order,Type,Name,Lat,Lon,Kg\n,,Depot,50.0,10.0,\n7,,A,50.01,10.01,5\n{row}", Vans);

        Assert.Contains(fault, Assert.Single(Questions(import)));
    }

    [Theory]
    [InlineData("Vans")]
    [InlineData("车辆表")]
    public async Task One_workbook_can_hold_both_and_without_vehicles_it_still_makes_rounds(string worksheet)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, csv) in
            new[] { (worksheet, "Name,Phone,Shift\nVan 1,555,8:00-16:00"), ("Monday", Orders("Weight", "7")) })
        {
            workbook.AddWorksheet(name).Cell(1, 1).InsertData(csv.Split('\n').Select(line => line.Split(',')));
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        var file = new NamedFile("day.xlsx", bytes.ToArray());

        var day = await DayImport.ReadAsync(file, new(), new(), null, new(default));
        var rounds = new SheetImport(file, new() { Worksheet = "Monday" });

        Assert.Empty(Questions(day));
        Assert.Equal(("Van 1", 7m), (day.Vans[0].Name, day.Orders[0].Load.Weight));
        Assert.Contains(rounds.Remarks, remark => remark.Text == "column D, 'Weight', is not read");
        Assert.Single(rounds.Rounds());
    }

    [Theory]
    [InlineData("Total,1000")]
    [InlineData("合计,1000")]
    [InlineData("Exported on Monday")]
    public async Task A_line_below_the_vans_is_no_van(string line)
    {
        var import = await ReadAsync(Orders("Weight", "5"), $"Name,Max weight\nVan 1,500\nVan 2,500\n{line}");

        Assert.Equal(["Van 1", "Van 2"], import.Vans.Select(van => van.Name));
        Assert.Single(import.Remarks, remark => remark.Message.Code == "van.aside");
    }

    [Theory]
    [InlineData("Pickup.")]
    [InlineData("return")]
    [InlineData("退货")]
    public async Task A_type_that_may_mean_a_pickup_is_not_read_as_a_drop_off(string type)
    {
        var import = await ReadAsync(Orders("Type", type), Vans);

        Assert.Contains($"the type '{type}' is unclear; write pickup or drop-off", Questions(import));
    }

    private static string Orders(string header, string cell) =>
        $"Name,Lat,Lon,{header}\nDepot,50.0,10.0,\nBakery,50.01,10.01,{cell}";

    private static NamedFile Text(string csv) => new("sheet.csv", Encoding.UTF8.GetBytes(csv));

    private static Task<DayImport> ReadAsync(string orders, string vans) =>
        DayImport.ReadAsync(Text(orders), new() { File = Text(vans) }, new(), roads: null, new(default));

    private static List<string> Questions(DayImport import) =>
        [.. import.Remarks.Where(remark => remark.IsFault || remark.IsWarning).Select(remark => remark.Text)];
}
