using Solver.Core.Cities;

namespace Solver.Core.Passes;

public sealed partial class LearntState
{
    /// <summary><see cref="FromSolution"/> for a city.</summary>
    public static LearntState FromTour(City city, Tour tour) => FromSolution(city, tour);
}
