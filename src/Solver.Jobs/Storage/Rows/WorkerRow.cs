using System.ComponentModel.DataAnnotations.Schema;
using Solver.Core.Messages;

namespace Solver.Jobs.Storage.Rows;

/// <summary>One run of a worker process.</summary>
public sealed class WorkerRow
{
    /// <summary>A worker whose heartbeat has stopped for this long is taken for dead.</summary>
    public static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(6);

    public Guid Id { get; init; }

    /// <summary>Its machine and process, for people to read.</summary>
    public required string Name { get; init; }

    /// <summary>Null for version 1.0, which does not say.</summary>
    public string? Version { get; init; }

    /// <summary>Each <see cref="ProblemFormat"/> that it reads, as text; null before version 1.2.</summary>
    public string[]? Formats { get; init; }

    public int Threads { get; init; }

    public long MemoryBytes { get; init; }

    /// <summary>
    /// Whether it would take up a pass. Of version 1.0 that holds only while a message would reach it.
    /// </summary>
    public bool Listening { get; set; }

    /// <summary>Its last heartbeat, on the database's clock.</summary>
    public DateTime SeenAt { get; set; }

    /// <summary>Why it is set aside, or null while it is healthy.</summary>
    public string? Trouble { get; set; }

    /// <summary>The other column of <see cref="TroubleMessage"/>; see <see cref="StoredMessage"/>.</summary>
    public string? TroubleJson { get; private set; }

    /// <summary><see cref="Trouble"/> with its code and arguments.</summary>
    [NotMapped]
    public Message? TroubleMessage
    {
        get => StoredMessage.Unpack(Trouble, TroubleJson);
        set
        {
            Trouble = value?.Text;
            TroubleJson = StoredMessage.Pack(value);
        }
    }

    /// <summary>
    /// It is set aside for inputs of at least this many <see cref="Core.Problems.ProblemSize.Cells"/>, and still serves
    /// smaller ones.
    /// </summary>
    public long TroubleFromCrossings { get; set; }

    /// <summary>It is set aside, but may try again, to show whether its trouble has passed.</summary>
    public bool OnTrial { get; set; }

    /// <summary>The same as <see cref="Formats"/>, for a worker of any version.</summary>
    public IEnumerable<string> ReadableFormats() => Formats ?? EarlierRows.FormatsOfWorker(Version);

    public bool Reads(ProblemFormat format) => ReadableFormats().Contains(format.ToString());

    /// <summary>Whether it reads some format of a kind.</summary>
    public bool Reads(string kind) =>
        ReadableFormats().Any(format => format.StartsWith($"{kind}/", StringComparison.Ordinal));

    public bool IsLive(DateTime now) => now - SeenAt < LongestSilence;

    public bool IsSetAsideFor(long crossings) => Trouble is not null && crossings >= TroubleFromCrossings;

    internal bool Takes(ProblemFormat format, long cells) =>
        Listening && Reads(format) && (OnTrial || !IsSetAsideFor(cells));
}
