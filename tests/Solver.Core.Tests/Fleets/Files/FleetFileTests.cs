using Solver.Core.Fleets;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Core.Tests.Formats;
using static Solver.Core.Tests.Formats.FleetSeeds;

namespace Solver.Core.Tests.Fleets.Files;

public class FleetFileTests
{
    private static readonly Fleet Sample = Read(Full);

    [Fact]
    public void Every_key_of_a_vehicle_is_read()
    {
        var expected = new Vehicle(1, new(0, new(10, 50)), new(0, new(10, 50)))
        {
            Shift = new(28800, 64800),
            Capacity = [10, 4],
            Skills = [1, 2],
            Type = "van",
            Costs = new() { Fixed = 500, PerHour = 7200, PerKm = 3, PerTaskHour = 360, PerWaitHour = 36 },
            Breaks = [new(5) { Service = 900, Windows = [new(30000, 40000)], MaxLoad = [9, 4], Description = "Tea" }],
            MaxTasks = 9,
            MaxTravelTime = 20000,
            MaxDistance = 90000,
            MaxDuration = 30000,
            Steps = [new(new(StepType.Job, 7), IsLocked: true)],
            Description = "Ann",
            Contact = new(Phone: "171"),
        };

        Assert.Equivalent(expected, Sample.Vehicles[0], strict: true);
        Assert.True(Sample.Vehicles[1] is { Profile: "bike", Start: null, SpeedFactor: 0.5 });
        Assert.Equal((Objective.Cost, 50), (Sample.Objective, Sample.ChangeCost));
    }

    [Fact]
    public void Every_key_of_a_task_is_read()
    {
        var visit = new Visit(7, new(1, new(10.1, 50.1)))
        {
            Setup = 60,
            Service = 300,
            SetupPerType = new Dictionary<string, long> { ["van"] = 120 },
            ServicePerType = new Dictionary<string, long> { ["van"] = 240, ["bus"] = 1 },
            Windows = [new(29000, 36000), new(40000, 41000)],
            Description = "Café 王",
            Contact = new("1 Quay", Note: "Ring"),
        };
        var job = new FleetJob(visit) { Delivery = [4, 1], Pickup = [1, 0], Skills = [1], Priority = 10 };
        var shipment = new Shipment(new(7, new(1)) { Service = 30 }, new(7, new(2)))
        {
            Amount = [2, 2],
            Skills = [2],
            Priority = 1,
        };

        Assert.Equivalent(job, Sample.Jobs[0], strict: true);
        Assert.Equal(visit.Windows, Sample.Jobs[0].Visit.Windows);
        Assert.Equivalent(shipment, Assert.Single(Sample.Shipments), strict: true);
    }

    [Fact]
    public void The_profiles_that_vehicles_have_are_read()
    {
        Assert.Equal(["car", "bike"], Sample.Routing.Tables.Select(table => table.Name));
        var (car, bike) = (Sample.Routing.Tables[0], Sample.Routing.Tables[1]);

        Assert.Equal([28800, 36000], car.Starts);
        Assert.Equal([0, 0, 600, 900, 480, 720], car.Seconds[..6]);
        Assert.Equal([0, 5000, 4000], car.Metres![..3]);
        Assert.Equal([0, 40000], bike.Starts);
        Assert.Equal([1, 0.8], bike.SpeedFactors!);
        Assert.Equal([0, TrafficPeriod.NoWay, 700], bike.Seconds[..3]);
        Assert.Equal([0, 0, 7], bike.Costs![..3]);
        Assert.Equal(new ProblemSize(5, Rows: 15, Columns: 3) { Periods = 2 }, Sample.Size);
        Assert.Equal("5 tasks, 2 periods", Sample.Kind.Describe(Sample.Size));
    }

    [Theory]
    [InlineData("'amount': [2, 1]", 2)]
    [InlineData("'amount': [2, 1], 'delivery': [1, 1]", 1)]
    [InlineData("'amount': [2, 1], 'pickup': [1, 1]", 0)]
    public void An_amount_is_a_delivery_unless_a_newer_key_stands_beside_it(string keys, long delivered)
    {
        var job = Read(Full.With("'amount': [2, 1]", keys)).Jobs[1];

        Assert.Equal(delivered, job.Delivery.ElementAtOrDefault(0));
    }

    [Theory]
    [InlineData("[0, null, 700]", "[null, 2147483647, 699.5]")]
    [InlineData("[0, null, 700]", "[ 9999999 ,\r\n 1e9, 700, /* the end */ ]")]
    [InlineData("[0, null, 7]", "[null, 4294967295, 7]")]
    [InlineData("'skills': [2, 1]", "'skills': [1, 2, 1]")]
    [InlineData("{'van': 240, 'bus': 1}", "{'bus': 1, 'van': 240}")]
    [InlineData("'id': 8,", "'id': 8, 'time_windows': [], 'priority': null, 'colour': 'red',")]
    [InlineData("'objective': 'cost',", "'options': {'g': true},")]
    [InlineData("{'type': 'start'},", "{'type': 'start', 'service_at': 5}, {'type': 'end'},")]
    [InlineData("'durations': [[0]]", "'durations': [[0, -1]]")]
    public void What_changes_no_answer_changes_no_hash(string old, string replacement) =>
        Assert.Equal(Sample.Hash, Read(Full.With(old, replacement)).Hash);

