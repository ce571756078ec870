using System.Runtime.CompilerServices;
using Solver.Core.Rounds;

namespace Solver.Core.Routing.Search.Model;

/// <summary>The moments at which a task or a break may begin.</summary>
internal readonly struct Windows
{
    /// <summary>All of them, apart and in ascending order; null unless there are several.</summary>
    private readonly (int Opens, int Closes)[]? _several;

    /// <summary>No windows mean any time.</summary>
    public Windows(IReadOnlyList<TimeWindow> windows, long dawn)
    {
        var merged = new List<(int Opens, int Closes)>();
        var given = windows.DefaultIfEmpty(new(dawn, long.MaxValue));
        foreach (var window in given.Where(window => window.End >= dawn).OrderBy(window => window.Start))
        {
            var opens = Moment.Of(window.Start, dawn);
            var closes = Moment.Of(window.End, dawn);
            if (merged is [.., var last] && opens <= last.Closes + 1)
            {
                merged[^1] = (last.Opens, Math.Max(last.Closes, closes));
            }
            else
            {
                merged.Add((opens, closes));
            }
        }

        Opens = merged is [] ? 0 : merged[0].Opens;
        Closes = merged is [] ? Moment.TooLate : merged[^1].Closes;
        _several = merged.Count > 1 ? [.. merged] : null;
    }

    /// <summary>The first moment of the first.</summary>
    public int Opens { get; }

    /// <summary>The last moment of the last.</summary>
    public int Closes { get; }

    public bool AreSeveral => _several is not null;

    public bool AreAlwaysOpen => Opens == 0 && Closes == Moment.Horizon && !AreSeveral;

    public int LastOpening => _several?[^1].Opens ?? Opens;

    /// <summary>The first open moment from some moment on, or <see cref="Moment.Never"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstFrom(int moment)
    {
        if (moment > Closes)
        {
            return Moment.Never;
        }

        return Math.Max(moment, _several is null ? Opens : Around(moment).Opens);
    }

    /// <summary>The last open moment up to some moment, or <see cref="Moment.TooLate"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LastUpTo(int moment)
    {
        if (moment < Opens)
        {
            return Moment.TooLate;
        }

        return Math.Min(moment, _several is null ? Closes : LastClosingOfThoseOpenedBy(moment));
    }

    /// <summary>The window that holds a moment or comes next after it; the last one if all have closed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Opens, int Closes) Around(int moment)
    {
        if (_several is null)
        {
            return (Opens, Closes);
        }

        var index = 0;
        while (index < _several.Length - 1 && _several[index].Closes < moment)
        {
            index++;
        }

        return _several[index];
    }

    private int LastClosingOfThoseOpenedBy(int moment)
    {
        var index = _several!.Length - 1;
        while (_several[index].Opens > moment)
        {
            index--;
        }

        return _several[index].Closes;
    }
}
