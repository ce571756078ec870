using System.ComponentModel.DataAnnotations.Schema;
using Solver.Core.Messages;
using Solver.Core.Passes;

namespace Solver.Jobs.Storage.Rows;

/// <summary>A set of inputs with one deadline. Every moment in the store is UTC.</summary>
public sealed class JobRow
{
    public Guid Id { get; internal init; }

    /// <summary>Every change needs a <see cref="JobStateRow"/>; see <see cref="SolverDb.Enter"/>.</summary>
    public JobState State { get; internal set; }

    /// <summary>How many <see cref="JobStateRow"/>s it has.</summary>
    public int StateChanges { get; internal set; }

    public DateTime CreatedAt { get; internal init; }

    public DateTime Deadline { get; internal set; }

    /// <summary>Set exactly while the job is finished or cancelled. No tour is stored meanwhile.</summary>
    public DateTime? EndedAt { get; internal set; }

    public double? GapPercent { get; internal set; }

    public double? PatienceSeconds { get; internal set; }

    public StoppingRules StoppingRules => new()
    {
        GapPercent = GapPercent,
        Patience = PatienceSeconds is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
    };

    public string? IdempotencyKey { get; internal init; }

    public string? Name { get; internal init; }

    /// <summary>Whether it serves one request or one day, and goes with that. No webhook hears of such a job.</summary>
    public bool IsTransient { get; internal init; }

    /// <summary>The request that may add inputs, while there is one.</summary>
    public Guid? UploadId { get; internal set; }

    /// <summary>When that request last showed that its process lives.</summary>
    public DateTime UploadSeenAt { get; internal set; }

    /// <summary>Why the upload stopped short, if it did.</summary>
    public string? UploadError { get; private set; }

    /// <summary>The other column of <see cref="UploadErrorMessage"/>; see <see cref="StoredMessage"/>.</summary>
    public string? UploadErrorJson { get; private set; }

    /// <summary><see cref="UploadError"/> with its code and arguments.</summary>
    [NotMapped]
    public Message? UploadErrorMessage
    {
        get => StoredMessage.Unpack(UploadError, UploadErrorJson);
        internal set
        {
            UploadError = value?.Text;
            UploadErrorJson = StoredMessage.Pack(value);
        }
    }

    /// <summary>The submitting request's W3C trace context, the parent of every pass.</summary>
    public string? TraceParent { get; internal init; }

    public List<InputRow> Inputs { get; } = [];

    public List<JobLabelRow> Labels { get; internal init; } = [];
}
