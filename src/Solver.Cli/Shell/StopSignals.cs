using System.CommandLine;
using System.CommandLine.Invocation;
using System.Runtime.InteropServices;

namespace Solver.Cli.Shell;

/// <summary>Turns Ctrl-C and SIGTERM into a cancellation, so that a command can finish in good order.</summary>
/// <remarks>
/// System.CommandLine's own handler is set only once a command first yields, and cuts a server's shutdown short.
/// </remarks>
internal sealed class StopSignals : IDisposable
{
    /// <summary>
    /// A signal this soon after the first is its echo: <c>timeout</c> and <c>make</c> pass one on again.
    /// </summary>
    private const long EchoMilliseconds = 1000;

    private readonly CancellationTokenSource _stop = new();
    private readonly PosixSignalRegistration[] _registrations = [];
    private long _firstSignalAt;

    /// <summary>Listens only if the command takes a token; any other is left to end at once.</summary>
    public StopSignals(ParseResult invocation)
    {
        if (invocation.Action is AsynchronousCommandLineAction)
        {
            _registrations =
            [
                PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal),
                PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal),
            ];
        }
    }

    public CancellationToken Token => _stop.Token;

    public void Dispose() => Array.ForEach(_registrations, registration => registration.Dispose());

    /// <summary>A later signal is not caught, and so ends a command that is stuck.</summary>
    private void OnSignal(PosixSignalContext signal)
    {
        var now = Environment.TickCount64;
        Interlocked.CompareExchange(ref _firstSignalAt, now, 0);
        signal.Cancel = now - _firstSignalAt < EchoMilliseconds;
        _ = _stop.CancelAsync();
    }
}
