namespace Solver.Core.Routing.Search.Model;

/// <summary>What the tasks load and unload, by task and then by dimension.</summary>
internal sealed class Amounts
{
    public Amounts(RoutingProblem problem)
    {
        Dimensions = problem.Dimensions;
        FromStart = new(problem.Tasks.Count * Dimensions);
        TakenOn = new(FromStart.Length);
        Change = new(FromStart.Length);
        var totals = new double[Dimensions];
        foreach (var (task, given) in problem.Tasks.Index())
        {
            for (var dimension = 0; dimension < Dimensions; dimension++)
            {
                var cell = (task * Dimensions) + dimension;
                var putDown = given.Delivery.ElementAtOrDefault(dimension);
                TakenOn[cell] = given.Pickup.ElementAtOrDefault(dimension);
                FromStart[cell] = given.Type == StepType.Job ? putDown : 0;
                Change[cell] = TakenOn[cell] - putDown;
                totals[dimension] += FromStart[cell] + TakenOn[cell];
                CanRise |= TakenOn[cell] > 0;
            }
        }

        double ShareOfCapacity(int dimension) =>
            totals[dimension] / (1 + problem.Vehicles.Sum(vehicle => (double)vehicle.Capacity[dimension]));
        Tightest = Enumerable.Range(0, Dimensions).OrderByDescending(ShareOfCapacity).FirstOrDefault();
    }

    public int Dimensions { get; }

    /// <summary>What a job has aboard from the vehicle's start.</summary>
    public Column<long> FromStart { get; }

    /// <summary>What a job or a pickup takes on.</summary>
    public Column<long> TakenOn { get; }

    /// <summary>By how much the load rises at a task.</summary>
    public Column<long> Change { get; }

    /// <summary>Whether anything is taken on. If not, a route is fullest at its start.</summary>
    public bool CanRise { get; }

    /// <summary>The dimension in which the tasks need the greatest share of the fleet's capacity.</summary>
    public int Tightest { get; }

    /// <summary>A task's <see cref="FromStart"/> and <see cref="TakenOn"/> in the tightest dimension.</summary>
    public (long FromStart, long TakenOn) TightestOf(int task) =>
        Dimensions == 0 ? (0, 0) : (FromStart[(task * Dimensions) + Tightest], TakenOn[(task * Dimensions) + Tightest]);
}
