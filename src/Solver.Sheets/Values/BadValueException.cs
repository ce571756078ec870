using Solver.Core.Messages;

namespace Solver.Sheets.Values;

/// <summary>A cell or a setting cannot be read. Whoever knows its row and its column makes a remark of it.</summary>
internal sealed class BadValueException : FormatException
{
    public BadValueException(Message reason)
        : base(reason.Text)
    {
        reason.AttachTo(this);
    }
}
