using Solver.Core.Problems;

namespace Solver.Core.MultiStart;

/// <summary>
/// An engine for problems whose solution is one order of the customers. It starts several strategies again and again,
/// each time wider. A kind brings the strategies, and whatever else it learns.
/// </summary>
/// <typeparam name="TKnowledge">What its passes learn.</typeparam>
/// <typeparam name="TTools">What each of its threads works with.</typeparam>
internal abstract class MultiStartEngine<TKnowledge, TTools>(Problem problem) : Engine
    where TKnowledge : Knowledge
    where TTools : SearchTools
{
    public sealed override SavedSearch Search(byte[]? saved, SearchRequest request)
    {
        var knowledge = Open(saved);
        var repertoire = RepertoireFor(knowledge, request);
        new MultiStartSearch<TTools>(repertoire, knowledge, request).Run();
        knowledge.Promise = Prospects.Of(repertoire, knowledge);
        return knowledge.Save();
    }

    public sealed override SavedSearch Resume(byte[]? saved, ISolution? kept)
    {
        var knowledge = Open(saved);
        if (kept?.Score == knowledge.BestScore)
        {
            return knowledge.Save();
        }

        if (knowledge.BestScore < (kept?.Score ?? Score.Worst))
        {
            knowledge.UndrivenOrder = knowledge.BestOrder;
        }

        knowledge.SetBest(kept?.Score, kept is null ? [] : OrderOf(kept));
        knowledge.SpentAtBest = knowledge.Spent;
        knowledge.StartsAtBest = 0;
        knowledge.RaiseBound(default);
        return knowledge.Save();
    }

    /// <summary>The customers in the order in which a solution first visits them.</summary>
    public abstract byte[] OrderOf(ISolution solution);

    /// <summary>The methods of one pass.</summary>
    public abstract Repertoire<TTools> RepertoireFor(TKnowledge knowledge, SearchRequest request);

    /// <summary>A saved search in the form that a pass changes.</summary>
    public TKnowledge Open(byte[]? saved)
    {
        var knowledge = Read(saved);
        knowledge.Fingerprint = problem.Fingerprint;
        return knowledge;
    }

    /// <summary>Reads a saved search, or begins one.</summary>
    protected abstract TKnowledge Read(byte[]? saved);
}
