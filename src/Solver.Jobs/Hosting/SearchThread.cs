using System.Runtime.InteropServices;

namespace Solver.Jobs.Hosting;

/// <summary>Runs a search on a thread of its own, which gives way to requests, heartbeats and the database.</summary>
public static class SearchThread
{
    private const int Niceness = 10;
    private const int UrgentNiceness = 5;

    /// <param name="search">The search.</param>
    /// <param name="isUrgent">Whether someone waits for it, so that it goes ahead of the jobs' searches.</param>
    public static Task<T> RunAsync<T>(Func<T> search, bool isUrgent = false) => Task.Factory.StartNew(
        () =>
        {
            // .NET's priorities do nothing on Linux. There, niceness is per thread, and the search's team inherits it.
            if (OperatingSystem.IsLinux())
            {
                _ = Nice(isUrgent ? UrgentNiceness : Niceness);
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
