using Microsoft.AspNetCore.Http;
using Solver.Core.Messages;

namespace Solver.Jobs;

/// <summary>Refuses a request. It reaches the caller as problem details, with its status and its message.</summary>
public class RefusalException : BadHttpRequestException
{
    public RefusalException(Message why, int statusCode)
        : base(why.Text, statusCode)
    {
        why.AttachTo(this);
    }
}
