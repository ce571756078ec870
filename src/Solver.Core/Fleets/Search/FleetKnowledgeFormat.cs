using Solver.Core.Fleets.Storage;
using Solver.Core.Formats;
using Solver.Core.Problems;
using Solver.Core.Routing;
using Solver.Core.Routing.Search;

namespace Solver.Core.Fleets.Search;

/// <summary>The stored form of <see cref="FleetKnowledge"/>.</summary>
internal static class FleetKnowledgeFormat
{
    public static byte[] Write(FleetKnowledge knowledge) => SealedFields.Write(PackedFleet.Format, writer =>
    {
        writer.Write(knowledge.Tasks);
        writer.Write(knowledge.Fingerprint);
        writer.Write((byte)knowledge.Objective);
        WritePlan(writer, knowledge.Current);
        WritePlan(writer, knowledge.Best);
        writer.Write(knowledge.Cooling.Cycle);
        writer.Write(knowledge.Cooling.Progress);
        writer.Write(knowledge.Shares.Count);
        writer.Write(knowledge.Shares.Turn);
        WriteNumbers(writer, knowledge.Shares.Owners);
        WriteScore(writer, knowledge.Score);
        writer.Write(knowledge.Reported.Worth);
        writer.Write(knowledge.Reported.LastReturn);
        writer.Write(knowledge.Reported.Cost);
        writer.Write(knowledge.IsProven);
        writer.Write(knowledge.Spent);
        writer.Write(knowledge.SpentAtBest);
        writer.Write(knowledge.WallSeconds);
        writer.Write(knowledge.CyclesAtBest);
    });

    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    public static FleetKnowledge Read(byte[] bytes) => SealedFields.Read(bytes, ReadFields);

    private static FleetKnowledge ReadFields(BinaryReader reader) =>
        new(reader.ReadInt32(), reader.ReadUInt64(), (Objective)reader.ReadByte())
        {
            Current = ReadPlan(reader),
            Best = ReadPlan(reader),
            Cooling = new(reader.ReadInt32(), reader.ReadDouble()),
            Shares = new(reader.ReadInt32(), reader.ReadDouble(), ReadNumbers(reader)),
            Score = ReadScore(reader),
            Reported = new(reader.ReadInt64(), reader.ReadInt32(), reader.ReadInt64()),
            IsProven = reader.ReadBoolean(),
            Spent = reader.ReadDouble(),
            SpentAtBest = reader.ReadDouble(),
            WallSeconds = reader.ReadDouble(),
            CyclesAtBest = reader.ReadInt32(),
        };

    private static void WritePlan(BinaryWriter writer, Plan? plan)
    {
        writer.Write7BitEncodedInt(plan?.Routes.Length ?? 0);
        foreach (var route in plan?.Routes ?? [])
        {
            WriteNumbers(writer, route.Tasks);
            writer.Write7BitEncodedInt64(route.Worth);
            writer.Write7BitEncodedInt64(route.Cost);
            writer.Write7BitEncodedInt(route.Return);
        }
    }

    private static Plan? ReadPlan(BinaryReader reader)
    {
        PlannedRoute ReadRoute() => new(
            Tasks: ReadNumbers(reader),
            Worth: reader.Read7BitEncodedInt64(),
            Cost: reader.Read7BitEncodedInt64(),
            Return: reader.Read7BitEncodedInt());

        var routes = ReadList(reader, ReadRoute);
        return routes is [] ? null : new(routes);
    }

    private static void WriteNumbers(BinaryWriter writer, int[] numbers)
    {
        writer.Write7BitEncodedInt(numbers.Length);
        Array.ForEach(numbers, writer.Write7BitEncodedInt);
    }

    private static int[] ReadNumbers(BinaryReader reader) => ReadList(reader, reader.Read7BitEncodedInt);

    private static T[] ReadList<T>(BinaryReader reader, Func<T> readItem)
    {
        // A list may name every task, every vehicle, and the task that holds each vehicle's place in a re-plan.
        const int MostItems = RoutingLimits.MostTasks + (2 * RoutingLimits.MostVehicles);
        var count = reader.Read7BitEncodedInt();
        return (uint)count <= MostItems
            ? [.. Enumerable.Range(0, count).Select(_ => readItem())]
            : throw new InvalidDataException("The learnt state is damaged.");
    }

    private static void WriteScore(BinaryWriter writer, Score? score)
    {
        writer.Write(score.HasValue);
        if (score is { } known)
        {
            writer.Write(known.Unassigned);
            writer.Write(known.Time);
            writer.Write(known.SortKey!);
        }
    }

    private static Score? ReadScore(BinaryReader reader) => reader.ReadBoolean()
        ? new Score(reader.ReadInt32(), reader.ReadInt64()) { SortKey = reader.ReadString() }
        : null;
}
