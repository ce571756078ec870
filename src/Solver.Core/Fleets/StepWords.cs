using Solver.Core.Routing;

namespace Solver.Core.Fleets;

/// <summary>What VROOM's files call each <see cref="StepType"/>.</summary>
internal static class StepWords
{
    private static readonly string[] Words = ["start", "job", "pickup", "delivery", "break", "end"];

    public static string Word(this StepType type) => Words.ElementAtOrDefault((int)type) ?? $"{type}";

    public static StepType? TypeOf(string word) => Array.IndexOf(Words, word) is >= 0 and var at ? (StepType)at : null;

    public static bool IsTask(this StepType type) => type is StepType.Job or StepType.Pickup or StepType.Delivery;
}
