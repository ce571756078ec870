namespace Solver.Core.Rounds;

/// <summary>What a courier needs at a door. It is text for people, and never changes a solution.</summary>
/// <param name="Address">Where to go.</param>
/// <param name="Phone">Whom to call.</param>
/// <param name="Note">What else to know.</param>
public sealed record Contact(string? Address = null, string? Phone = null, string? Note = null)
{
    /// <summary>Nothing is known.</summary>
    public static Contact None { get; } = new();
}
