using Solver.Core.Routing;

namespace Solver.Core.Rounds.Storage;

/// <summary>
/// A round's solution as it is stored: <see cref="Format"/> in a byte, then <see cref="PackedFields"/>. It holds all
/// that its file does, so that the file can be written without loading the round.
/// </summary>
/// <remarks>
/// The start has no job, so the field for its id holds the latest departure plus one, or 0 if that is not known.
/// Release 1.1 writes 0 there and does not read it, so each release reads the other's solutions.
/// </remarks>
internal static class PackedRoundSolution
{
    public const byte Format = 2;

    public static byte[] Pack(RoundSolution solution) => PackedFields.Write(writer =>
    {
        writer.Write(Format);
        writer.Write(solution.VehicleId);
        writer.WriteList(solution.Steps, step =>
        {
            writer.Write((byte)step.Kind);
            writer.Write(step.Arrival);
            writer.Write(IdFieldOf(step, solution));
            writer.WritePlace(step.Place);
            writer.WriteText(step.Description);
            writer.Write(step.Waiting);
            writer.Write(step.Service);
        });
        writer.WriteList(solution.Unassigned, job =>
        {
            writer.Write(job.Id);
            writer.WritePlace(job.Place);
            writer.WriteText(job.Description);
            writer.WriteText(job.Reason);
        });
        writer.WriteText(solution.Description);
    });

    /// <exception cref="InvalidDataException">The bytes are no solution.</exception>
    public static RoundSolution Unpack(ReadOnlySpan<byte> packed) => PackedFields.Read(packed[1..], reader =>
    {
        var vehicle = reader.ReadUInt64();
        var steps = reader.ReadList(RoundLimits.MostJobs + 2, () => ReadStep(reader));
        var unassigned = reader.ReadList(RoundLimits.MostJobs, () => ReadUnassigned(reader));
        var idFieldOfStart = steps is [] ? 0 : steps[0].IdField;
        return new RoundSolution(vehicle, [.. steps.Select(read => read.Step)], unassigned)
        {
            Description = reader.ReadText(),
            LatestDeparture = idFieldOfStart == 0 ? null : (long)idFieldOfStart - 1,
        };
    });

    private static ulong IdFieldOf(RoundStep step, RoundSolution solution)
    {
        if (step.Kind != StepKind.Start)
        {
            return step.JobId ?? 0;
        }

        return solution.LatestDeparture is { } latestDeparture ? (ulong)(latestDeparture + 1) : 0;
    }

    private static (RoundStep Step, ulong IdField) ReadStep(BinaryReader reader)
    {
        var kind = (StepKind)reader.ReadByte();
        var arrival = reader.ReadInt64();
        var id = reader.ReadUInt64();
        if (!Enum.IsDefined(kind))
        {
            throw PackedFields.Damaged();
        }

        var step = new RoundStep(kind, arrival)
        {
            JobId = kind == StepKind.Job ? id : null,
            Place = reader.ReadPlace(),
            Description = reader.ReadText(),
            Waiting = reader.ReadInt64(),
            Service = reader.ReadInt64(),
        };
        return (step, id);
    }

    private static UnassignedJob ReadUnassigned(BinaryReader reader) => new(reader.ReadUInt64())
    {
        Place = reader.ReadPlace(),
        Description = reader.ReadText(),
        Reason = reader.ReadText(),
    };
}
