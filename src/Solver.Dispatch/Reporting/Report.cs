using System.Text.Json.Serialization;
using Solver.Dispatch.Log;

namespace Solver.Dispatch.Reporting;

/// <summary>
/// One thing that a courier says. Saying it again changes nothing, so a phone may repeat what it is unsure of.
/// </summary>
/// <param name="Kind">What it says.</param>
/// <param name="Time">When: for a round on its own clock, and for a city in Unix seconds.</param>
/// <param name="Stop">A customer's or a job's place in the input, from 0.</param>
public sealed record Report(
    [property: JsonRequired] ReportKind Kind, [property: JsonRequired] long Time, int? Stop = null)
{
    /// <summary>Up to 64 letters, digits, - and _. A report without one is known by its content.</summary>
    public string? Id { get; init; }

    /// <summary>
    /// When it was made, on the same clock; by default its time. A later report overrides an earlier one, whichever
    /// arrives first.
    /// </summary>
    public long? MadeAt { get; init; }

    /// <summary>For an undo or a restart: the ids of the reports that it takes back.</summary>
    public IReadOnlyList<string>? Undoes { get; init; }

    /// <summary>A report as it was stored, with its id and the time of its making.</summary>
    public static Report Of(ReportEvent stored) => new(stored.Kind, stored.Time, stored.Stop)
    {
        Id = stored.Id,
        MadeAt = stored.MadeAt,
        Undoes = stored.Undoes is [] ? null : stored.Undoes,
    };
}
