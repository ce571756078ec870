namespace Solver.Core.MultiStart;

/// <summary>Customers in the order of their visits, and the time at which that order ends.</summary>
internal sealed record TimedOrder(byte[] Customers, int Time);
