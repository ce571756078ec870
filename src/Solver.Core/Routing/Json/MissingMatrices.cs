using System.Buffers.Text;
using System.Text.Json;
using Solver.Core.Messages;
using Solver.Core.Rounds;

namespace Solver.Core.Routing.Json;

/// <summary>The legs of one profile among <see cref="MissingMatrices.Places"/>.</summary>
public interface IProfileLegs
{
    /// <summary>Or <see cref="TrafficPeriod.NoWay"/>. A profile without periods has only the period 0.</summary>
    int Seconds(int period, int source, int target);

    /// <summary>At least 0.</summary>
    int Metres(int source, int target);
}

/// <summary>
/// What a file with only coordinates lacks. Filling it in gives the same text with indices and matrices added, which is
/// then read as any other file, and can be kept.
/// </summary>
public sealed class MissingMatrices
{
    /// <summary>At about six bytes each, the text then stays within what a reader takes.</summary>
    private const long MostCells = 90_000_000;

    private readonly JsonPart _root;

    private MissingMatrices(JsonPart root, List<NamedPlace> mentions, DateOnly today)
    {
        _root = root;
        Mentions = mentions;
        var indices = new OrderedDictionary<Coordinates, int>();
        foreach (var mention in mentions)
        {
            var location = mention.Owner.Required(mention.Key).OnGlobe();
            indices.TryAdd(location, indices.Count);
            mention.Index = indices[location];
        }

        Places = [.. indices.Keys];
        var vehicles = root.Required("vehicles").Items.DistinctBy(VroomValues.ProfileName);
        Profiles = [.. vehicles.Select(vehicle => new MissingProfile(root, vehicle, today))];
        if (Cells > MostCells)
        {
            throw root.Error(
                new Message("vroom.tooManyCells", $"its matrices would have {Cells} cells; the limit is {MostCells}"));
        }
    }

    /// <summary>Each once.</summary>
    public IReadOnlyList<Coordinates> Places { get; }

    /// <summary>Where the file names them.</summary>
    public IReadOnlyList<NamedPlace> Mentions { get; }

    /// <summary>Those that its vehicles have.</summary>
    public IReadOnlyList<MissingProfile> Profiles { get; }

    /// <summary>Of all its durations and distances.</summary>
    public long Cells => (long)Places.Count * Places.Count * Profiles.Sum(each => 1 + Math.Max(1, each.Periods.Count));

    /// <summary>The file as if all its places were one, to find its other faults before a router is asked.</summary>
    public VroomInput Rehearse() => Fill(side: 1, _ => new OnePlace());

    /// <summary>The file with its matrices.</summary>
    public VroomInput Fill(Func<MissingProfile, IProfileLegs> legsOf) => Fill(Places.Count, legsOf);

    internal static MissingMatrices? Of(JsonPart root, DateOnly today)
    {
        VroomKeys.CheckRoot(root);
        var places = NamedPlace.AllIn(root).ToList();
        var profiles = root["matrices"]?.Members.Where(profile => profile.Kind == JsonTokenType.StartObject) ?? [];
        var hasDurations = root["matrix"] is not null
            || profiles.SelectMany(profile => (profile["periods"]?.Items ?? []).Prepend(profile))
                .Any(owner => (owner["durations"] ?? owner["distances"] ?? owner["costs"]) is not null);
        if (hasDurations || places.Exists(place => place.Owner[place.IndexKey] is not null))
        {
            return null;
        }

        // A vehicle may lack a start or an end, but a task needs its location.
        places.RemoveAll(place => place.Profile is not null && place.Owner[place.Key] is null);
        return places is [] ? null : new(root, places, today);
    }

    private static void WriteMatrix(Stream text, int side, Func<int, int, int> cellAt)
    {
        Span<byte> digits = stackalloc byte[16];
        for (var from = 0; from < side; from++)
        {
            // The rehearsal's matrix adds no line, so that its errors have the file's own.
            text.Write(from == 0 ? "[["u8 : "],\n["u8);
            for (var to = 0; to < side; to++)
            {
                var cell = cellAt(from, to);
                Utf8Formatter.TryFormat(cell, digits, out var length);
                text.Write(to == 0 ? [] : ","u8);
                text.Write(cell == TrafficPeriod.NoWay ? "null"u8 : digits[..length]);
            }
        }

        text.Write("]]"u8);
    }

    private VroomInput Fill(int side, Func<MissingProfile, IProfileLegs> legsOf)
    {
        var additions = new JsonAdditions(_root);
        foreach (var mention in Mentions)
        {
            var index = mention.Index % side;
            additions.Add(mention.Owner, [mention.IndexKey], text => JsonSerializer.Serialize(text, index));
        }

        foreach (var profile in Profiles)
        {
            var legs = legsOf(profile);
            void AddDurations(JsonPart owner, string[] path, int period) => additions.Add(
                owner, path, text => WriteMatrix(text, side, (from, to) => legs.Seconds(period, from, to)));

            additions.Add(_root, ["matrices", profile.Name, "distances"], text => WriteMatrix(text, side, legs.Metres));
            if (profile.Periods is [])
            {
                AddDurations(_root, ["matrices", profile.Name, "durations"], period: 0);
            }

            foreach (var (index, period) in profile.Periods.Index())
            {
                AddDurations(period, ["durations"], index);
            }
        }

        return new(additions.Apply());
    }

    private sealed class OnePlace : IProfileLegs
    {
        public int Seconds(int period, int source, int target) => 0;

        public int Metres(int source, int target) => 0;
    }
}
