using System.ComponentModel.DataAnnotations.Schema;
using Solver.Core.Messages;
using Solver.Core.Passes;
using Solver.Core.Problems;

namespace Solver.Jobs.Storage.Rows;

/// <summary>One file of a job. Times are seconds.</summary>
public sealed partial class InputRow
{
    public long Id { get; internal init; }

    public Guid JobId { get; internal init; }

    public JobRow Job { get; internal init; } = null!;

    /// <summary>Its place in the job, from 1.</summary>
    public int Number { get; internal init; }

    public required string Name { get; init; }

    public required string OutputName { get; init; }

    /// <summary>Whether the file arrived whole, legal or not.</summary>
    public bool Received { get; internal set; }

    /// <summary>Names its stored problem, of whatever kind.</summary>
    public string? CityHash { get; internal set; }

    /// <summary>Null in a row that an earlier release wrote; <see cref="Format"/> allows for that.</summary>
    public string? StoredKind { get; internal set; }

    /// <inheritdoc cref="StoredKind"/>
    public int? StoredFormat { get; internal set; }

    public int? Rows { get; internal set; }

    public int? Columns { get; internal set; }

    public int? Customers { get; internal set; }

    /// <summary>See <see cref="ProblemSize.Periods"/>.</summary>
    public int? Periods { get; internal set; }

    /// <summary>Why it gets no more passes: it is illegal, arrived in part, or kept failing.</summary>
    public string? Error { get; private set; }

    /// <summary>The other column of <see cref="ErrorMessage"/>; see <see cref="StoredMessage"/>.</summary>
    public string? ErrorJson { get; private set; }

    /// <summary><see cref="Error"/> with its code and arguments.</summary>
    [NotMapped]
    public Message? ErrorMessage
    {
        get => StoredMessage.Unpack(Error, ErrorJson);
        internal set
        {
            Error = value?.Text;
            ErrorJson = StoredMessage.Pack(value);
        }
    }

    public long? ErrorLine { get; internal set; }

    public long? FirstTime { get; internal set; }

    public long? BestTime { get; internal set; }

    /// <summary>The <see cref="ISolution.TimeIsCost"/> of its solutions, once it has one.</summary>
    public bool TimeIsCost { get; internal set; }

    /// <summary>
    /// How many customers its best tour leaves out. The times here are of tours that leave out that many.
    /// </summary>
    public int Unassigned { get; internal set; }

    /// <summary>Its best tour's seconds on the road, if its kind counts them.</summary>
    public long? BestDriving { get; internal set; }

    /// <summary>Its best tour's <see cref="Score.SortKey"/>.</summary>
    public string? BestSortKey { get; internal set; }

    public Score? BestScore => Score.Of(Unassigned, BestTime, BestDriving, BestSortKey);

    public long? LowerBound { get; internal set; }

    /// <summary>What its passes learnt, in the versioned form of <see cref="LearntState"/>.</summary>
    public byte[]? Learnt { get; internal set; }

    /// <summary>The learnt state's promise, kept beside it so that the scheduler need not read the state.</summary>
    public double Promise { get; internal set; } = 1;

    /// <summary>See <see cref="LearntState.SearchSinceGain"/>.</summary>
    public double SecondsSinceGain { get; internal set; }

    /// <summary>
    /// See <see cref="LearntState.StartsAtBest"/>; null until a release after 1.0 has read the state.
    /// </summary>
    public int? StartsAtBest { get; internal set; }

    /// <summary>Whether it has met its job's stopping rules.</summary>
    public bool IsGoodEnough { get; internal set; }

    public int Passes { get; internal set; }

    public double SpentSeconds { get; internal set; }

    public long Work { get; internal set; }

    /// <summary>Passes that failed on healthy workers since the last one that succeeded.</summary>
    public int Failures { get; internal set; }

    /// <summary>
    /// How often since then its passes failed or were lost, whoever was to blame. Those of one outage count once.
    /// </summary>
    public int Setbacks { get; internal set; }

    /// <summary>When the last of those was.</summary>
    public DateTime? SetbackAt { get; internal set; }

    /// <summary>The workers on which a pass failed since then.</summary>
    public Guid[]? FailedWorkers { get; internal set; }

    /// <summary>The worker that ran its last pass, and so probably still holds its workspace.</summary>
    public Guid? LastWorkerId { get; internal set; }

    /// <summary>The secret in its read-only link, while it is shared.</summary>
    public string? ShareToken { get; internal set; }

    /// <summary>When that link stops working; null for never.</summary>
    public DateTime? ShareExpiresAt { get; internal set; }

    /// <summary>The secret in its courier's link, which may also report progress, while it has one.</summary>
    public string? CourierToken { get; internal set; }

    /// <summary>When that link stops working; null for never.</summary>
    public DateTime? CourierExpiresAt { get; internal set; }

    /// <summary>What a worker must be able to read; null until the file is read.</summary>
    public ProblemFormat? Format => Customers is null ? null : EarlierRows.FormatOf(StoredKind, StoredFormat, Periods);

    /// <summary>The name of its kind of problem, likewise.</summary>
    public string? Kind => Format?.Kind;

    /// <summary>Its size, once it is read.</summary>
    public ProblemSize Size => new(Customers ?? 0, Rows, Columns) { Periods = Periods };

    /// <summary>Its lower bound as it holds for its best tour, or for a better one that was stored since.</summary>
    public long? LowerBoundBeside(Score tour) => tour == BestScore ? LowerBound
        : tour.Unassigned == Unassigned ? Optimality.WithTiesOpen(LowerBound, tour)
        : null;

    /// <summary>Takes a score that beats its best. Times that do not go with that score are dropped.</summary>
    internal void Improve(Score score)
    {
        // A better score with a greater time has won by a weightier criterion, such as the priorities that it serves.
        var isComparable = score.Unassigned == Unassigned && !(score.Time > BestTime);
        LowerBound = LowerBound > score.Time ? null : LowerBoundBeside(score);
        FirstTime = isComparable ? FirstTime ?? score.Time : score.Time;
        BestTime = score.Time;
        Unassigned = score.Unassigned;
        BestDriving = score.Driving;
        BestSortKey = score.SortKey;
        SecondsSinceGain = 0;
    }

    /// <summary>Stores a learnt state, with those of its figures that queries need.</summary>
    internal void Keep(LearntState learnt)
    {
        Learnt = learnt.ToBytes();
        Promise = learnt.Promise;
        StartsAtBest = learnt.StartsAtBest;
        SecondsSinceGain = learnt.SearchSinceGain.TotalSeconds;
        var holds = learnt.BestScore?.Unassigned == Unassigned && learnt.LowerBound <= BestTime;
        var bound = holds && (learnt.LowerBound > 0 || learnt.Proven) ? learnt.BoundOnTime : null;
        var isOfBestTour = learnt.BestScore == BestScore && learnt.BestScore?.Driving == BestDriving;
        LowerBound = isOfBestTour ? bound : Optimality.WithTiesOpen(bound, BestScore);
    }

    /// <summary>Wipes the record of its failures and setbacks.</summary>
    internal void Acquit()
    {
        Failures = 0;
        Setbacks = 0;
        SetbackAt = null;
        FailedWorkers = null;
    }
}
