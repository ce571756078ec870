using Solver.Api.Contracts;
using Solver.Core.Batches;
using Solver.Core.Formats;
using Solver.Core.Problems;

namespace Solver.Cli.Client;

/// <summary>One local input, and what this side knows of it.</summary>
internal sealed class SubmittedInput(SourceFile file)
{
    private readonly string _outputName = OutputNames.For(file.Name);

    public SourceFile File => file;

    /// <summary>The score of the tour in its output file, once this run has written or checked that.</summary>
    public Score? SavedScore { get; set; }

    /// <summary>Why it is given up: it cannot be read, or the job holds another file of its name.</summary>
    public string? ReadError { get; set; } = file.Refusal?.Message;

    /// <summary>Why the service's best tour is not in its output file.</summary>
    public string? SaveError { get; set; }

    /// <summary>Its entry in the job, once its upload has begun.</summary>
    public InputView? In(JobView? job) =>
        ReadError is null ? job?.Inputs.FirstOrDefault(view => view.OutputName == _outputName) : null;

    /// <summary>Whether the job still lacks it, in whole or in part.</summary>
    public bool IsMissingFrom(JobView? job) =>
        ReadError is null && In(job) is null or { Customers: null, ErrorLine: null };

    /// <summary>Whether no tour of it came, although nothing is known to be wrong with it.</summary>
    public bool WasNeverReached(JobView? job) =>
        job is not null && SavedScore is null && (ReadError ?? SaveError) is null
        && In(job)?.Error?.Contains(": no tour: ", StringComparison.Ordinal) is null or true;

    /// <summary>How it stands for the user, to whom only a tour on disk counts.</summary>
    public InputStatus StatusIn(JobView? job)
    {
        var status = (In(job)?.ToStatus() ?? new InputStatus(file.Name)).WithBest(SavedScore);
        return (ReadError ?? SaveError) is { } error
            ? status with { State = InputState.Failed, Error = error }
            : status;
    }
}
