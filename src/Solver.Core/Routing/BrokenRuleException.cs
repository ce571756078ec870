using Solver.Core.Messages;

namespace Solver.Core.Routing;

/// <summary>An input breaks a rule. To callers of the library it is an <see cref="ArgumentException"/>.</summary>
internal sealed class BrokenRuleException : ArgumentException
{
    public BrokenRuleException(string path, Message cause)
        : base(cause.At(path).Text)
    {
        Rule = new BrokenRule(path, cause);
        Rule.Message.AttachTo(this);
    }

    public BrokenRule Rule { get; }
}
