namespace Solver.Core.Rounds;

/// <summary>A round breaks a rule. To callers of the library it is an <see cref="ArgumentException"/>.</summary>
internal sealed class IllegalRoundException(BrokenRule rule) : ArgumentException(rule.ToString())
{
    public IllegalRoundException(string path, string cause)
        : this(new BrokenRule(path, cause))
    {
    }

    public BrokenRule Rule => rule;
}
