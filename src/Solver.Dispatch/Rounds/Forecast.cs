using Solver.Core.Rounds;
using Solver.Dispatch.State;

namespace Solver.Dispatch.Rounds;

/// <summary>
/// An order of stops, driven from where the courier is. It takes no search. A stop whose windows would be closed at its
/// turn is put off until the end, and all others keep their order, also beyond the end of the shift.
/// </summary>
internal sealed class Forecast
{
    private const string NoWayAtTurn = "no way there from the stop before it";

    private readonly Round _round;
    private readonly Position _start;
    private readonly List<PlannedVisit> _visits = [];
    private readonly List<DroppedStop> _dropped = [];
    private Position _here;

    public Forecast(Round round, Position start, IReadOnlyList<int> order)
    {
        _round = round;
        _start = start;
        _here = start;
        Order = order;

        var putOff = new List<int>();
        foreach (var stop in order)
        {
            if (!TryServeInWindow(stop))
            {
                putOff.Add(stop);
            }
        }

        putOff.AddRange(TakeBackDeadEnd());
        MarkOvertime();
        putOff.ForEach(CallLate);
        Return = ArrivalAt(round.Courier.End, _here);
        Driving += Return - _here.Time ?? 0;
    }

    /// <summary>The order that it was given.</summary>
    public IReadOnlyList<int> Order { get; }

    /// <summary>The stops that fit, in the order of driving.</summary>
    public IReadOnlyList<PlannedVisit> Visits => _visits;

    /// <summary>The stops that do not, in the order of driving after those.</summary>
    public IReadOnlyList<DroppedStop> Dropped => _dropped;

    /// <summary>When the courier is back from all of them; null if there is no way.</summary>
    public long? Return { get; }

    /// <summary>The seconds on the road.</summary>
    public long Driving { get; private set; }

    /// <summary>The stop that the phone shows.</summary>
    public int? NextStop => _visits.Count > 0 ? _visits[0].Stop : _dropped.FirstOrDefault()?.Stop;

    /// <summary>Whether a stop is open on arrival if the courier drives straight there.</summary>
    public bool CanReachDirectly(int stop)
    {
        var job = _round.Jobs[stop];
        return ArrivalAt(job.Place, _start) is { } arrival && RoundReplay.Beginning(job, arrival) is not null;
    }

    private bool TryServeInWindow(int stop)
    {
        var job = _round.Jobs[stop];
        if (ArrivalAt(job.Place, _here) is not { } arrival || RoundReplay.Beginning(job, arrival) is not { } beginning)
        {
            return false;
        }

        DriveTo(job, arrival, beginning);
        _visits.Add(new(stop, arrival, beginning - arrival));
        return true;
    }

    private void CallLate(int stop)
    {
        var job = _round.Jobs[stop];
        if (ArrivalAt(job.Place, _here) is not { } arrival)
        {
            _dropped.Add(new(stop, NoWayAtTurn, Arrival: null, Waiting: 0));
            return;
        }

        var inWindow = RoundReplay.Beginning(job, arrival);
        var beginning = inWindow ?? arrival;
        if (ArrivalAt(_round.Courier.End, new(job.Place, beginning + job.Service)) is null)
        {
            _dropped.Add(new(stop, "no way back from there", Arrival: null, Waiting: 0));
            return;
        }

        var reason = inWindow is null ? WhyClosed(stop) : NoWayAtTurn;
        DriveTo(job, arrival, beginning);
        _dropped.Add(new(stop, reason, arrival, beginning - arrival));
    }

    private string WhyClosed(int stop) =>
        CanReachDirectly(stop) ? "closed before its turn comes" : "closed before it can be reached";

    /// <summary>Takes back the last visits while there is no way home from them, and gives their stops.</summary>
    private List<int> TakeBackDeadEnd()
    {
        var stops = new List<int>();
        while (_visits is [.., var last] && ArrivalAt(_round.Courier.End, _here) is null)
        {
            _visits.RemoveAt(_visits.Count - 1);
            _here = _visits is [.., var before] ? Leaving(before) : _start;
            Driving -= last.Arrival - _here.Time;
            stops.Insert(0, last.Stop);
        }

        return stops;
    }

    /// <summary>
    /// Drops visits from the end until the way home from the last is inside the shift. They keep their turn and times.
    /// </summary>
    private void MarkOvertime()
    {
        while (_visits is [.., var last] && !IsHomeInShift(last))
        {
            _visits.RemoveAt(_visits.Count - 1);
            _dropped.Insert(0, new(last.Stop, "no way back before the shift ends", last.Arrival, last.Waiting));
        }
    }

    private bool IsHomeInShift(PlannedVisit visit) =>
        ArrivalAt(_round.Courier.End, Leaving(visit)) <= _round.Courier.Shift.End;

    private Position Leaving(PlannedVisit visit)
    {
        var job = _round.Jobs[visit.Stop];
        return new(job.Place, visit.Arrival + visit.Waiting + job.Service);
    }

    private void DriveTo(DeliveryJob job, long arrival, long beginning)
    {
        Driving += arrival - _here.Time;
        _here = new(job.Place, beginning + job.Service);
    }

    private long? ArrivalAt(Place? place, Position from) => RoundReplay.Arrival(_round, from.Place, place, from.Time);
}
