namespace Solver.Core.Routing.Search.Model;

/// <summary>A leg under way, on which the vehicle may stand still for a while. The leg must have a way.</summary>
internal struct Journey
{
    private readonly Roads _roads;
    private readonly int _leg;
    private int _period;

    /// <summary>The whole leg at the present period's pace.</summary>
    private int _seconds;

    /// <summary>What is still to drive, at that pace.</summary>
    private int _left;

    public Journey(Roads roads, int leg, int departure)
    {
        _roads = roads;
        _leg = leg;
        _period = roads.HasTraffic ? roads.Periods.At(departure) : 0;
        _seconds = roads.Seconds(leg, _period);
        _left = _seconds;
        Now = departure;
    }

    public int Now { get; private set; }

    /// <summary>The seconds for which it has moved.</summary>
    public int Driving { get; private set; }

    /// <summary>Drives until a moment, or until the leg's end if that comes first.</summary>
    public void DriveUntil(int moment)
    {
        while (_left > 0 && Now < moment)
        {
            var periodEnd = _roads.Periods.EndOf(_period);
            var driven = Math.Min(_left, Math.Min(moment, periodEnd) - Now);
            _left -= driven;
            Driving += driven;
            StandUntil(Now + driven);
        }
    }

    /// <summary>Lets time pass. What is left of the leg takes on the pace of each period that begins.</summary>
    public void StandUntil(int moment)
    {
        Now = moment;
        while (_roads.Periods.EndOf(_period) <= moment)
        {
            _period++;
            var nextSeconds = _roads.Seconds(_leg, _period);
            _left = Roads.Repace(_left, _seconds, nextSeconds);
            _seconds = nextSeconds;
        }
    }
}
