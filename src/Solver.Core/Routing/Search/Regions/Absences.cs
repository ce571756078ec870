using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search.Regions;

/// <summary>The energy of leaving tasks out.</summary>
/// <remarks>
/// Serving more comes before all else. Beside that, a task's energy grows for as long as it is left out, like the
/// absence counters of Christiaens and Vanden Berghe. A task that is hard to fit so takes the place of an easier one,
/// until the one that is out fits as well.
/// </remarks>
internal sealed class Absences(Region region, BestRoutes best)
{
    /// <summary>An energy that no routes outweigh.</summary>
    private const double Overwhelming = 1e30;

    /// <summary>The worth of a job without priority, or of such a shipment.</summary>
    private readonly int _mostDropped = region.Model.HasShipments ? 2 : 1;

    /// <summary>By task.</summary>
    private readonly Column<double> _energies = new(region.Model.TaskCount);

    private double? _dropPrice;

    /// <summary>That of all the region's tasks. Once they have all been served, none is dropped again.</summary>
    private long _fullWorth;

    /// <summary>By task: the energy that it has gathered.</summary>
    public double this[int task] => _energies[task];

    /// <summary>By how much the energy falls if the worth that is served rises.</summary>
    public double ReliefOf(long gain)
    {
        var shortfall = best.Shortfall - gain;
        if (shortfall < 0 || shortfall > _mostDropped)
        {
            return shortfall < 0 ? Overwhelming : -Overwhelming;
        }

        return gain * (best.Grade.Worth < _fullWorth ? _dropPrice ?? Overwhelming : Overwhelming);
    }

    /// <summary>Begins anew with the tasks that the region has just loaded.</summary>
    /// <param name="gathered">By task: the energy that it has gathered before; null for none.</param>
    /// <param name="dropPrice">The energy of a unit of worth that is dropped, if any may be.</param>
    public void Begin(double[]? gathered, double? dropPrice)
    {
        var tasks = region.Slots.Stops.Slice(0, region.Slots.TaskCount);
        _dropPrice = dropPrice;
        _fullWorth = region.Model.WorthOf(tasks);
        foreach (var task in tasks)
        {
            _energies[task] = gathered?[task] ?? 0;
        }
    }

    /// <summary>The region's tasks that have gathered any energy.</summary>
    public (int Task, double Energy)[] ToList()
    {
        int[] tasks = [.. region.Slots.Stops.Slice(0, region.Slots.TaskCount)];
        return [.. tasks.Where(task => _energies[task] > 0).Select(task => (task, _energies[task]))];
    }

    /// <summary>
    /// Adds to those that are left out now. The more they are, the less likely it is that all can fit.
    /// </summary>
    /// <param name="energy">What a task gets that is left out alone.</param>
    public void Charge(double energy)
    {
        var count = (double)region.LeftOut.Count;
        foreach (var task in region.LeftOut)
        {
            _energies[task] += energy / (count * count);
        }
    }
}
