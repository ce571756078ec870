using Solver.Core.Running;

namespace Solver.Core.MultiStart;

/// <summary>One start on its way from the planner, through a thread, back to the planner.</summary>
/// <typeparam name="TTools">What the thread works with.</typeparam>
/// <param name="strategy">Its strategy.</param>
/// <param name="width">Its width.</param>
/// <param name="start">What to run.</param>
internal sealed class PlannedStart<TTools>(Strategy<TTools> strategy, int width, Strategy<TTools>.Start start)
    where TTools : SearchTools
{
    public Strategy<TTools> Strategy => strategy;

    public int Width => width;

    /// <summary>The time that it had to beat.</summary>
    public int Limit { get; init; }

    /// <summary>Whether it is much narrower than is due, for want of time.</summary>
    public bool IsFiller { get; init; }

    /// <summary>What it cost, in the seconds of <see cref="Budget.Spent"/>.</summary>
    public double Seconds { get; private set; }

    /// <summary>What its work was worth, which leaves out what it put in the caches.</summary>
    public double WorkSeconds { get; private set; }

    /// <summary>Null if it was cut short.</summary>
    public Finding? Finding { get; private set; }

    /// <summary>The order that it was driving when it was cut short.</summary>
    public TimedOrder? Undriven { get; private set; }

    public void Run(TTools tools)
    {
        var budget = tools.Budget;
        var before = tools.Budget.Spent;
        var workBefore = tools.Budget.Work;
        try
        {
            Finding = start(tools);
        }
        finally
        {
            Undriven = tools.Undriven;
            tools.Undriven = null;
            WorkSeconds = (budget.Work - workBefore) / Budget.WorkPerSecond;
            Seconds = budget.IsRepeatable ? WorkSeconds : budget.Spent - before;
        }
    }
}
