using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Solver.Core.Messages;
using Solver.Jobs;
using JsonOptions = Microsoft.AspNetCore.Http.Json.JsonOptions;

namespace Solver.Api.Common;

/// <summary>Reads a large JSON body. The framework's binding would take memory before a route could refuse.</summary>
internal static class AdmittedJson
{
    /// <summary>Two bytes of JSON can become an object of a hundred, so their number is bounded by itself.</summary>
    private const int MostTokens = 100_000;

    /// <summary>The body, and as much again for what is made of it.</summary>
    private const int BytesPerByte = 2;

    /// <param name="http">The request.</param>
    /// <param name="mostBytes">The route's limit.</param>
    /// <param name="lease">Is raised as the body grows.</param>
    /// <param name="options">Null for those of all routes.</param>
    /// <param name="mostTokens">The most values and keys that the body may have.</param>
    /// <exception cref="BadHttpRequestException">It is too large, does not fit now, or is no such JSON.</exception>
    public static async Task<T> ReadAsync<T>(
        HttpContext http,
        long mostBytes,
        MemoryGate.Lease lease,
        JsonSerializerOptions? options = null,
        int mostTokens = MostTokens)
    {
        DemandJson(http.Request);
        var limits = http.RequestServices.GetRequiredService<Limits>();
        options ??= http.RequestServices.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        var body = await AdmittedBody.ReadAsync(http, mostBytes, limits, lease, length => BytesPerByte * length);
        try
        {
            return Parse<T>(body, options, mostTokens) ?? throw NotAsExpected("$");
        }
        catch (JsonException error)
        {
            throw NotAsExpected(error.Path ?? "$");
        }
        catch (NotSupportedException)
        {
            // One of several types does not say which it is.
            throw NotAsExpected("kind");
        }
    }

    /// <exception cref="RefusalException">The body is not declared as JSON.</exception>
    public static void DemandJson(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new RefusalException(
                new Message("request.wantsJson", "Send the body as application/json."),
                StatusCodes.Status415UnsupportedMediaType);
        }
    }

    private static T? Parse<T>(ReadOnlySpan<byte> body, JsonSerializerOptions options, int mostTokens)
    {
        var json = body is [0xEF, 0xBB, 0xBF, .. var afterMark] ? afterMark : body;
        var reader = new Utf8JsonReader(json);
        for (var tokens = 1; reader.Read(); tokens++)
        {
            if (tokens > mostTokens)
            {
                throw Refusals.BadRequest(
                    new Message("request.tooManyValues", $"The body can hold at most {mostTokens} JSON values."));
            }
        }

        return JsonSerializer.Deserialize<T>(json, options);
    }

    private static RefusalException NotAsExpected(string path) =>
        Refusals.BadRequest(
            new Message("request.wrongJson", $"The body is not the JSON that this route takes, at {path}."));
}
