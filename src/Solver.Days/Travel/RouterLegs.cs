using System.Runtime.InteropServices;
using Solver.Core.Rounds;
using Solver.Roads.Geometry;
using Solver.Roads.Matrices;

namespace Solver.Days.Travel;

/// <summary>A router's legs among some places. Places are only ever added, and each brings its own legs.</summary>
public sealed class RouterLegs : ILegs
{
    private readonly Dictionary<Coordinates, int> _indices;

    /// <summary>By a place: for each place before it, the leg there and then the leg back.</summary>
    private readonly Leg[][] _legs;

    private RouterLegs(IReadOnlyList<Coordinates> places, Leg[][] legs)
    {
        Places = places;
        _legs = legs;
        _indices = places.Index().ToDictionary(place => place.Item, place => place.Index);
    }

    public static RouterLegs Empty { get; } = new([], []);

    /// <summary>In the order in which they were added.</summary>
    public IReadOnlyList<Coordinates> Places { get; }

    public Leg Between(Coordinates origin, Coordinates destination)
    {
        var from = _indices[origin];
        var to = _indices[destination];
        return from == to ? default
            : from > to ? _legs[from][2 * to]
            : _legs[to][(2 * from) + 1];
    }

    /// <summary>Those of some places that it does not have, each once.</summary>
    public List<Coordinates> Lacking(IEnumerable<Coordinates> places) =>
        [.. places.Where(place => !_indices.ContainsKey(place)).Distinct()];

    /// <summary>These legs with those of further places.</summary>
    /// <param name="added">Places that it lacks.</param>
    /// <param name="matrix">It has the rows and columns of the added places, among all.</param>
    public RouterLegs With(IReadOnlyList<Coordinates> added, RoadMatrix matrix)
    {
        List<Coordinates> places = [.. Places, .. added];
        var rows = places.ConvertAll(matrix.IndexOf);
        Leg LegOf(int from, int to) => matrix.Seconds(rows[from], rows[to]) is >= 0 and var seconds
            ? new(seconds, matrix.Metres(rows[from], rows[to]))
            : Leg.None;
        Leg[] LegsOf(int place)
        {
            var legs = new Leg[2 * place];
            for (var other = 0; other < place; other++)
            {
                legs[2 * other] = LegOf(place, other);
                legs[(2 * other) + 1] = LegOf(other, place);
            }

            return legs;
        }

        return new(places, [.. _legs, .. Enumerable.Range(Places.Count, added.Count).Select(LegsOf)]);
    }

    /// <summary>These legs with further places, in the form that <see cref="Pack"/> gives.</summary>
    /// <exception cref="InvalidDataException">The bytes are not those of the next places.</exception>
    public RouterLegs With(IEnumerable<byte[]> packed)
    {
        List<Coordinates> places = [.. Places];
        List<Leg[]> legs = [.. _legs];
        foreach (var bytes in packed)
        {
            var place = MemoryMarshal.Read<Coordinates>(bytes);
            var own = MemoryMarshal.Cast<byte, Leg>(bytes.AsSpan(Marshal.SizeOf<Coordinates>()));
            if (own.Length != 2 * places.Count || !Sphere.Holds(place))
            {
                throw new InvalidDataException("The day's stored travel times are damaged.");
            }

            places.Add(place);
            legs.Add(own.ToArray());
        }

        return new(places, [.. legs]);
    }

    /// <summary>
    /// A place's stored form: its longitude and latitude as doubles, and then its legs' seconds and metres in 32 bits,
    /// all little-endian.
    /// </summary>
    public byte[] Pack(int place) =>
        [.. MemoryMarshal.AsBytes([Places[place]]), .. MemoryMarshal.AsBytes(_legs[place].AsSpan())];
}
