using System.Text.Json;
using System.Text.Json.Serialization;

namespace Solver.Dispatch.Log;

/// <summary>
/// One thing that happened to an input under way. Events are stored as JSON and never changed, so their members are
/// only ever added to.
/// </summary>
/// <param name="Id">Unique in its log. The server's own ids hold a colon, and callers' ids never do.</param>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "event")]
[JsonDerivedType(typeof(ReportEvent), "report")]
[JsonDerivedType(typeof(PlanEvent), "plan")]
public abstract record LogEvent(string Id)
{
    internal static JsonSerializerOptions StoredForm { get; } = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    /// <summary>Reads what <see cref="ToJson"/> wrote.</summary>
    public static LogEvent FromJson(string json) => JsonSerializer.Deserialize<LogEvent>(json, StoredForm)!;

    /// <summary>Its stored form.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, StoredForm);
}
