using Solver.Core.Cities.Search;
using Solver.Core.Passes;
using Solver.Core.Problems;
using Solver.Core.Rounds.Model;
using Solver.Core.Rounds.Search;
using Solver.Core.Running;

namespace Solver.Core.MultiStart;

/// <summary>The methods by which one pass searches one kind of <see cref="SearchModel"/>.</summary>
internal abstract class Repertoire
{
    /// <summary>The first wins ties, and runs when no other can.</summary>
    public abstract Strategy[] Strategies { get; }

    public static Repertoire For(Workspace workspace, WorkShare share = default) => workspace.Model switch
    {
        TableModel table => new TableRepertoire(table, workspace, share),
        _ => new TravelRepertoire(workspace, share),
    };

    /// <summary>The solution that keeps to an order which was found earlier.</summary>
    public abstract ISolution Drive(byte[] order, SearchTools tools);

    /// <summary>Finds the first tour and the first bound.</summary>
    /// <param name="team">The threads.</param>
    /// <param name="tools">By member of the team.</param>
    /// <param name="take">Is given each finding, on any of the threads.</param>
    public abstract void Open(ThreadTeam team, SearchTools[] tools, Action<Finding> take);

    /// <summary>Does what the strategies need done before their first start.</summary>
    /// <returns>False if the pass should end now, since those beside it wait for what it has done.</returns>
    public virtual bool Prepare(Knowledge knowledge, ThreadTeam team, SearchTools[] tools) => true;

    /// <summary>The widest that all its beams can be at once.</summary>
    public abstract long WidestBeam(PassMemory memory);

    /// <summary>Whether a quick proof can be counted on.</summary>
    public abstract bool IsProofNearlySure(Knowledge knowledge);

    /// <summary>How many orders are in contention for the best, as a factor of the input's promise.</summary>
    public abstract double Contention(Knowledge knowledge);
}
