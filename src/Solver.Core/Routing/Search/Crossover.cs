using Solver.Core.Routing.Search.Model;

namespace Solver.Core.Routing.Search;

/// <summary>
/// Joins two plans by partition crossover. Vehicles that have a task in common, one in each plan, form groups that
/// share no task with the others. Each group can therefore take its routes from either plan.
/// </summary>
internal static class Crossover
{
    /// <param name="one">One plan.</param>
    /// <param name="other">The other.</param>
    /// <param name="ancestor">
    /// Where both began, if the work of both is to go on. A group that only one has changed then keeps that change,
    /// even for the worse. Otherwise each group takes the better routes.
    /// </param>
    /// <param name="taskCount">The problem's.</param>
    /// <param name="objective">The problem's.</param>
    public static Plan Join(Plan one, Plan other, Plan? ancestor, int taskCount, Objective objective)
    {
        bool IsUnchanged(Plan plan, IEnumerable<int> group) =>
            ancestor is not null && group.All(vehicle => plan.Routes[vehicle].HasOrderOf(ancestor.Routes[vehicle]));

        Grade GradeOf(Plan plan, IEnumerable<int> group) =>
            Grade.Of(group.Select(vehicle => plan.Routes[vehicle]), objective);

        bool TakesOther(IEnumerable<int> group) =>
            IsUnchanged(one, group)
            || (!IsUnchanged(other, group) && GradeOf(other, group).IsBetterThan(GradeOf(one, group)));

        var taken = GroupsOf(one, other, taskCount).Where(TakesOther).SelectMany(group => group);
        return one.With(taken.Select(vehicle => (vehicle, other.Routes[vehicle])));
    }

    /// <summary>The connected components, by union–find.</summary>
    private static IEnumerable<IEnumerable<int>> GroupsOf(Plan one, Plan other, int taskCount)
    {
        int[] parents = [.. Enumerable.Range(0, one.Routes.Length)];
        foreach (var (first, second) in one.VehiclesOfTasks(taskCount).Zip(other.VehiclesOfTasks(taskCount)))
        {
            if (first != TaskTerms.None && second != TaskTerms.None)
            {
                parents[RootOf(first)] = RootOf(second);
            }
        }

        return Enumerable.Range(0, parents.Length).GroupBy(RootOf);

        int RootOf(int vehicle)
        {
            while (parents[vehicle] != vehicle)
            {
                parents[vehicle] = parents[parents[vehicle]];
                vehicle = parents[vehicle];
            }

            return vehicle;
        }
    }
}
