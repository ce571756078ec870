namespace Solver.Roads.Addresses;

/// <summary>Keeps what is known about addresses, as texts under keys of 64 hexadecimal digits. Thread-safe.</summary>
public interface IAddressBook
{
    /// <summary>The texts of those keys that have one.</summary>
    Task<IReadOnlyDictionary<string, string>> ReadAsync(IReadOnlyList<string> keys, CancellationToken cancellation);

    /// <summary>Sets a key's text; null removes it.</summary>
    Task WriteAsync(string key, string? text, CancellationToken cancellation);
}
