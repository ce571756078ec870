using Solver.Core.Rounds;

namespace Solver.Roads.Addresses;

/// <summary>What a sheet says about where a stop is. It has an address, or coordinates, or both.</summary>
public sealed record WrittenPlace(string? Address, Coordinates? Location)
{
    /// <summary>Names it in every sheet that writes it so. A <see cref="Correction"/> is kept under this.</summary>
    public string Key => Location is { } at
        ? FormattableString.Invariant($"{AddressWords.Normalise(Address ?? "")} @ {at.Latitude}, {at.Longitude}")
        : AddressWords.Normalise(Address ?? "");
}

/// <summary>What a user has decided about a place.</summary>
/// <param name="Location">Where it really is; null to skip its rows.</param>
public sealed record Correction(Coordinates? Location);

/// <summary>How it is known where a stop is, or why it is not.</summary>
public enum PlaceState
{
    /// <summary>The sheet has its coordinates.</summary>
    Given,

    /// <summary>The geocoder has found its house.</summary>
    Found,

    /// <summary>A user has placed it.</summary>
    Corrected,

    /// <summary>A user has chosen to leave it out.</summary>
    Skipped,

    /// <summary>The geocoder offers places, but none is surely the one.</summary>
    Doubtful,

    /// <summary>The geocoder offers nothing, or there is none.</summary>
    Missing,

    /// <summary>The geocoder has not answered about it yet.</summary>
    Pending,

    /// <summary>It has coordinates, but no road leads there.</summary>
    Unreachable,
}

/// <summary>Where a stop is, as far as that is known.</summary>
/// <param name="State">How that is known.</param>
/// <param name="Location">Null unless it is given, found, corrected or unreachable.</param>
/// <param name="Candidates">What the geocoder has offered, the likeliest first.</param>
public sealed record Placement(PlaceState State, Coordinates? Location, IReadOnlyList<Candidate> Candidates);
