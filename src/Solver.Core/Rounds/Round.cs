using System.Security.Cryptography;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;
using Solver.Core.Rounds.Search;
using Solver.Core.Rounds.Storage;

namespace Solver.Core.Rounds;

/// <summary>
/// One courier's deliveries, on travel times that change through the day. Always legal, and never changes. The best
/// solution serves the most jobs, then returns earliest, and then drives least.
/// </summary>
/// <example>
/// <code>
/// var round = new Round(
///     new Courier(1, Start: new(0), End: new(0)),
///     [new DeliveryJob(7, new(1)) { Service = 300 }],
///     [new TrafficPeriod(0, new[,] { { 0, 600 }, { 540, 0 } })]);
/// </code>
/// </example>
public sealed class Round : Problem
{
    /// <summary>The name of its kind of problem, in the store and the API.</summary>
    public const string KindName = "round";

    /// <summary>Makes a round. It copies what it needs.</summary>
    /// <param name="courier">Who drives it.</param>
    /// <param name="jobs">1 to 250, each with an id of its own.</param>
    /// <param name="periods">1 to 300, in ascending order.</param>
    /// <exception cref="ArgumentException">
    /// The round breaks a rule; the message says where, as a path in its JSON form.
    /// </exception>
    public Round(Courier courier, IEnumerable<DeliveryJob> jobs, IReadOnlyList<TrafficPeriod> periods)
        : this(courier, jobs, all =>
            TravelTimes.Gather(courier, all, periods.Count, period => periods[period], TravelTimes.PeriodPath))
    {
    }

    /// <summary>The travel times are asked for once the rest is known to be legal.</summary>
    internal Round(Courier courier, IEnumerable<DeliveryJob> jobs, Func<IReadOnlyList<DeliveryJob>, TravelTimes> times)
    {
        Courier = courier;
        Jobs = [.. jobs.Select(job => job with { Windows = [.. job.Windows] })];
        RoundRules.Check(Courier, Jobs);
        Times = times(Jobs);
    }

    /// <summary>Who drives it.</summary>
    public Courier Courier { get; }

    /// <summary>The jobs, in the input's order.</summary>
    public IReadOnlyList<DeliveryJob> Jobs { get; }

    /// <summary>Whether its travel times are guesses, as from straight lines. Pages and sheets then say so.</summary>
    public bool IsEstimated { get; init; }

    /// <inheritdoc/>
    public override ProblemKind Kind => RoundKind.Instance;

    /// <inheritdoc/>
    public override ProblemSize Size => new(Jobs.Count) { Periods = Times.Starts.Length };

    internal TravelTimes Times { get; }

    /// <summary>Whether it is <see cref="Rest"/> of another round.</summary>
    private bool IsRest { get; init; }

    /// <inheritdoc/>
    public override string? FindFault(ISolution solution) => solution is RoundSolution route
        ? RoundReplay.FindFault(this, route)?.ToString()
        : "it is no solution of a round";

    /// <inheritdoc/>
    public override IEnumerable<string> Explain(ISolution solution) =>
        RoundExplanation.Lines(this, (RoundSolution)solution);

    /// <summary>Whether a legal solution lacks its reasons or its latest departure, or has others.</summary>
    public override bool IsOutdated(ISolution solution)
    {
        var stated = (RoundSolution)solution;
        var fresh = (RoundSolution)Restate(solution);
        var statedReasons = stated.Unassigned.Select(job => job.Reason);
        var freshReasons = fresh.Unassigned.Select(job => job.Reason);
        return stated.LatestDeparture != fresh.LatestDeparture || !statedReasons.SequenceEqual(freshReasons);
    }

    /// <inheritdoc/>
    public override ISolution Restate(ISolution solution)
    {
        var model = CreateModel();
        return model.Drive(model.OrderOf(solution));
    }

    /// <inheritdoc/>
    public override byte[] Pack() =>
        IsRest ? throw new InvalidOperationException("The rest of a round is never stored.") : PackedRound.Pack(this);

    /// <summary>
    /// Some of its jobs, from one of its places and another time. Copying or hashing the travel times would take longer
    /// than a short search. So it shares them, has a random hash, and cannot be stored.
    /// </summary>
    internal Round Rest(Courier courier, IEnumerable<DeliveryJob> jobs) =>
        new(courier, jobs, _ => Times) { IsRest = true };

    internal override byte[] Pack(ISolution solution) => PackedRoundSolution.Pack((RoundSolution)solution);

    internal override Engine CreateEngine() => new RoundEngine(this);

    internal RoundModel CreateModel() => new(this);

    private protected override byte[] ComputeHash() =>
        IsRest ? RandomNumberGenerator.GetBytes(SHA256.HashSizeInBytes) : base.ComputeHash();
}
