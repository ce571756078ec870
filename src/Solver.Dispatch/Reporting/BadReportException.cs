using Solver.Core.Messages;

namespace Solver.Dispatch.Reporting;

/// <summary>A report that no log would take, however often it is sent.</summary>
public sealed class BadReportException : Exception
{
    public BadReportException(Message why)
        : base(why.Text)
    {
        why.AttachTo(this);
    }
}
