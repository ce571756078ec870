using System.Text.Json;
using System.Text.Json.Serialization;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Ledgers;

/// <summary>The body of a webhook call.</summary>
/// <param name="Type">What has happened, such as job.finished.</param>
/// <param name="Timestamp">When it happened.</param>
/// <param name="Data">What it happened to.</param>
/// <typeparam name="TData">The type decides its fields.</typeparam>
public sealed record WebhookEvent<TData>(string Type, DateTime Timestamp, TData Data);

/// <summary>
/// Stores webhook calls in the transaction of the change that causes them, so that neither can be lost without the
/// other. This is the transactional outbox pattern.
/// </summary>
/// <param name="isEnabled">Without a webhook, nothing is stored.</param>
public sealed class WebhookOutbox(bool isEnabled)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    internal bool IsEnabled => isEnabled;

    internal void Add(SolverDb db, string type, object data, DateTime now)
    {
        if (isEnabled)
        {
            var body = JsonSerializer.Serialize(new WebhookEvent<object>(type, now, data), Json);
            db.WebhookCalls.Add(new() { Id = Guid.NewGuid(), Type = type, Body = body, CreatedAt = now, DueAt = now });
        }
    }
}
