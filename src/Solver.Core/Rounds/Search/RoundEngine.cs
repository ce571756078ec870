using Solver.Core.MultiStart;
using Solver.Core.Problems;
using Solver.Core.Rounds.Exact;
using Solver.Core.Rounds.Model;
using Solver.Core.Rounds.Storage;
using Solver.Core.Running;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>Searches a round. It keeps what the round's windows imply, which is at most some megabytes.</summary>
internal sealed class RoundEngine(Round round) : MultiStartEngine<RoundKnowledge, SearchTools>(round)
{
    /// <summary>More than <see cref="Limits"/> and <see cref="Annealer"/> take for the longest round.</summary>
    private const long GuideBytes = 8_000_000;

    /// <summary>They grow with the number of legs.</summary>
    private const long GuideBytesPerLeg = 128;

    private readonly Lock _guidesLock = new();

    public RoundModel Model { get; } = new(round);

    /// <summary>What the round's own deadline and windows allow.</summary>
    public TimeLimits Limits
    {
        get
        {
            lock (_guidesLock)
            {
                return field ??= new(Model.Legs, Model.Legs.Deadline);
            }
        }
    }

    /// <summary>Its local search.</summary>
    public RoundAnnealer Annealer
    {
        get
        {
            lock (_guidesLock)
            {
                return field ??= new(round, Limits.Reach.Servable);
            }
        }
    }

    /// <summary>Whether a beam is exact at a small width, whatever the windows.</summary>
    public bool HasFewStops => Model.Trip.Customers <= WindowedBeam.FewCustomers;

    /// <summary>Whether the windows leave a beam few ways on from each stop.</summary>
    public bool HasTightWindows => Limits.MeanSuccessors <= WindowedBeam.MostSuccessors;

    public override MemoryCosts Costs { get; } = CostsOf(round.Size);

    public override long Bytes { get; } =
        ((long)round.Times.Seconds.Length * sizeof(int)) + (GuideBytesPerLeg * round.Jobs.Count * round.Jobs.Count);

    /// <summary>A round's tables are held twice while they are packed or unpacked.</summary>
    public static MemoryCosts CostsOf(ProblemSize size) =>
        new(FixedBytes: (2 * sizeof(int) * size.Cells) + GuideBytes, BytesPerThread: 0);

    public override byte[] OrderOf(ISolution solution) => Model.OrderOf(solution);

    public override Repertoire<SearchTools> RepertoireFor(RoundKnowledge knowledge, SearchRequest request) =>
        new RoundRepertoire(new(this, knowledge, request.Share));

    /// <summary>Once the time is proven, one narrow beam often settles the driving.</summary>
    public override bool CanCompleteProof(byte[] saved)
    {
        var knowledge = Open(saved);
        if (!knowledge.IsTimeProven)
        {
            return false;
        }

        var best = knowledge.BestScore!.Value;
        var stops = Model.Trip.Stops;
        var beam = DrivingBeamStrategy.BeamAgainst(best, Model.Legs, Budget.Unlimited);
        beam.Run(width: WindowedBeam.QuickProofSteps / (stops * stops));
        return beam.Bound == best.Driving;
    }

    protected override RoundKnowledge Read(byte[]? saved)
    {
        var knowledge = saved is null ? new(Model.Trip.Stops) : RoundKnowledgeFormat.Read(saved);
        if (knowledge is { BestTime: not null, BestDriving: null })
        {
            // Release 1.1 kept no driving.
            knowledge.BestDriving = new Timetable(Model.Legs, knowledge.BestOrder).Driving;
        }

        return knowledge;
    }
}
