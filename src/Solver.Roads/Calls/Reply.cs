using System.Net;
using System.Text.Json;
using Solver.Core.Rounds;
using Solver.Roads.Geometry;

namespace Solver.Roads.Calls;

/// <summary>A server's answer.</summary>
/// <param name="Status">Its status.</param>
/// <param name="Body">Undefined if it is no JSON. It lasts only while the reply is read.</param>
internal readonly record struct Reply(HttpStatusCode Status, JsonElement Body)
{
    public bool IsSuccess => Status == HttpStatusCode.OK;

    /// <summary>What the server says is wrong, where any of the services puts that.</summary>
    public string? Complaint =>
        (Body.Member("error")?.Member("message") ?? Body.Member("error") ?? Body.Member("message"))?.ToString();
}

/// <summary>Reads the values that several services give alike. A wrong one throws, and so counts as nonsense.</summary>
internal static class ReplyValues
{
    /// <summary>Null if there is no such member, or it is null.</summary>
    public static JsonElement? Member(this JsonElement owner, string key) =>
        owner.ValueKind == JsonValueKind.Object
        && owner.TryGetProperty(key, out var member)
        && member.ValueKind != JsonValueKind.Null
            ? member
            : null;

    /// <summary>A list that must have a known length.</summary>
    public static JsonElement[] Items(this JsonElement list, int count) => list.GetArrayLength() == count
        ? [.. list.EnumerateArray()]
        : throw new FormatException($"A list has {list.GetArrayLength()} items, not {count}.");

    /// <summary>Reads <c>[longitude, latitude]</c>.</summary>
    public static Coordinates Position(this JsonElement pair) => OnGlobe(pair[0].GetDouble(), pair[1].GetDouble());

    public static Coordinates OnGlobe(double longitude, double latitude) => Sphere.Holds(new(longitude, latitude))
        ? new(longitude, latitude)
        : throw new FormatException("A point is off the globe.");
}
