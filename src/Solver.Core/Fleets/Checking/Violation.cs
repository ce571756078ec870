using Solver.Core.Messages;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Checking;

/// <summary>One way in which a solution breaks the rules.</summary>
/// <param name="Cause">VROOM's name for it where there is one, such as <c>delay</c>, and otherwise ours.</param>
/// <param name="Detail">What is wrong, and by how much.</param>
internal sealed record Violation(string Cause, Message Detail)
{
    /// <summary>The position of its route in the solution, if it is one route's.</summary>
    public int? Route { get; init; }

    /// <summary>The position of its step in that route, if it is one step's.</summary>
    public int? Step { get; init; }

    /// <summary>The vehicle, the task or both.</summary>
    public Message? Subject { get; init; }

    /// <summary>Where it is in the solution's JSON.</summary>
    public string Path
    {
        get => field ?? (Route is null ? "routes" : $"routes[{Route}]{(Step is null ? "" : $".steps[{Step}]")}");
        init;
    }

    /// <summary>All of it but the path, as in "vehicle 1, job 7: delay: it begins 60 s after …".</summary>
    public Message Description => Subject is null
        ? Detail.At(Cause)
        : new Message("violation.of", $"{Subject}: {Detail.At(Cause)}");

    /// <summary>All of it.</summary>
    public Message Message => Description.At(Path);

    /// <summary>A step or a task as the solution's file calls it, such as "pickup 7".</summary>
    public static string NameOf(StepType type, ulong? id) => $"{type.Word()} {id}".TrimEnd();

    public static string NameOf(TaskKey task) => NameOf(task.Type, task.Id);

    /// <summary>This violation as one of a whole route.</summary>
    public Violation In(FleetRoute route) =>
        this with { Subject = new Message("violation.vehicle", $"vehicle {route.VehicleId}") };

    /// <summary>This violation as one of a step.</summary>
    public Violation At(FleetRoute route, int step)
    {
        var name = NameOf(route.Steps[step].Type, route.Steps[step].Id);
        var subject = new Message("violation.step", $"vehicle {route.VehicleId}, {name}");
        return this with { Step = step, Subject = subject };
    }

    public override string ToString() => Message.Text;
}
