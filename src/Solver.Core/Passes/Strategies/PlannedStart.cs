namespace Solver.Core.Passes.Strategies;

/// <summary>One start on its way from the <see cref="StartPlanner"/>, through a thread, back to the planner.</summary>
/// <param name="strategy">The index of its strategy.</param>
/// <param name="width">Its beam width.</param>
/// <param name="start">What to run.</param>
internal sealed class PlannedStart(int strategy, int width, Strategy.Start start)
{
    public int Strategy => strategy;

    public int Width => width;

    /// <summary>What it cost, in the seconds of <see cref="Running.Budget.Spent"/>.</summary>
    public double Seconds { get; private set; }

    /// <summary>Null if it was cut short.</summary>
    public Finding? Finding { get; private set; }

    public void Run(SearchTools tools)
    {
        var (budget, before, workBefore) = (tools.Budget, tools.Budget.Spent, tools.Budget.Work);
        try
        {
            Finding = start(tools);
        }
        finally
        {
            // A difference of whole units, since one of seconds would round by what the thread had done before.
            Seconds = budget.IsRepeatable ? (budget.Work - workBefore) / Running.Budget.WorkPerSecond : budget.Spent - before;
        }
    }
}
