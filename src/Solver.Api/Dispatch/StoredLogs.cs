using Solver.Dispatch.Kinds;
using Solver.Dispatch.Records;
using Solver.Jobs.Ledgers;

namespace Solver.Api.Dispatch;

/// <summary>Hands what the store keeps to the rules of dispatching. Neither knows the other.</summary>
internal static class StoredLogs
{
    public static InputRecord ToRecord(this StoredLog stored, DispatchRules rules)
    {
        var release11State = stored.Release11State is { } state ? TextOf(state) : null;
        return new(rules, release11State, stored.Events.Select(TextOf));
    }

    private static StoredText TextOf(StoredJson stored) => new(stored.Json, stored.RecordedAt);
}
