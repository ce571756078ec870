namespace Solver.Core.Passes;

/// <summary>
/// The tuning values of passes, whatever their engine.
/// </summary>
internal static class PassParameters
{
    /// <summary>Sharing a deadline among inputs.</summary>
    public static class Sharing
    {
        /// <summary>Long enough to set up the largest problem, and to dwarf the cost of a message.</summary>
        public const double ShortestPassSeconds = 1;

        /// <summary>A lost pass then costs little, and a new job soon gets its turn.</summary>
        public const double LongestPassSeconds = 30;
    }
}
