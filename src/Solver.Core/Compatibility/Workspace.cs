using Solver.Core.Cities;

namespace Solver.Core.Passes;

public sealed partial class Workspace
{
    /// <summary>Begins with nothing worked out.</summary>
    public Workspace(City city)
        : this(city, city.CreateEngine())
    {
    }

    /// <summary>The problem, if it is a city.</summary>
    /// <exception cref="InvalidOperationException">It is of another kind.</exception>
    public City City => Problem as City ?? throw new InvalidOperationException("The workspace's problem is no city.");
}
