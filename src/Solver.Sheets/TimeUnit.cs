namespace Solver.Sheets;

/// <summary>What a bare number of time counts.</summary>
public enum TimeUnit
{
    Seconds,
    Minutes,
    Hours,
}
