using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Rounds;
using Solver.Core.Tests.Formats;

namespace Solver.Core.Tests.Rounds;

public class RoundWriterTests
{
    [Fact]
    public void A_round_comes_whole_through_its_file_and_the_store() => RandomCities.ForAll(100, random =>
    {
        var plain = PlainRound.Any(random, 5);
        Contact Any() => random.Next(3) == 0 ? new("北街 \"1\"", null, "<b>\n") : Contact.None;
        var jobs = plain.Jobs.Select(job => job with { Contact = Any() });
        var round = new Round(plain.Courier with { Contact = Any() }, jobs, plain.Periods)
        {
            IsEstimated = random.Next(2) == 0,
        };

        var text = SavedForms.Text(round, RoundWriter.Write);
        var read = (Round)ProblemKinds.UnpackProblem(SampleRound.Read(text).Pack());

        Assert.Equal((round.IsEstimated, round.Courier.Contact), (read.IsEstimated, read.Courier.Contact));
        Assert.Equal(round.Jobs.Select(job => job.Contact), read.Jobs.Select(job => job.Contact));
        Assert.Equal(round.Jobs.SelectMany(job => job.Windows), read.Jobs.SelectMany(job => job.Windows));
        Assert.Equal(round.Times.Seconds, read.Times.Seconds);
        Assert.Equal(round.Times.Starts, read.Times.Starts);
    });
}
