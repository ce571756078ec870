using System.Text.Json.Serialization;
using Solver.Jobs.Access;

namespace Solver.Api.Contracts;

/// <summary>A request for a named key.</summary>
/// <param name="Name">1 to 64 letters, digits, hyphens and underscores. No other key may have it.</param>
/// <param name="IsReadOnly">Whether the key may only look, and change nothing.</param>
// A misspelt isReadOnly must not give a key that can write.
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Disallow)]
public sealed record KeyRequest(string Name, bool IsReadOnly = false);

/// <summary>A key that has just been made.</summary>
/// <param name="Key">What the list of keys shows of it.</param>
/// <param name="Secret">What its holder sends. It is not stored, so it cannot be shown again.</param>
public sealed record MadeKey(NamedKey Key, string Secret);
