using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Kinds;
using Solver.Core.Tests;
using Solver.Jobs.Storage.Rows;

namespace Solver.Service.Tests.Storage;

public sealed class PackingTests
{
    [Theory]
    [InlineData(1, 2, 1)]
    [InlineData(3000, 2, 60)]
    [InlineData(7, 3000, 13)]
    public void A_city_comes_back_as_it_went_in(int rows, int columns, int customers)
    {
        var city = CityGenerator.Generate(new(rows, columns, customers), 1);

        var back = (City)ProblemRow.Of(city).Unpack();

        Assert.Equal((rows, columns, city.Depot), (back.Rows, back.Columns, back.Depot));
        Assert.Equal(city.Customers, back.Customers);
        Assert.Equal(city.Lights.ToArray(), back.Lights.ToArray());
    }

    [Fact]
    public void The_stored_forms_do_not_change()
    {
        var city = new City(1, 2, new(1, 1), [new(1, 2)], [new(8, 8, 5), new(1000, 1, 1)]);

        // 8 + 8 × 1024 + 5 × 1024² = 0x502008, and 1000 + 1024 + 1024² = 0x1007E8.
        Assert.Equal(
            "01" + "010002000100" + "01000100" + "01000200" + "08205000" + "E8071000",
            Convert.ToHexString(ProblemRow.Of(city).Packed));

        // West south west south, east north east east, north west: 3 2 3 2, 1 0 1 1, 0 3, each byte from its low end.
        Assert.Equal(
            "01" + "02000300" + "0A000000" + "BB510C", Convert.ToHexString(Sample.City.Check(Sample.Answer).Pack()));
    }

    [Fact]
    public void A_newer_format_or_a_flipped_bit_is_refused()
    {
        var row = ProblemRow.Of(Sample.City);

        Assert.Throws<InvalidDataException>(
            new ProblemRow { Hash = row.Hash, Packed = [2, .. row.Packed[1..]] }.Unpack);
        Assert.Throws<InvalidDataException>(
            () => ProblemKinds.UnpackSolution(1, [2, .. Sample.City.Check(Sample.Answer).Pack()[1..]]));
        row.Packed[^2] ^= 1;
        Assert.Throws<InvalidDataException>(row.Unpack);
    }
}
