using Solver.Core.Messages;

namespace Solver.Days.Standings;

/// <summary>Why an order has no van, where the search is not the cause.</summary>
internal static class Reasons
{
    public static Message TakenOff(string van) => new("day.takenOff", $"it was taken off {van}");

    public static Message VanOutOfService(string van) => new("day.vanOut", $"{van} is out of service");

    public static Message Waits(string site) => new("day.waits", $"its goods wait at {site}");
}
