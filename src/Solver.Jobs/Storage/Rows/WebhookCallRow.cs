namespace Solver.Jobs.Storage.Rows;

/// <summary>An event that the webhook's receiver has not accepted yet. The row is deleted once it has.</summary>
internal sealed class WebhookCallRow
{
    public Guid Id { get; init; }

    public required string Type { get; init; }

    /// <summary>The JSON that every attempt sends.</summary>
    public required string Body { get; init; }

    public DateTime CreatedAt { get; init; }

    /// <summary>How many attempts have begun.</summary>
    public int Attempts { get; set; }

    /// <summary>When the next attempt may begin; null once the call is given up.</summary>
    public DateTime? DueAt { get; set; }

    /// <summary>Why the last attempt that ended has failed.</summary>
    public string? Error { get; set; }
}
