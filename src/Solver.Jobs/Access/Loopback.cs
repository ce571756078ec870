using System.Net;

namespace Solver.Jobs.Access;

public static class Loopback
{
    /// <summary>Whether a host, as a URL spells it, can only mean this machine. It asks no name server.</summary>
    public static bool IsNamedBy(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
}
