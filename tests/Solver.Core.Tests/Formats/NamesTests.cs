using Solver.Core.Formats;

namespace Solver.Core.Tests.Formats;

public sealed class NamesTests
{
    [Theory]
    [InlineData("input_7.txt", "output_7.txt")]
    [InlineData("INPUT_7.TXT", "output_7.txt")]
    [InlineData("set.zip/inner/input_7.txt.gz", "output_7.txt")]
    [InlineData(@"..\input_7.csv", "output_7.txt")]
    [InlineData("Red+input_3.txt", "Red+output_3.txt")]
    [InlineData("input+input_3.txt", "input+output_3.txt")]
    [InlineData("city.txt", "output_city.txt")]
    [InlineData("city.v2", "output_city.v2.txt")]
    [InlineData("城市.txt", "output_城市.txt")]
    [InlineData("a:b\n.txt", "output_a_b_.txt")]
    public void An_output_is_named_after_its_input(string input, string output) =>
        Assert.Equal(output, OutputNames.For(input));

    [Fact]
    public void A_clash_names_both_inputs()
    {
        Assert.Null(OutputNames.FindClash(["input_1.txt", "a+input_1.txt", "input_01.txt"]));
        Assert.Equal(
            "a/City.txt and b/city.txt.gz would share the output output_city.txt; rename one",
            OutputNames.FindClash(["a/City.txt", "input_1.txt", "b/city.txt.gz"]));
    }

    [Theory]
    [InlineData("./input_1.txt", false, false)]
    [InlineData("readme+input_1.txt", false, false)]
    [InlineData("a/.DS_Store", true, false)]
    [InlineData("__MACOSX/input_1.txt", true, false)]
    [InlineData("thumbs.db", true, false)]
    [InlineData("a/ReadMe.txt", false, true)]
    [InlineData("notes.md", false, true)]
    [InlineData("说明.txt", false, true)]
    public void Litter_and_notes_are_known_by_name(string path, bool isLitter, bool isNotes) =>
        Assert.Equal((isLitter, isNotes), (FileNames.IsLitter(path), FileNames.IsNotes(path)));

    [Fact]
    public void Text_cannot_steer_a_terminal() =>
        Assert.Equal(@"城\u001B[2J\u000A\u202E", PlainText.Of("城\u001B[2J\n\u202E"));
}
