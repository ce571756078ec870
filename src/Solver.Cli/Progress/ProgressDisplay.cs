using Solver.Cli.Shell;
using Solver.Core.Batches;

namespace Solver.Cli.Progress;

/// <summary>Shows a run on standard error: a live table on a terminal, and plain lines elsewhere.</summary>
internal abstract class ProgressDisplay
{
    private readonly HashSet<string> _errorsShown = [];

    /// <summary>Keeps a display up for the length of some work.</summary>
    public static Task<T> RunAsync<T>(Terminal terminal, Func<ProgressDisplay, Task<T>> work) =>
        (terminal.IsLive ? LiveTable.TryRunAsync(terminal.Error, work) : null) ?? work(new PlainLines(terminal));

    /// <summary>
    /// Shows how things stand, and each error and warning once. Call it a few times a second, and at the end.
    /// </summary>
    /// <param name="inputs">Every input.</param>
    /// <param name="timeLeft">Null if there is no deadline.</param>
    public void Show(IReadOnlyList<InputStatus> inputs, TimeSpan? timeLeft)
    {
        var troubles = inputs.SelectMany(input => new[] { input.Warning, input.Error }).OfType<string>();
        foreach (var error in troubles.Where(_errorsShown.Add))
        {
            Note(error);
        }

        Draw(inputs, timeLeft);
    }

    /// <summary>Writes a line that stays. Any thread may call it.</summary>
    public abstract void Note(string line);

    protected abstract void Draw(IReadOnlyList<InputStatus> inputs, TimeSpan? timeLeft);
}