    [Theory]
    [InlineData("{'id': 4, 'time_windows': [[35000, 45000]]}", 4, 5)]
    [InlineData("{'id': 4, 'time_windows': [[35000, 45000]], 'service': 5001}", 5, 4)]
    public void Breaks_keep_their_order_unless_their_windows_forbid_it(string added, ulong first, ulong second)
    {
        var vehicle = Read(Full.With("'breaks': [", $"'breaks': [{added}, ")).Vehicles[0];

        Assert.Equal([first, second], vehicle.Breaks.Select(rest => rest.Id));
    }

    [Theory]
    [InlineData("CRLF")]
    [InlineData("UTF-8 mark")]
    [InlineData("UTF-16 from PowerShell")]
    [InlineData("gzip")]
    public async Task It_reads_alike_however_it_is_saved(string form)
    {
        using var bytes = new TrickleStream(SavedForms.All[form](Full), bytesPerRead: 7);

        var fleet = await FleetReader.ReadAsync(bytes, "day.json", null, TestContext.Current.CancellationToken);

        Assert.Equal(Sample.Hash, fleet.Hash);
        Assert.True(fleet.LoadingTime > TimeSpan.Zero);
    }

    [Fact]
    public void What_is_written_reads_back_as_it_was() =>
        Assert.Equal(Sample.Pack(), Read(SavedForms.Text(Sample, FleetWriter.Write)).Pack());

