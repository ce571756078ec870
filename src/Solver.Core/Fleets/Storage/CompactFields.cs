using Solver.Core.Routing;

namespace Solver.Core.Fleets.Storage;

/// <summary>
/// The fields that a fleet's stored forms add to <see cref="PackedFields"/>. Their numbers take seven bits to a byte,
/// since most are small.
/// </summary>
internal static class CompactFields
{
    public static void WriteNumber(this BinaryWriter writer, long number) => writer.Write7BitEncodedInt64(number);

    public static long ReadNumber(this BinaryReader reader) => reader.Read7BitEncodedInt64();

    public static void WriteId(this BinaryWriter writer, ulong id) => writer.WriteNumber((long)id);

    public static ulong ReadId(this BinaryReader reader) => (ulong)reader.ReadNumber();

    public static void WriteOptionalNumber(this BinaryWriter writer, long? number)
    {
        writer.Write(number is not null);
        if (number is { } known)
        {
            writer.WriteNumber(known);
        }
    }

    public static long? ReadOptionalNumber(this BinaryReader reader) =>
        reader.ReadBoolean() ? reader.ReadNumber() : null;

    public static void WriteLoad(this BinaryWriter writer, IReadOnlyList<long> load) =>
        writer.WriteList(load, writer.WriteNumber);

    public static long[] ReadLoad(this BinaryReader reader) =>
        reader.ReadList(RoutingLimits.MostDimensions, reader.ReadNumber);

    public static void WriteTask(this BinaryWriter writer, TaskKey task)
    {
        writer.Write((byte)task.Type);
        writer.WriteId(task.Id);
    }

    public static TaskKey ReadTask(this BinaryReader reader) => new(reader.ReadChoice<StepType>(), reader.ReadId());

    public static void WriteForm(this BinaryWriter writer, VrplibForm? form)
    {
        writer.Write(form is not null);
        if (form is var (decimals, vehiclesDiffer))
        {
            writer.Write((byte)decimals);
            writer.Write(vehiclesDiffer);
        }
    }

    public static VrplibForm? ReadForm(this BinaryReader reader)
    {
        VrplibForm? form = reader.ReadBoolean() ? new(reader.ReadByte(), reader.ReadBoolean()) : null;
        return form?.Decimals > VrplibForm.MostDecimals ? throw PackedFields.Damaged() : form;
    }

    /// <summary>A value of an enumeration, in one byte.</summary>
    public static T ReadChoice<T>(this BinaryReader reader)
        where T : struct, Enum
    {
        var value = (T)Enum.ToObject(typeof(T), reader.ReadByte());
        return Enum.IsDefined(value) ? value : throw PackedFields.Damaged();
    }
}
