using Solver.Core.Problems;
using Solver.Core.Running;

namespace Solver.Core.MultiStart;

/// <summary>The methods by which one pass searches one kind of problem.</summary>
/// <typeparam name="TTools">What each thread works with.</typeparam>
internal abstract class Repertoire<TTools>
    where TTools : SearchTools
{
    /// <summary>The first wins ties, and runs when no other can.</summary>
    public abstract Strategy<TTools>[] Strategies { get; }

    /// <summary>The nodes of the network that a start works on, with which the time to set one up grows.</summary>
    public abstract int Nodes { get; }

    /// <summary>Whether a quick proof can be counted on.</summary>
    public virtual bool IsProofNearlySure => false;

    /// <summary>How many orders are in contention for the best, as a factor of the input's promise.</summary>
    public virtual double Contention => 1;

    /// <summary>The promise that the input keeps however its search goes, for work that is still owed.</summary>
    public virtual double LeastPromise => 0;

    /// <summary>The tools of one thread, given its part of the budget.</summary>
    public abstract TTools CreateTools(Budget budget);

    /// <inheritdoc cref="MultiStartEngine{TKnowledge, TTools}.OrderOf"/>
    public abstract byte[] OrderOf(ISolution solution);

    /// <summary>The solution that keeps to an order which was found earlier.</summary>
    public abstract ISolution Drive(byte[] order, TTools tools);

    /// <summary>Finds the first solution and the first bound.</summary>
    /// <param name="team">The threads.</param>
    /// <param name="tools">By member of the team.</param>
    /// <param name="take">Is given each finding, on any of the threads.</param>
    public abstract void Open(ThreadTeam team, TTools[] tools, Action<Finding> take);

    /// <summary>Does what the strategies need done before their first start.</summary>
    /// <returns>False if the pass should end now, since those beside it wait for what it has done.</returns>
    public virtual bool Prepare(ThreadTeam team, TTools[] tools) => true;

    /// <summary>The greatest width that the request's memory allows, if that many starts run at once.</summary>
    public abstract long WidestStart(SearchRequest request, int startsAtOnce);
}
