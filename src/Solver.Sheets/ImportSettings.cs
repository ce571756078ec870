using Solver.Days.Model;
using Solver.Sheets.Stops;

namespace Solver.Sheets;

/// <summary>What a user says about a sheet, in the words that were typed.</summary>
public sealed record ImportSettings
{
    public const double DefaultSpeed = DayTerms.DefaultSpeed;

    /// <summary>
    /// What some columns hold, each named by its letters or its header. The others go by their headers.
    /// </summary>
    public IReadOnlyDictionary<string, Field> Columns { get; init; } = new Dictionary<string, Field>();

    /// <summary>The worksheet of a workbook. Without it, the one whose header names the most fields.</summary>
    public string? Worksheet { get; init; }

    /// <summary>The row of the header, or 0 if the sheet has none. Without it, the header is looked for.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>What the bare numbers of the service count. Without it, what the header says, or minutes.</summary>
    public TimeUnit? ServiceUnit { get; init; }

    /// <summary>The name or the row of the depot.</summary>
    public string? Depot { get; init; }

    /// <summary>Choices that outlast edits of the sheet. The settings above come before them.</summary>
    public LastingChoices? Choices { get; init; }

    /// <summary>When the couriers leave, such as 7:30. Without it, when the depot opens, or else at 8:00.</summary>
    public string? Start { get; init; }

    /// <summary>The travel times. Without any, a router gives them, or else they are estimated.</summary>
    public IReadOnlyList<TimedMatrix> Matrices { get; init; } = [];

    /// <summary>Scales one matrix, the router's or the estimates, such as "1.6 from 7:00, 1.1 from 9:30".</summary>
    public string? Traffic { get; init; }

    /// <summary>For estimates, in km/h.</summary>
    public double Speed { get; init; } = DefaultSpeed;

    /// <summary>Whether the travel times are to be estimated, though there is a router.</summary>
    public bool UseEstimates { get; init; }

    /// <summary>What the couriers drive, as the router's profile. Without it, a car if the router knows one.</summary>
    public string? Profile { get; init; }

    /// <summary>The times of day for which the router is asked, such as "7:00, 9:30". Only Valhalla has any.</summary>
    public string? Hours { get; init; }

    /// <summary>The day of those hours, and the date in made-up order numbers. Without it, today.</summary>
    public DateOnly? Day { get; init; }

    /// <summary>Whether the rows are orders for vehicles, and so have numbers, loads, skills and priorities.</summary>
    internal bool HasVehicles { get; init; }
}

/// <summary>A file of travel times.</summary>
/// <param name="File">A routing service's reply, or a sheet.</param>
/// <param name="From">The time of day from which it holds; needed if there are several.</param>
public sealed record TimedMatrix(NamedFile File, string? From = null);
