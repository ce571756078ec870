using Solver.Cli.Files;
using Solver.Core.Cities;
using Solver.Core.Tests;

namespace Solver.Cli.Tests.Files;

public sealed class OutputFolderTests : CommandTest
{
    [Theory]
    [InlineData("387", 387)]
    [InlineData("100", 467)]
    [InlineData("900", 467)]
    [InlineData("rubbish", 467)]
    public void An_offered_tour_replaces_all_but_a_legal_faster_one(string claimed, long kept)
    {
        var inputs = FileFinder.Find(Write("input_1.txt", SampleInput));
        Write("out/output_1.txt", SampleOutput.Replace("387", claimed));
        var detour = new Tour(467, [.. Sample.Answer.Crossings, new(2, 2), new(2, 3)]);

        Assert.Equal(kept, new OutputFolder(PathOf("out"), inputs).SaveIfBetter(inputs[0], detour).Time);
        Assert.StartsWith($"{kept}\n", Read("out/output_1.txt"));
    }
}
