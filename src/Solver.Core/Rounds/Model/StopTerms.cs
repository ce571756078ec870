using System.Runtime.CompilerServices;
using Solver.Core.MultiStart;

namespace Solver.Core.Rounds.Model;

/// <summary>When a stop can be served, and for how long. All times are those of its <see cref="Trip"/>.</summary>
/// <param name="service">The seconds from the beginning of its service until it is left.</param>
/// <param name="windows">
/// When service may begin, both ends included; ascending by their opening. They may overlap.
/// </param>
internal readonly struct StopTerms(int service, (int Opens, int Closes)[] windows)
{
    /// <summary>
    /// A copy of the first window, which is the only one of most stops. It is empty if there is none.
    /// </summary>
    private readonly (int Opens, int Closes) _first = windows is [var first, ..] ? first : (0, -1);

    public int Service => service;

    /// <summary>The last arrival that is served, or -1.</summary>
    public int Closes { get; } = windows.Select(window => window.Closes).Append(-1).Max();

    public bool HasSeveralWindows => windows.Length > 1;

    /// <summary>The last time, up to a horizon, at which a window opens; 0 if none does.</summary>
    public int LastOpening(int horizon) => windows.LastOrDefault(window => window.Opens <= horizon).Opens;

    /// <summary>When it is left after an arrival, or <see cref="Trip.Never"/> if it is closed by then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Leave(int arrival)
    {
        if (arrival <= _first.Closes)
        {
            return Math.Max(arrival, _first.Opens) + service;
        }

        return arrival > Closes ? Trip.Never : LeaveInLaterWindow(arrival);
    }

    /// <summary>The last arrival after which it is left by some time; negative if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LatestArrival(int departure)
    {
        var latestBeginning = departure - service;
        var latest = -1;
        for (var window = 0; window < windows.Length && windows[window].Opens <= latestBeginning; window++)
        {
            latest = Math.Max(latest, Math.Min(latestBeginning, windows[window].Closes));
        }

        return latest;
    }

    private int LeaveInLaterWindow(int arrival)
    {
        var window = 1;
        while (windows[window].Closes < arrival)
        {
            window++;
        }

        return Math.Max(arrival, windows[window].Opens) + service;
    }
}
