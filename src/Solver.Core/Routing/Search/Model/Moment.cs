namespace Solver.Core.Routing.Search.Model;

/// <summary>The search counts time in seconds from <see cref="RoutingProblem.Dawn"/>, in 32 bits.</summary>
internal static class Moment
{
    /// <summary>The end of a shift that has none: more than eight years on.</summary>
    public const int Horizon = 1 << 28;

    /// <summary>When that happens which cannot, and how long a leg without a way takes. Three can be added.</summary>
    public const int Never = 1 << 29;

    /// <summary>The latest moment for something that is too late at any moment.</summary>
    public const int TooLate = -1;

    /// <summary>A moment of the problem's clock on the search's.</summary>
    public static int Of(long moment, long dawn) => (int)Math.Clamp(moment - dawn, 0, Horizon);
}
