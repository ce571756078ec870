namespace Solver.Jobs.Storage.Rows;

/// <summary>An entry of the address book: what a geocoder has answered about a place, or a user decided.</summary>
internal sealed class AddressRow
{
    /// <summary>A SHA-256 of the question, in hexadecimal.</summary>
    public required string Key { get; init; }

    /// <summary>JSON.</summary>
    public required string Text { get; init; }
}
