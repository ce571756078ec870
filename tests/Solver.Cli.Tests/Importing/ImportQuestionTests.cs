using System.Text;
using Solver.Core.Formats;
using Solver.Core.Tests.Rounds;

namespace Solver.Cli.Tests.Importing;

/// <summary>What the commands ask about a sheet, and the options that answer.</summary>
public sealed class ImportQuestionTests : CommandTest
{
    private const string Pointer =
        "this is a sheet, not a city or a round; make rounds of its stops with 'solver import'";

    [Fact]
    public async Task An_unread_column_of_times_is_printed_last_with_the_option_that_settles_it()
    {
        Write("stops.csv", "Name,Lat,Lon,Bis\nDepot,48,9,\nDeli,48.1,9,11:00");

        var warned = (await RunAsync("import ~/stops.csv -o ~/out")).Expect(0).Errors.TrimEnd().Split('\n');
        var settled = (await RunAsync("import ~/stops.csv -o ~/out --column D=until")).Expect(0);

        Assert.Matches("^WARNING: .*column D, 'Bis', holds times", warned[^2]);
        Assert.Contains("--column D=none", warned[^1]);
        Assert.DoesNotContain("WARNING", settled.Errors);
        Assert.Equal(39_600, SampleRound.Read(Read("out/stops.json")).Jobs[0].Windows[0].End);
    }

    [Fact]
    public async Task The_header_and_the_unit_are_asked_for_and_given_and_the_traffic_is_shown()
    {
        Write("stops.csv", "Home,48.0,9.0\nName,Lat,Lon,Service\nDepot,48,9,\nDeli,48.1,9,450");

        var asked = (await RunAsync("import ~/stops.csv -o ~/out")).Expect(1);
        var given = await RunAsync("import ~/stops.csv -o ~/out --header 2 --service-unit seconds --traffic 2@7-9");

        Assert.Contains("--header N", asked.Errors);
        Assert.Contains("--service-unit seconds", asked.Errors);
        Assert.Contains("the traffic is read as 1 from 0:00, 2 from 7:00, 1 from 9:00", given.Expect(0).Errors);
        Assert.Equal(450, SampleRound.Read(Read("out/stops.json")).Jobs[0].Service);
    }

    [Theory]
    [InlineData("solve ~/stops.txt --out ~/out --effort 1")]
    [InlineData("validate ~/stops.txt")]
    public async Task A_sheet_that_is_given_as_an_input_is_called_one(string command)
    {
        Write("stops.txt", Sheet.Plain);

        var outcome = (await RunAsync(command)).Expect(1);

        Assert.Contains($"stops.txt: {Pointer}", outcome.Output + outcome.Errors);
    }

    [Theory]
    [InlineData("a.csv", "utf-8", "Monday\n\nid;lat;lon\n1;48,1;9\n2;48,2;9", true)]
    [InlineData("a.txt", "utf-16", "名称\t地址\n仓库\t建国路\n花店\t朝阳路", true)]
    [InlineData("a.xlsx", "utf-8", "PK\u0003\u0004", true)]
    [InlineData("a.csv", "utf-8", "Rows, columns\n2,2\n1,1\n1\n2,2\n1,1,5,5,1", false)]
    [InlineData("a.txt", "utf-8", "{\"jobs\": [],\n\"vehicles\": [],\n\"matrix\": []}", false)]
    public void A_sheet_is_told_from_a_faulty_city(string name, string encoding, string text, bool isSheet)
    {
        var coding = Encoding.GetEncoding(encoding);
        using var file = new MemoryStream([.. encoding == "utf-16" ? coding.Preamble : [], .. coding.GetBytes(text)]);

        var refusal = Assert.Throws<BadFileException>(() => FileKinds.ReadProblem(file, name, null, Token));

        Assert.Equal(isSheet, refusal.Reason.StartsWith(Pointer, StringComparison.Ordinal));
    }
}
