using Solver.Core.Messages;

namespace Solver.Core.Fleets.Checking.LeftOut;

/// <summary>Why no vehicle can serve a job or a shipment alone.</summary>
/// <param name="Reason">One of <see cref="FleetLeftOutReasons"/>.</param>
/// <param name="HoldsForEveryRoute">Whether none can with other tasks either.</param>
internal sealed record LastingReason(Message Reason, bool HoldsForEveryRoute);
