using Solver.Core.Formats;
using Solver.Core.Messages;

namespace Solver.Core.Cities.Files;

/// <summary>
/// The grammar of an output. It remembers each crossing's line, so that a replay's fault gets one too.
/// </summary>
internal sealed class TourParser(string name, ReadOptions options) : LineParser(name, options)
{
    /// <summary>Enough to drive every crossing of the largest city there and back; it bounds the memory.</summary>
    public const int MaxCrossings = 20_000_000;

    // These are made once, since each of millions of lines may name them.
    private static readonly Message Row = new("tour.row", "the row x");
    private static readonly Message Column = new("tour.column", "the column y");

    private readonly List<Crossing> _crossings = [];
    private readonly List<int> _lines = [];
    private long _time;
    private int _timeLine;

    protected override Message Expected => _timeLine == 0
        ? new Message("tour.timeLine", "the tour's total time")
        : new Message("tour.crossingLine", "a crossing 'x y'");

    /// <summary>The tour, once the whole file has been parsed; with a city, only if it is legal there.</summary>
    public Tour Finish(City? city)
    {
        if (_crossings.Count == 0)
        {
            throw EndsEarly();
        }

        var tour = new Tour(_time, _crossings);
        return city is not null && Replay.FindCause(city, tour) is var (cause, step)
            ? throw Error(step is null ? _timeLine : _lines[step.Value], cause)
            : tour;
    }

    protected override void Take(ReadOnlySpan<long> numbers, int count)
    {
        if (_timeLine == 0)
        {
            var hint = count == 2
                ? new Message("tour.timeMissing", "is the time missing, or was an input given as an output?")
                : null;
            RequireCount(count, 1, hint);
            _time = numbers[0] >= 0
                ? numbers[0]
                : throw Error(new Message("tour.negativeTime", $"the time is {numbers[0]}, but must be 0 or more"));
            _timeLine = Line;
            return;
        }

        RequireCount(count, 2);
        if (numbers.Contains(0))
        {
            throw Error(
                new Message(
                    "tour.zeroCoordinate",
                    $"({numbers[0]}, {numbers[1]}) is not a crossing: coordinates are counted from 1, not from 0"));
        }

        if (_crossings.Count == MaxCrossings)
        {
            throw Error(new Message("tour.tooLong", $"the tour is longer than the limit of {MaxCrossings} crossings"));
        }

        var x = InRange(numbers[0], Row, Rules.MaxSide);
        var y = InRange(numbers[1], Column, Rules.MaxSide);
        _crossings.Add(new Crossing(x, y));
        _lines.Add(Line);
    }
}