    [Theory]
    [InlineData("{'id': 2,", "{'id': 1,", "10: vehicles[1].id: 1 is also the id of vehicles[0]")]
    [InlineData("{'id': 9,", "{'id': 8,", "18: jobs[2].id: 8 is also the id of jobs[1]")]
    [InlineData("'breaks': [", "'breaks': [{'id': 5}, ", "breaks[1].id: 5 is also the id of vehicles[0].breaks[0]")]
    [InlineData("[3, 1]", "[3]", "10: vehicles[1].capacity: has 1 entries, but the first vehicle's capacity has 2")]
    [InlineData("'capacity': [3, 1],", "", "vehicles[1].capacity: has 0 entries")]
    [InlineData("[9, 4]", "[9]", "vehicles[0].breaks[0].max_load: has 1 entries")]
    [InlineData("[2, 2]", "[2, 2, 2]", "shipments[0].amount: has 3 entries")]
    [InlineData("[4, 1]", "[4.5, 1]", "jobs[0].delivery[0]: must be a whole number from 0, but is 4.5")]
    [InlineData("[4, 1]", "[4, 1e13]", "jobs[0].delivery[1]: is 10000000000000, but must be 0 to 1000000000000")]
    [InlineData("'priority': 10", "'priority': 101", "jobs[0].priority: is 101, but must be 0 to 100")]
    [InlineData("'skills': [3]", "'skills': [4294967296]", "jobs[2].skills[0]: must be a whole number from 0 to")]
    [InlineData("0.5", "0", "vehicles[1].speed_factor: is 0, but must be 0.1 to 5")]
    [InlineData("0.8", "6", "matrices.bike.traffic[1].speed_factor: is 6, but must be 0.1 to 5")]
    [InlineData("[800, 0, 500]", "[1500000, 0, 500]", "traffic[1].speed_factor: makes a leg of 1500000 seconds")]
    [InlineData("'from': 40000", "'from': 0", "matrices.bike.traffic[1].from: is 0, but periods must ascend")]
    [InlineData("'periods':", "'traffic': [{}], 'periods':", "matrices.car.traffic: a profile has either")]
    [InlineData("'from': 36000,", "'from': 36000, 'costs': [[0]],", "periods[1].costs: only durations change")]
    [InlineData("[0, 900, 720]", "[0, null, 720]", "24: matrices.car.periods[1].durations[0][1]: a leg that is null")]
    [InlineData("[0, 900, 720]", "[0, 900]", "periods[1].durations[1]: has 3 entries, and the first row 2")]
    [InlineData("[720, 540, 0]", "[720, 540, 0], [1, 2, 3]", "periods[1].durations: has 4 rows of 3 entries")]
    [InlineData("[720, 540, 0]", "[720, [540], 0]", "periods[1].durations[2][1]: must be seconds from 0")]
    [InlineData("[720, 540, 0]", "720", "periods[1].durations[2]: must be a list of seconds")]
    [InlineData("[0, 5000, 4000]", "[0, null, 4000]", "matrices.car.distances[0][1]: must be 0 to 500000000")]
    [InlineData("[0, 5000, 4000]", "[0, -1, 4000]", "matrices.car.distances[0][1]: must be a number from 0")]
    [InlineData("[[0, null, 7], [8, 0, 5], [7, 5, 0]]", "[[0]]", "matrices.bike.costs: is 1×1, but all matrices")]
    [InlineData("'id': 2,", "'id': 2, 'costs': {'per_hour': 1},", "costs.per_hour: the profile 'bike' has 'costs'")]
    [InlineData("'id': 2,", "'id': 2, 'costs': {'per_km': 1},", "costs.per_km: the profile 'bike' has 'costs'")]
    [InlineData("'id': 2,", "'id': 2, 'max_distance': 1,", "vehicles[1].max_distance: needs 'distances'")]
    [InlineData("'distances'", "'metres'", "vehicles[0].costs.per_km: needs 'distances' in the profile 'car'")]
    [InlineData("'profile': 'bike'", "'profile': 'tram'", "matrices: 'tram' is missing")]
    [InlineData("'profile': 'bike'", "'profile': 'boat'", "jobs[0].location_index: is 1, outside the 1×1")]
    [InlineData("'start_index': 0,", "", "vehicles[0]: 'start_index' is missing; give travel times")]
    [InlineData("[29000, 36000]", "[36000, 29000]", "jobs[0].time_windows[1]: ends at 29000, before it starts")]
    [InlineData("[30000, 50000]", "[1900000000, 1900009000]", "vehicles[1].time_window: opens at 1900000000, more")]
    [InlineData("'from': 36000", "'from': 1900000000", "matrices: 1900000000 is Unix time, but")]
    [InlineData("'service': 900", "'service': 900000", "breaks[0].service: 900000 is longer than the whole shift; are")]
    [InlineData("'bus': 1", "'bus': 9000000", "jobs[0].service_per_type.bus: is 9000000, but must be 0 to")]
    [InlineData("'max_duration'", "'maxDuration'", "vehicles[0].maxDuration: there is no such key here")]
    [InlineData("'per_wait_hour'", "'perWaitHour'", "is 'per_wait_hour' meant?")]
    [InlineData("'max_load'", "'maxLoad'", "is 'max_load' meant?")]
    [InlineData("'service': 30}", "'Service': 30}", "shipments[0].pickup.Service: there is no such key here")]
    [InlineData("'change_cost'", "'changeCost'", "is 'change_cost' meant?")]
    [InlineData("'cost',", "'time',", "1: objective: must be \"cost\" or \"return\", but is \"time\"")]
    [InlineData("'locked': true", "'locked': 1", "vehicles[0].steps[1].locked: must be true or false")]
    [InlineData("'type': 'job'", "'type': 'stop'", "steps[1].type: must be start, job, pickup, delivery, break or end")]
    [InlineData("'job', 'id': 7", "'job', 'id': 6", "9: vehicles[0].steps: there is no job 6")]
    [InlineData("'id': 2,", "'id': 2, 'steps': [{'type': 'job', 'id': 7}],", "job 7 is already in vehicles[0].steps")]
    [InlineData("'type': 'job'", "'type': 'pickup'", "vehicles[0].steps: pickup 7 and delivery 7 are one shipment")]
    [InlineData("'type': 'job'", "'type': 'delivery', 'id': 7}, {'type': 'pickup'", "must have both, in that order")]
    [InlineData("'type': 'job'", "'type': 'pickup', 'id': 7}, {'type': 'delivery'", "lock both or neither")]
    public void Bad_input_gets_its_line_its_path_and_the_cause(string old, string replacement, string message) =>
        Assert.Contains(message, Refusal(Full.With(old, replacement)));

    [Theory]
    [InlineData("'vehicles': [", "{},", 499, "vehicles: there are 501, but there must be 1 to 500")]
    [InlineData("'shipments': [", "{},", 2498, "jobs: there are 5001 tasks, but a fleet has 1 to 5000")]
    [InlineData("'periods': [", "{},", 299, "matrices.car.periods: there are 301, but there must be 0 to 300")]
    [InlineData("'capacity': [", "1,", 15, "vehicles[0].capacity: there are 17, but there must be 0 to 16")]
    [InlineData("'durations': [[", "0,", 5998, "durations: has more than the limit of 6000 places")]
    [InlineData("'durations': [[", "0,", 5997, "durations[1]: has 3 entries, and the first row 6000")]
    public void Input_past_a_limit_is_refused_before_it_is_read(string list, string item, int added, string message) =>
        Assert.Contains(message, Refusal(Full.With(list, list + string.Concat(Enumerable.Repeat(item, added)))));

    private static string Refusal(string text) => Assert.Throws<BadFileException>(() => Read(text)).Message;
}
