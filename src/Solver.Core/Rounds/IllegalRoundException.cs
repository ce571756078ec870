using Solver.Core.Messages;

namespace Solver.Core.Rounds;

/// <summary>A round breaks a rule. To callers of the library it is an <see cref="ArgumentException"/>.</summary>
internal sealed class IllegalRoundException : ArgumentException
{
    public IllegalRoundException(string path, Message cause)
        : base(cause.At(path).Text)
    {
        Rule = new BrokenRule(path, cause);
        Rule.Message.AttachTo(this);
    }

    public BrokenRule Rule { get; }
}
