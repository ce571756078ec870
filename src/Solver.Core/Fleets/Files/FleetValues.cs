using Solver.Core.Messages;
using Solver.Core.Routing;
using Solver.Core.Routing.Json;

namespace Solver.Core.Fleets.Files;

/// <summary>The values that stand in several places of a fleet's files.</summary>
internal static class FleetValues
{
    /// <summary>A load in each dimension; empty if the key is absent.</summary>
    public static long[] Amounts(this JsonPart owner, string key) =>
        [.. (owner[key]?.Items ?? []).Select(amount => amount.WholeNumber())];

    public static uint[] Skills(this JsonPart owner) => [.. (owner["skills"]?.Items ?? []).Select(SkillOf)];

    /// <summary>The <c>type</c> of a step.</summary>
    public static StepType StepType(this JsonPart step) =>
        StepWords.TypeOf(step.Required("type").String())
        ?? throw step.Required("type").Mismatch(
            new Message("fleet.wantsStepType", "start, job, pickup, delivery, break or end"));

    public static Objective Objective(this JsonPart objective) => objective.String() switch
    {
        "cost" => Routing.Objective.Cost,
        "return" => Routing.Objective.Return,
        _ => throw objective.Mismatch(new Message("fleet.wantsObjective", "\"cost\" or \"return\"")),
    };

    public static string Word(this Objective objective) => objective == Routing.Objective.Cost ? "cost" : "return";

    private static uint SkillOf(JsonPart skill) => skill.Id() is <= uint.MaxValue and var number
        ? (uint)number
        : throw skill.Mismatch(new Message("fleet.wantsSkill", $"a whole number from 0 to {uint.MaxValue}"));
}
