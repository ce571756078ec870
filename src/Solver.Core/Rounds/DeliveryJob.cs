namespace Solver.Core.Rounds;

/// <summary>One customer of a round: VROOM's job.</summary>
/// <param name="Id">Names it in the solution.</param>
/// <param name="Place">Where it is.</param>
public sealed record DeliveryJob(ulong Id, Place Place)
{
    /// <summary>The seconds that the courier spends there.</summary>
    public long Service { get; init; }

    /// <summary>Service must begin inside one of these; with none, at any time. An early courier waits.</summary>
    public IReadOnlyList<TimeWindow> Windows { get; init; } = [];

    /// <summary>Is handed on to the solution.</summary>
    public string? Description { get; init; }

    /// <summary>Is shown to the courier.</summary>
    public Contact Contact { get; init; } = Contact.None;
}
