using Solver.Core.Problems;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;

namespace Solver.Core.Fleets.Search;

/// <summary>All that passes have learnt about one fleet. It can be merged without the fleet at hand.</summary>
/// <param name="Tasks">How many the fleet has.</param>
/// <param name="Fingerprint">See <see cref="Problem.Fingerprint"/>.</param>
/// <param name="Objective">The fleet's.</param>
internal sealed record FleetKnowledge(int Tasks, ulong Fingerprint, Objective Objective)
{
    /// <summary>Where the annealing stands; null before the first plan.</summary>
    public Plan? Current { get; set; }

    /// <summary>Null before the first plan.</summary>
    public Plan? Best { get; set; }

    public Cooling Cooling { get; set; }

    /// <summary>Which of several passes may change what.</summary>
    public Shares Shares { get; set; } = Shares.None;

    /// <summary>That of the best solution that has been handed in.</summary>
    public Score? Score { get; set; }

    /// <summary>
    /// That of the last plan that was made into a solution. A merge may have given a better one since.
    /// </summary>
    public Grade Reported { get; set; } = Grade.Worst;

    /// <summary>Whether the best plan is known to be optimal.</summary>
    public bool IsProven { get; set; }

    /// <summary>See <see cref="SavedSearch.SpentSeconds"/>.</summary>
    public double Spent { get; set; }

    public double SpentAtBest { get; set; }

    /// <summary>The time for which passes have run, not summed over their threads.</summary>
    public double WallSeconds { get; set; }

    /// <summary>How many cycles from hot have ended at the best grade.</summary>
    public int CyclesAtBest { get; set; }

    public Grade BestGrade => Best?.GradeBy(Objective) ?? Grade.Worst;

    /// <summary>Takes a plan as the best, if it is better.</summary>
    public void Offer(Plan plan)
    {
        if (plan.GradeBy(Objective).IsBetterThan(BestGrade))
        {
            Best = plan;
            SpentAtBest = Spent;
            CyclesAtBest = 0;
        }
    }

    public SavedSearch Save()
    {
        var isProofHandedIn = IsProven && !BestGrade.IsBetterThan(Reported);
        return new(FleetKnowledgeFormat.Write(this), Tasks, Fingerprint)
        {
            BestScore = Score,
            BoundOnTime = isProofHandedIn ? Score?.Time : null,
            Promise = 1.0 / Math.Max(1, CyclesAtBest),
            SpentSeconds = Spent,
            SecondsSinceGain = Spent - SpentAtBest,
            StartsAtBest = CyclesAtBest,
        };
    }
}
