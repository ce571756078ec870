using Solver.Days.Planning;
using Solver.Days.Reporting;
using Solver.Days.Travel;

namespace Solver.Days.Tests;

/// <summary>A day that a test plays. Each event goes through its stored form.</summary>
internal sealed class Day
{
    public static readonly DayTerms Terms = new("Monday", new(2030, 5, 6), "Europe/Berlin") { Profile = "street" };

    private readonly ILegs _legs;

    public Day(NewDay day)
    {
        _legs = day.Terms.Profile is null ? new EstimatedLegs(day.Terms.Speed) : new Street();
        State = DayState.Blank(day.Terms);
        Append(day.Begin(Now));
    }

    /// <summary>With the vans A and B, whose ids are 1 and 2.</summary>
    public Day(params Order[] orders)
        : this(new NewDay(Terms, [VanCalled("A"), VanCalled("B")], orders))
    {
    }

    public DayState State { get; private set; }

    public List<string> Log { get; } = [];

    /// <summary>Seconds from midnight. It begins on the evening before.</summary>
    public long Time { get; set; } = -4 * Hour;

    public DateTimeOffset Now => new DayClock(State.Plan.Terms).MomentAt(Time);

    public Outlook Outlook => new(State, _legs, Now);

    public Board Board => Board.Of(Outlook);

    public OrderStanding Order(int id) => Outlook.Standing.Orders[id];

    public IReadOnlyList<StopKey> Route(int van) => Outlook.Standing.Vans[van].Open;

    public VanView Phone(int van) => VanView.Of(Guid.Empty, Outlook, van);

    public Effect Edit(Edit edit)
    {
        edit.Check();
        var change = Editor.Apply(Outlook, edit, Guid.NewGuid());
        var effect = Effect.Of(Outlook, change);
        Append(change);
        return effect;
    }

    public string Refusal(Edit edit) => Assert.Throws<DayException>(() => Edit(edit)).Message;

    /// <summary>Gives a van some orders, each after the stops that it has.</summary>
    public Day Give(int van, params int[] orders)
    {
        Array.ForEach(orders, order => Edit(new MoveOrder(order, van, Route(van).Count)));
        return this;
    }

    public Day Dispatch()
    {
        Time = 7 * Hour;
        Edit(new DispatchVans());
        return this;
    }

    public void Replan(int effort = 30) =>
        Append(Editor.Adopt(Outlook, new Optimiser(Outlook).ReplanOnEffort(effort, default), Guid.NewGuid()));

    /// <returns>Why it is refused; null if it is not.</returns>
    public string? Report(int van, VanReport report)
    {
        var intake = new VanReports(State, van, Now);
        intake.Take(report);
        intake.Events.ToList().ForEach(Append);
        return intake.Refused.SingleOrDefault()?.Why.Text;
    }

    /// <summary>Makes a report that must be taken, at a time of day, and gives its id.</summary>
    public Guid Tell(int van, long time, VanReportKind kind, StopKey? stop = null)
    {
        Time = time;
        var report = new VanReport(Guid.NewGuid(), kind)
        {
            Stop = stop,
            Reason = FailureReason.Refused,
            Version = State.Version,
        };
        Assert.Null(Report(van, report));
        return report.Id;
    }

    public void Append(DayEvent next)
    {
        Log.Add(next.ToJson());
        State = State.After(DayEvent.Parse(Log[^1]));
    }
}
