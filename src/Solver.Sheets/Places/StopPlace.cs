using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Roads.Addresses;

namespace Solver.Sheets.Places;

/// <summary>Where one row's stop is, and how that is known.</summary>
/// <param name="Row">Its row in the sheet.</param>
/// <param name="Name">Its name.</param>
/// <param name="Address">As the sheet has it.</param>
/// <param name="Key">What a correction of it is remembered under.</param>
/// <param name="State">How it is known, or why it is not.</param>
/// <param name="Location">Where it is taken to be.</param>
/// <param name="Candidates">What the geocoder has offered, the likeliest first.</param>
public sealed record StopPlace(
    int Row,
    string Name,
    string? Address,
    string Key,
    PlaceState State,
    Coordinates? Location,
    IReadOnlyList<Candidate> Candidates)
{
    /// <summary>Why the user must place it or skip it; null if there is no need.</summary>
    public Message? Trouble { get; init; }
}
