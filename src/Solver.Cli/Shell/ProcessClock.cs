using System.Diagnostics;

namespace Solver.Cli.Shell;

/// <summary>The time since the process started, the runtime's own start-up included.</summary>
internal static class ProcessClock
{
    /// <summary>
    /// Beyond this the system's figure is not believed: some containers and a changed clock distort it.
    /// </summary>
    private static readonly TimeSpan LongestStartUp = TimeSpan.FromSeconds(3);

    /// <summary>Meant to be asked once, as a command begins.</summary>
    public static TimeSpan Age()
    {
        using var process = Process.GetCurrentProcess();
        var age = DateTime.UtcNow - process.StartTime.ToUniversalTime();
        return age > TimeSpan.Zero && age < LongestStartUp ? age : TimeSpan.Zero;
    }
}
