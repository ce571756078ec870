namespace Solver.Jobs.Storage.Rows;

/// <summary>A word that a job was submitted with, by which it can be found.</summary>
public sealed class JobLabelRow
{
    public Guid JobId { get; internal init; }

    public string Text { get; internal init; } = "";
}
