using System.Runtime.InteropServices;

namespace Solver.TestKit;

/// <summary>POSIX signals, of which .NET can send only SIGKILL.</summary>
internal static class Signals
{
    public const int Interrupt = 2;
    public const int Abort = 9;
    public const int Terminate = 15;

    public static readonly int Suspend = OperatingSystem.IsLinux() ? 19 : 17;
    public static readonly int Resume = OperatingSystem.IsLinux() ? 18 : 19;

    private const nint DefaultHandler = 0;
    private const nint IgnoreHandler = 1;

    /// <summary>Does nothing if the process has just ended.</summary>
    public static void Send(int processId, int signal) => _ = Kill(processId, signal);

    /// <summary>A script's background job ignores SIGINT, and would pass that on to every program it starts.</summary>
    public static void StopIgnoringInterrupts()
    {
        var action = new nint[64]; // room for any system's struct sigaction, which begins with the handler
        if (SigAction(Interrupt, 0, action) == 0 && action[0] == IgnoreHandler)
        {
            Signal(Interrupt, DefaultHandler);
        }
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int processId, int signal);

    [DllImport("libc", EntryPoint = "sigaction")]
    private static extern int SigAction(int signal, nint newAction, [Out] nint[] oldAction);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);
}
