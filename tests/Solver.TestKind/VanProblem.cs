using Solver.Core.Problems;

namespace Solver.TestKind;

/// <summary>Stops along one street, to be shared among three vans that each take four.</summary>
/// <param name="positions">Each stop's seconds from the depot.</param>
internal sealed class VanProblem(int[] positions) : Problem
{
    public const int Vans = 3;
    public const int Capacity = 4;

    public int[] Positions => positions;

    public override ProblemKind Kind => VanKind.Instance;

    public override ProblemSize Size => new(positions.Length);

    public override string? FindFault(ISolution solution)
    {
        var routes = ((VanPlan)solution).Routes;
        if (routes.Length != Vans || routes.Any(route => route.Length > Capacity))
        {
            return $"it does not fit into {Vans} vans";
        }

        var served = routes.SelectMany(route => route).Order();
        return served.SequenceEqual(positions.Order()) ? null : "it does not serve each stop once";
    }

    public override byte[] Pack() => VanKind.Pack([positions]);

    internal override byte[] Pack(ISolution solution) => VanKind.Pack(((VanPlan)solution).Routes);

    internal override Engine CreateEngine() => new VanEngine(this);
}
