namespace Solver.Core.Cities.Legs;

/// <summary>The Floyd–Warshall algorithm on the legs between stops.</summary>
internal static class ShortestChains
{
    /// <summary>Lowers each leg to its shortest chain of legs.</summary>
    /// <param name="seconds">By stop and stop.</param>
    /// <param name="secondsAt">What a chain pays for passing a stop.</param>
    public static void Shorten(int[,] seconds, Func<int, int> secondsAt)
    {
        var stops = seconds.GetLength(0);
        for (var via = 0; via < stops; via++)
        {
            var secondsAtVia = secondsAt(via);
            for (var from = 0; from < stops; from++)
            {
                for (var to = 0; to < stops; to++)
                {
                    var chain = (long)seconds[from, via] + secondsAtVia + seconds[via, to];
                    seconds[from, to] = (int)Math.Min(seconds[from, to], chain);
                }
            }
        }
    }
}
