namespace Solver.Jobs.Ledgers;

/// <summary>What a webhook call says about a day.</summary>
/// <param name="Id">Names the day in routes.</param>
/// <param name="Date">Its date.</param>
/// <param name="Number">The event's place in the day's log, from 1. A deletion has the number after the last.</param>
public record DayNews(Guid Id, DateOnly Date, int Number)
{
    public const string Deleted = "day.deleted";
}
