namespace Solver.Core.Fleets.Checking;

/// <summary>A vehicle on one leg, whose clock only goes forward.</summary>
/// <remarks>
/// When a period begins, the share of the leg that is left takes that share of the new period's time, rounded up. That
/// also happens while the vehicle stands still.
/// </remarks>
internal struct LegUnderWay
{
    private readonly Roads _roads;
    private readonly int _leg;
    private int _period;

    /// <summary>The seconds that are still to drive, at the speed of the present period.</summary>
    private long _left;

    public LegUnderWay(Roads roads, int leg, long departure)
    {
        var found = Array.BinarySearch(roads.Table.Starts, departure);
        _roads = roads;
        _leg = leg;
        _period = found >= 0 ? found : Math.Max(0, ~found - 1);
        _left = roads.Seconds(leg, _period);
        Now = departure;
    }

    public long Now { get; private set; }

    /// <summary>The seconds for which it has moved.</summary>
    public long Driven { get; private set; }

    private readonly long NextPeriodStart =>
        _period + 1 < _roads.Table.Starts.Length ? _roads.Table.Starts[_period + 1] : long.MaxValue;

    /// <summary>Drives until a moment. If the leg ends sooner, the vehicle waits there.</summary>
    public void DriveUntil(long moment)
    {
        Move(moment);
        Now = Math.Max(Now, moment);
    }

    public void StandUntil(long moment)
    {
        while (_left > 0 && NextPeriodStart <= moment)
        {
            EnterNextPeriod();
        }

        Now = Math.Max(Now, moment);
    }

    /// <summary>Drives the rest, and gives the arrival.</summary>
    public long Arrive()
    {
        Move(long.MaxValue);
        return Now;
    }

    private void Move(long until)
    {
        while (_left > 0 && Now < until)
        {
            var stop = Math.Min(Now + _left, Math.Min(until, NextPeriodStart));
            _left -= stop - Now;
            Driven += stop - Now;
            Now = stop;
            if (_left > 0 && Now == NextPeriodStart)
            {
                EnterNextPeriod();
            }
        }
    }

    private void EnterNextPeriod()
    {
        var before = _roads.Seconds(_leg, _period);
        _period++;
        var after = _roads.Seconds(_leg, _period);
        _left = ((_left * after) + before - 1) / before;
    }
}
