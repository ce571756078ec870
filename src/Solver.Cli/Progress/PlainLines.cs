using Solver.Cli.Shell;
using Solver.Core.Batches;
using Solver.Core.Problems;

namespace Solver.Cli.Progress;

/// <summary>Progress for a log or a pipe: a line whenever an input has a better tour, or a proof.</summary>
internal sealed class PlainLines(Terminal terminal) : ProgressDisplay
{
    private readonly HashSet<(string Name, Score? Best, bool Proven)> _shown = [];

    public override void Note(string line) => terminal.Note(line);

    protected override void Draw(IReadOnlyList<InputStatus> inputs, TimeSpan? timeLeft)
    {
        foreach (var input in inputs)
        {
            if (input.BestTime is not null && _shown.Add((input.Name, input.BestScore, input.Proven)))
            {
                var clock = timeLeft is { } left ? $"[{StatusText.Clock(left)} left] " : "";
                Note($"{clock}{input.Name}: {StatusText.Best(input)}");
            }
        }
    }
}
