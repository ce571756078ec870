using System.Text.Json;
using System.Text.Json.Serialization;

namespace Solver.Api.Contracts;

/// <summary>How the contracts are written as JSON, for the server and its clients alike.</summary>
public static class ApiJson
{
    /// <summary>Names and enum values in camel case, and numbers only as numbers.</summary>
    public static JsonSerializerOptions Options { get; } = Configure(new(JsonSerializerDefaults.Web));

    internal static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.NumberHandling = JsonNumberHandling.Strict;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase));
        return options;
    }
}
