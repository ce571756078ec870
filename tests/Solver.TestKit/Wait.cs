using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Solver.TestKit;

/// <summary>Waits for conditions, so that no test depends on the speed of the machine.</summary>
public static class Wait
{
    /// <summary>Long enough for a very busy machine; only a failing test waits this long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>The pauses between readings double, so a short wait ends soon and a long one costs little.</summary>
    private const int FirstPauseMilliseconds = 25;

    private const int LongestPauseMilliseconds = 200;

    /// <summary>Reads a value again and again, and returns the first that is accepted.</summary>
    /// <exception cref="TimeoutException">None was accepted; the message shows the last.</exception>
    public static async Task<T> ForAsync<T>(
        Func<Task<T>> read, Func<T, bool> accept, [CallerArgumentExpression(nameof(accept))] string what = "")
    {
        var clock = Stopwatch.StartNew();
        var pause = FirstPauseMilliseconds;
        while (true)
        {
            var value = await read();
            if (accept(value))
            {
                return value;
            }

            if (clock.Elapsed > Patience)
            {
                throw new TimeoutException($"Gave up waiting for {what}. Last seen: {value}");
            }

            await Task.Delay(pause);
            pause = Math.Min(2 * pause, LongestPauseMilliseconds);
        }
    }

    /// <summary>Returns once the condition holds.</summary>
    public static Task UntilAsync(
        Func<Task<bool>> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        ForAsync(condition, holds => holds, what);

    /// <summary>Returns once the condition holds.</summary>
    public static Task UntilAsync(
        Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        UntilAsync(() => Task.FromResult(condition()), what);
}
