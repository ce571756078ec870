using Solver.Core.Messages;

namespace Solver.Days.Model;

/// <summary>What was asked of a day is illegal, or cannot be done as the day stands. Nothing was changed.</summary>
public sealed class DayException : Exception
{
    public DayException(Message why)
        : base(why.Text)
    {
        why.AttachTo(this);
    }
}
