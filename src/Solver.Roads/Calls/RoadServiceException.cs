using Solver.Core.Messages;

namespace Solver.Roads.Calls;

/// <summary>A router or a geocoder has failed. The message names it, and holds no key.</summary>
public sealed class RoadServiceException : Exception
{
    public RoadServiceException(Message why)
        : base(why.Text)
    {
        why.AttachTo(this);
    }
}
