using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;

namespace Solver.Core.Routing.Search.Annealing;

/// <summary>
/// Adds to the energy of a task for as long as it is left out, like the absence counters of Christiaens and Vanden
/// Berghe. A task that is hard to fit so takes the place of an easier one, until the one that is out fits as well.
/// </summary>
internal sealed class Absences(Region region)
{
    /// <summary>By task.</summary>
    private readonly Column<double> _energies = new(region.Model.TaskCount);

    /// <summary>By task: the energy that leaving it out adds.</summary>
    public double this[int task] => _energies[task];

    /// <summary>Begins anew with the tasks that the region has just loaded.</summary>
    public void Forget()
    {
        foreach (var task in region.Slots.Stops.Slice(0, region.Slots.TaskCount))
        {
            _energies[task] = 0;
        }
    }

    /// <summary>Shares some energy among the tasks that are left out now.</summary>
    public void Charge(double energy)
    {
        foreach (var task in region.LeftOut)
        {
            _energies[task] += energy / region.LeftOut.Count;
        }
    }
}
