namespace Solver.Core.Routing.Search.Routes;

/// <summary>Which of a route's stops have changed since it was last found legal.</summary>
/// <param name="First">The stops before this position have not.</param>
/// <param name="Tail">Nor have so many last ones. The end is always one of them.</param>
internal readonly record struct Change(int First, int Tail)
{
    public static Change All => new(First: 1, Tail: 1);

    /// <summary>This one and another.</summary>
    public Change And(int first, int tail) => new(Math.Min(First, first), Math.Min(Tail, tail));
}
