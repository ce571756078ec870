using System.Runtime.InteropServices;

namespace Solver.Worker;

/// <summary>Runs a search on a thread of its own, which gives way to requests, heartbeats and the database.</summary>
internal static class SearchThread
{
    private const int Niceness = 10;

    public static Task<T> RunAsync<T>(Func<T> search) => Task.Factory.StartNew(
        () =>
        {
            // .NET's priorities do nothing on Linux. There, niceness is per thread, and the search's team inherits it.
            if (OperatingSystem.IsLinux())
            {
                _ = Nice(Niceness);
            }
            else
            {
                Thread.CurrentThread.Priority = ThreadPriority.BelowNormal;
            }

            return search();
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
        TaskScheduler.Default);

    [DllImport("libc", EntryPoint = "nice")]
    private static extern int Nice(int increment);
}
