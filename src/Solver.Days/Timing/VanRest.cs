using Solver.Core.Rounds;
using Solver.Core.Routing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Standings;

namespace Solver.Days.Timing;

/// <summary>What is left of a van's day: where and when it is free, and what it has not used up.</summary>
/// <param name="Van">The van.</param>
/// <param name="From">Where it drives on from.</param>
/// <param name="FreeAt">When it does, in seconds from midnight.</param>
internal sealed record VanRest(Van Van, Coordinates From, long FreeAt)
{
    /// <summary>When it must be back.</summary>
    public long ShiftEnd { get; init; } = Van.Shift.End;

    public bool HasLeft { get; init; }

    /// <summary>Null if it has none, or has had it.</summary>
    public VanBreak? Break { get; init; }

    /// <summary>See <see cref="VanStanding.Ballast"/>.</summary>
    public Load Ballast { get; init; }

    /// <summary>See <see cref="VanStanding.StopsMade"/>.</summary>
    public int StopsMade { get; init; }

    /// <summary>The route that a search starts from.</summary>
    public IReadOnlyList<PlannedTask> Steps { get; init; } = [];

    /// <summary>As the van's reports tell it, if nothing else has held it up since.</summary>
    public static VanRest Of(VanStanding van, DayClock clock, DateTimeOffset? redirectedAt)
    {
        long SecondsAt(DateTimeOffset moment) => Math.Clamp(clock.SecondsAt(moment), 0, DayClock.End);

        // A driver who tries the link on the evening before does not set out at midnight.
        var freeAt = van.Left is { } left && SecondsAt(left.At) > 0 ? 0 : van.Van.Shift.Start;
        foreach (var fact in van.Facts)
        {
            var at = SecondsAt(fact.At);
            freeAt = fact.Kind switch
            {
                VanReportKind.Delayed => Math.Max(freeAt, at) + (60 * fact.Report.Minutes!.Value),
                VanReportKind.Break => Math.Max(freeAt, at) + (van.Van.Break?.Seconds ?? 0),
                _ when at > 0 => at,
                _ => freeAt,
            };
        }

        var rest = new VanRest(van.Van, van.Site.Location, freeAt)
        {
            HasLeft = van.HasLeft,
            Break = van.Facts.Any(fact => fact.Kind == VanReportKind.Break) ? null : van.Van.Break,
            Ballast = van.Ballast,
            StopsMade = van.StopsMade,
        };
        return rest.NotBefore(redirectedAt is { } moment ? SecondsAt(moment) : 0);
    }

    /// <summary>A driver who has not reported the break by the end of its window is taken to have had it.</summary>
    public VanRest NotBefore(long moment)
    {
        var freeAt = Math.Max(FreeAt, moment);
        return this with { FreeAt = freeAt, Break = Break?.Window.End >= freeAt ? Break : null };
    }
}
