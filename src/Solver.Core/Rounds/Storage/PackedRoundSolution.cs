namespace Solver.Core.Rounds.Storage;

/// <summary>
/// A round's solution as it is stored: <see cref="Format"/> in a byte, then <see cref="PackedFields"/>. It holds all
/// that its file does, so that the file can be written without loading the round.
/// </summary>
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
            writer.Write(step.JobId ?? 0);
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
    public static RoundSolution Unpack(ReadOnlySpan<byte> packed) => PackedFields.Read(
        packed[1..],
        reader => new RoundSolution(
            reader.ReadUInt64(),
            reader.ReadList(RoundLimits.MostJobs + 2, () => ReadStep(reader)),
            reader.ReadList(RoundLimits.MostJobs, () => ReadUnassigned(reader)))
        {
            Description = reader.ReadText(),
        });

    private static RoundStep ReadStep(BinaryReader reader)
    {
        var (kind, arrival, id) = ((StepKind)reader.ReadByte(), reader.ReadInt64(), reader.ReadUInt64());
        return new(Enum.IsDefined(kind) ? kind : throw PackedFields.Damaged(), arrival)
        {
            JobId = kind == StepKind.Job ? id : null,
            Place = reader.ReadPlace(),
            Description = reader.ReadText(),
            Waiting = reader.ReadInt64(),
            Service = reader.ReadInt64(),
        };
    }

    private static UnassignedJob ReadUnassigned(BinaryReader reader) => new(reader.ReadUInt64())
    {
        Place = reader.ReadPlace(),
        Description = reader.ReadText(),
        Reason = reader.ReadText(),
    };
}
