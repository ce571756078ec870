using Solver.Core.Routing.Search.Model;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// Draws the order in which pending tasks are inserted: at random, or the hardest first in some sense.
/// </summary>
internal sealed class InsertionOrder
{
    /// <summary>Each is a key by task, the least first, and stands here as often as it is to be drawn.</summary>
    private readonly float[]?[] _rules;

    private readonly float[]? _byPriority;

    public InsertionOrder(RoutingModel model)
    {
        var tasks = Enumerable.Range(0, model.TaskCount);
        float[] KeysOf(Func<int, double> keyOf) => [.. tasks.Select(task => (float)keyOf(task))];
        double AmountOf(int task) => model.Amounts.TightestOf(task).FromStart + model.Amounts.TightestOf(task).TakenOn;
        Windows WindowsOf(int task) => model.Stops[task].Windows;

        var remoteness = model.Geography.Remoteness;
        var windowShare = model.HasWindows ? Recreate.ByEachOfWindows : 0;
        _rules =
        [
            .. Enumerable.Repeat<float[]?>(null, Recreate.AtRandom),
            .. Enumerable.Repeat(KeysOf(task => -AmountOf(task)), Recreate.LargestFirst),
            .. Enumerable.Repeat(KeysOf(task => -remoteness[task]), Recreate.FarthestFirst),
            .. Enumerable.Repeat(KeysOf(task => remoteness[task]), Recreate.NearestFirst),
            .. Enumerable.Repeat(KeysOf(task => WindowsOf(task).Closes - WindowsOf(task).Opens), windowShare),
            .. Enumerable.Repeat(KeysOf(task => WindowsOf(task).Closes), windowShare),
            .. Enumerable.Repeat(KeysOf(task => -WindowsOf(task).Opens), windowShare),
        ];
        var hasPriorities = model.Problem.Tasks.Any(task => task.Priority > 0);
        _byPriority = hasPriorities ? KeysOf(task => -model.Problem.Tasks[task].Priority) : null;
    }

    /// <param name="tasks">Jobs and pickups.</param>
    /// <param name="dice">Draws the rule, and breaks its ties.</param>
    /// <param name="putsPriorityFirst">Whether the rule only orders those of the same priority.</param>
    public void Arrange(Span<int> tasks, Dice dice, bool putsPriorityFirst)
    {
        dice.Shuffle(tasks);
        Sort(tasks, _rules[dice.Below(_rules.Length)]);
        Sort(tasks, putsPriorityFirst ? _byPriority : null);
    }

    /// <summary>An insertion sort, which is stable and quick for a dozen.</summary>
    private static void Sort(Span<int> tasks, float[]? keys)
    {
        for (var sorted = 1; keys is not null && sorted < tasks.Length; sorted++)
        {
            var task = tasks[sorted];
            var index = sorted;
            for (; index > 0 && keys[tasks[index - 1]] > keys[task]; index--)
            {
                tasks[index] = tasks[index - 1];
            }

            tasks[index] = task;
        }
    }
}
