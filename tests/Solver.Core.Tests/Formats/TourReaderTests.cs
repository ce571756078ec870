using Solver.Core.Cities;
using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public sealed class TourReaderTests
{
    private const string Clean = "387\n2 3\n2 2\n3 2\n3 1\n4 1\n4 2\n3 2\n3 3\n3 4\n2 4\n2 3\n";

    public static TheoryData<string> Forms => [.. SavedForms.All.Keys];

    [Fact]
    public void A_tour_is_written_as_the_contest_wants() =>
        Assert.Equal(Clean, SavedForms.Text(Sample.Answer, TourWriter.Write));

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_saved_form_reads_as_the_clean_file(string form)
    {
        var tour = Read(SavedForms.All[form](Clean));

        Assert.Equal(387, tour.Time);
        Assert.Equal(Sample.Answer.Crossings, tour.Crossings);
    }

    [Theory]
    [InlineData("", "1: the file is empty; expected the tour's total time")]
    [InlineData("387\n", "1: the file ends early, as if cut off; expected a crossing 'x y'")]
    [InlineData("387\n2 3\n2", "3: expected a crossing 'x y', but the line has 1 number; the file seems cut off")]
    [InlineData("387\n2 3 4\n", "2: expected a crossing 'x y', but the line has 3 numbers")]
    [InlineData(BadInputs.Legal, "1: expected the tour's total time, but the line has 2 numbers; is the time missing")]
    [InlineData("Total: 387\n", "1: expected the tour's total time, but found 'Total:'; remove any title")]
    [InlineData("-1\n2 3\n", "1: the time is -1, but must be 0 or more")]
    [InlineData("99999999999999999999\n2 3\n", "1: the number 99999999999999999999 is too large")]
    [InlineData("387\n0 1\n", "2: (0, 1) is not a crossing: coordinates are counted from 1")]
    [InlineData("387\n4294967298 3\n", "2: the row x is 4294967298, but must be 1 to 3000")]
    [InlineData("387\n\n2 3\n\n2 2\n\n4 2\n", "7: step 2, from (2, 2) to (4, 2), is not one street")]
    [InlineData("\n67\n2 3\n2 2\n2 3\n", "2: the tour misses 2 of 2 customers: (3, 4), (4, 1)")]
    [InlineData("1" + Clean, "1: the tour claims 1387 s but takes 387 s")]
    public void A_fault_is_located_and_named(string text, string message) =>
        Assert.StartsWith(
            $"out.txt:{message}", Assert.Throws<BadFileException>(() => Read(SavedForms.Utf8(text))).Message);

    private static Tour Read(byte[] bytes) =>
        TourReader.Read(new MemoryStream(bytes), "out.txt", Sample.City, TestContext.Current.CancellationToken);
}
