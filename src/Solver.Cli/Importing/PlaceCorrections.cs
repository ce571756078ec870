using System.CommandLine;
using System.Globalization;
using Solver.Cli.Shell;
using Solver.Core.Rounds;
using Solver.Roads.Addresses;
using Solver.Roads.Geometry;
using Solver.Sheets.Places;

namespace Solver.Cli.Importing;

/// <summary>The option by which a user settles where a row's stop is.</summary>
internal sealed class PlaceCorrections
{
    private const string Choices = "a candidate's number, LATITUDE,LONGITUDE, skip or forget";

    public Option<string[]> Option { get; } = new("--place")
    {
        HelpName = "ROW=CHOICE",
        Description = $"Settles where a row's stop is, for later sheets too: {Choices}. Repeat it for others.",
    };

    /// <summary>Remembers all choices, or none if one is wrong.</summary>
    /// <exception cref="UsageException">One names no such row, or no such choice.</exception>
    public static async Task ApplyAsync(
        string[] choices, IReadOnlyList<StopPlace> places, PlaceFinder finder, CancellationToken stop)
    {
        foreach (var (place, correction) in Array.ConvertAll(choices, text => Parse(text, places)))
        {
            await (correction is null
                ? finder.ForgetAsync(place.Key, stop)
                : finder.CorrectAsync(place.Key, correction, stop));
        }
    }

    /// <returns>The correction is null if the place is to be forgotten.</returns>
    private static (StopPlace Place, Correction? Correction) Parse(string text, IReadOnlyList<StopPlace> places)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var row, var choice])
        {
            throw new UsageException($"--place cannot be '{text}': write a row, '=' and {Choices}");
        }

        var place = places.FirstOrDefault(each => $"{each.Row}" == row)
            ?? throw new UsageException(
                $"--place cannot be '{text}': no stop with an address or coordinates is in that row");
        return choice.ToLowerInvariant() switch
        {
            "forget" => (place, null),
            "skip" => (place, new(Location: null)),
            _ => (place, new(LocationOf(choice, place)
                ?? throw new UsageException(
                    $"--place cannot be '{text}': write {Choices}; the row has {place.Candidates.Count} candidates"))),
        };
    }

    private static Coordinates? LocationOf(string choice, StopPlace place)
    {
        if (int.TryParse(choice, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
        {
            return place.Candidates.ElementAtOrDefault(number - 1)?.Location;
        }

        // Whole numbers are no place, but may be one number with a decimal comma.
        static double DegreesOf(string text) =>
            text.Contains('.') && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                ? value
                : double.NaN;
        return choice.Split(',') is [var latitude, var longitude]
            && new Coordinates(DegreesOf(longitude), DegreesOf(latitude)) is var location
            && Sphere.Holds(location)
                ? location
                : null;
    }
}
