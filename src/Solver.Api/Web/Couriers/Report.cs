namespace Solver.Api.Web.Couriers;

/// <summary>
/// One thing that a courier says. Saying it again changes nothing, so a phone may repeat what it is unsure of.
/// </summary>
/// <param name="Kind">What it says.</param>
/// <param name="Time">When: for a round on its own clock, and for a city in Unix seconds.</param>
/// <param name="Stop">A customer's or a job's place in the input, from 0.</param>
internal sealed record Report(ReportKind Kind, long Time, int? Stop = null);

/// <summary>What a report says.</summary>
internal enum ReportKind
{
    /// <summary>The stop is served, and the courier leaves it at that time.</summary>
    Delivered,

    /// <summary>The same, but it could not deliver.</summary>
    Failed,

    /// <summary>The stop was ticked by mistake.</summary>
    Reopened,

    /// <summary>It leaves that stop, or without one the start, at that time.</summary>
    Late,

    /// <summary>All that was reported is dropped.</summary>
    Restarted,

    /// <summary>In a city: the tour's second 0 is at that time.</summary>
    Starts,

    /// <summary>In a city: it expects to be back at that time.</summary>
    Returns,
}
