using Solver.Core.Formats;

namespace Solver.Core.Cities.Files;

/// <summary>
/// The grammar of an output. It remembers each crossing's line, so that a replay's fault gets one too.
/// </summary>
internal sealed class TourParser(string name, ReadOptions options) : LineParser(name, options)
{
    /// <summary>Enough to drive every crossing of the largest city there and back; it bounds the memory.</summary>
    public const int MaxCrossings = 20_000_000;

    private readonly List<Crossing> _crossings = [];
    private readonly List<int> _lines = [];
    private long _time;
    private int _timeLine;

    protected override string Expected => _timeLine == 0 ? "the tour's total time" : "a crossing 'x y'";

    /// <summary>The tour, once the whole file has been parsed; with a city, only if it is legal there.</summary>
    public Tour Finish(City? city)
    {
        if (_crossings.Count == 0)
        {
            throw EndsEarly($"the file ends early, as if cut off; expected {Expected}");
        }

        var tour = new Tour(_time, _crossings);
        return city is not null && Replay.FindFault(city, tour) is { } fault
            ? throw Error(fault.Step is { } step ? _lines[step] : _timeLine, fault.Reason)
            : tour;
    }

    protected override void Take(ReadOnlySpan<long> numbers, int count)
    {
        if (_timeLine == 0)
        {
            RequireCount(count, 1, count == 2 ? "is the time missing, or was an input given as an output?" : null);
            _time = numbers[0] >= 0 ? numbers[0] : throw Error($"the time is {numbers[0]}, but must be 0 or more");
            _timeLine = Line;
            return;
        }

        RequireCount(count, 2);
        if (numbers.Contains(0))
        {
            throw Error($"({numbers[0]}, {numbers[1]}) is no crossing: coordinates are counted from 1, not from 0");
        }

        if (_crossings.Count == MaxCrossings)
        {
            throw Error($"the tour is longer than the limit of {MaxCrossings} crossings");
        }

        _crossings.Add(new Crossing(
            InRange(numbers[0], "the row x", Rules.MaxSide), InRange(numbers[1], "the column y", Rules.MaxSide)));
        _lines.Add(Line);
    }
}
