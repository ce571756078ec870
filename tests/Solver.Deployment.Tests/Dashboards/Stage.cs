namespace Solver.Deployment.Tests.Dashboards;

/// <summary>What an operator's first day goes through, in order.</summary>
public enum Stage
{
    NoJob,
    NoTour,
    Running,
    Finished,

    /// <summary>A second job, of one round.</summary>
    Rounds,

    /// <summary>A third job, of one fleet, with a name and a label.</summary>
    Fleet,
}
