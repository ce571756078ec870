using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Solver.Api.Common;
using Solver.Api.Contracts;
using Solver.Core.Rounds;

namespace Solver.Api.Days;

/// <summary>
/// Reads the bodies of a day's routes. A field that is misspelt, missing or null is refused, never assumed.
/// </summary>
internal static class DayJson
{
    /// <summary>Room for the most orders, each with long texts.</summary>
    public const int MostBytes = 20_000_000;

    public static JsonSerializerOptions Strict { get; } = new(ApiJson.Options)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        AllowOutOfOrderMetadataProperties = true,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RequireBothParts } },
    };

    public static async Task<T> ReadAsync<T>(HttpContext http, int mostBytes = MostBytes)
    {
        using var lease = http.RequestServices.GetRequiredService<MemoryGate>().Open();
        return await AdmittedJson.ReadAsync<T>(http, mostBytes, lease, Strict, mostTokens: 1_000_000);
    }

    /// <summary>A struct is made without its constructor, so a missing part would be 0.</summary>
    private static void RequireBothParts(JsonTypeInfo type)
    {
        if (type.Type == typeof(Coordinates) || type.Type == typeof(TimeWindow))
        {
            type.Properties.ToList().ForEach(property => property.IsRequired = true);
        }
    }
}
