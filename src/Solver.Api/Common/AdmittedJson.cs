using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using JsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Solver.Api.Common;

/// <summary>Reads a large JSON body. The framework's binding would take memory before a route could refuse.</summary>
internal static class AdmittedJson
{
    /// <summary>Two bytes of JSON can become an object of a hundred, so their number is bounded by itself.</summary>
    private const int MostTokens = 100_000;

    /// <summary>The body, and as much again for what is made of it.</summary>
    private const int BytesPerByte = 2;

    /// <exception cref="BadHttpRequestException">It is too large, does not fit now, or is no such JSON.</exception>
    public static async Task<T> ReadAsync<T>(HttpContext http, long mostBytes, MemoryGate.Lease lease)
    {
        if (!http.Request.HasJsonContentType())
        {
            throw new BadHttpRequestException(
                "Send the body as application/json.", StatusCodes.Status415UnsupportedMediaType);
        }

        var limits = http.RequestServices.GetRequiredService<Limits>();
        var options = http.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        var body = await AdmittedBody.ReadAsync(http, mostBytes, limits, lease, length => BytesPerByte * length);
        try
        {
            return Parse<T>(body, options) ?? throw NotAsExpected("$");
        }
        catch (JsonException error)
        {
            throw NotAsExpected(error.Path ?? "$");
        }
    }

    private static T? Parse<T>(ReadOnlySpan<byte> body, JsonSerializerOptions options)
    {
        var json = body is [0xEF, 0xBB, 0xBF, .. var afterMark] ? afterMark : body;
        var reader = new Utf8JsonReader(json);
        for (var tokens = 1; reader.Read(); tokens++)
        {
            if (tokens > MostTokens)
            {
                throw Refusals.BadRequest($"The body can hold at most {MostTokens} JSON values.");
            }
        }

        return JsonSerializer.Deserialize<T>(json, options);
    }

    private static BadHttpRequestException NotAsExpected(string path) =>
        Refusals.BadRequest($"The body is not the JSON that this route takes, at {path}.");
}
