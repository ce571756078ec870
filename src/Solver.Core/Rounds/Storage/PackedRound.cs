using System.Runtime.InteropServices;
using Solver.Core.Routing;

namespace Solver.Core.Rounds.Storage;

/// <summary>
/// A round's stored form: <see cref="Format"/> in a byte, the length of its <see cref="PackedFields"/> in 32 bits,
/// those fields (courier, jobs, the periods' starts), then <see cref="TravelTimes.Seconds"/> in 32 bits each.
/// Little-endian. If the round is estimated or has a contact, the fields go on with that flag and every contact.
/// </summary>
internal static class PackedRound
{
    public const byte Format = 2;

    public static byte[] Pack(Round round)
    {
        var fields = PackedFields.Write(writer => WriteFields(writer, round));
        var seconds = MemoryMarshal.AsBytes(round.Times.Seconds.AsSpan());
        var secondsOffset = PackedFields.HeaderBytes + fields.Length;
        var packed = GC.AllocateUninitializedArray<byte>(secondsOffset + seconds.Length);
        PackedFields.WriteHeader(packed, Format, fields.Length);
        fields.CopyTo(packed, PackedFields.HeaderBytes);
        seconds.CopyTo(packed.AsSpan(secondsOffset));
        return packed;
    }

    /// <exception cref="InvalidDataException">The bytes are no legal round.</exception>
    public static Round Unpack(ReadOnlySpan<byte> packed)
    {
        var fields = PackedFields.Split(packed, out var tables);
        var (courier, jobs, starts, isEstimated) = PackedFields.Read(fields, ReadFields);
        var places = TravelTimes.PlacesOf(courier, jobs);

        // The places are sorted, and each period's table has a row and a column more than there are places.
        var hasNegativePlace = places is [< 0, ..];
        var side = places.Length + 1;
        if (starts is [] || hasNegativePlace || tables.Length != sizeof(int) * starts.Length * side * side)
        {
            throw PackedFields.Damaged();
        }

        var seconds = MemoryMarshal.Cast<byte, int>(tables).ToArray();
        try
        {
            return new Round(courier, jobs, _ => new TravelTimes(places, starts, seconds, TravelTimes.PeriodPath))
            {
                IsEstimated = isEstimated,
            };
        }
        catch (BrokenRuleException)
        {
            throw PackedFields.Damaged();
        }
    }

    private static void WriteFields(BinaryWriter writer, Round round)
    {
        writer.Write(round.Courier.Id);
        writer.WritePlace(round.Courier.Start);
        writer.WritePlace(round.Courier.End);
        writer.WriteWindow(round.Courier.Shift);
        writer.WriteText(round.Courier.Description);
        writer.WriteList(round.Jobs, job =>
        {
            writer.Write(job.Id);
            writer.WritePlace(job.Place);
            writer.Write(job.Service);
            writer.WriteList(job.Windows, writer.WriteWindow);
            writer.WriteText(job.Description);
        });
        writer.WriteList(round.Times.Starts, writer.Write);
        List<Contact> contacts = [round.Courier.Contact, .. round.Jobs.Select(job => job.Contact)];
        if (round.IsEstimated || contacts.Exists(contact => contact != Contact.None))
        {
            writer.Write(round.IsEstimated);
            contacts.ForEach(writer.WriteContact);
        }
    }

    private static (Courier Courier, DeliveryJob[] Jobs, long[] Starts, bool IsEstimated) ReadFields(
        BinaryReader reader)
    {
        var courier = ReadCourier(reader);
        var jobs = reader.ReadList(RoundLimits.MostJobs, () => ReadJob(reader));
        var starts = reader.ReadList(RoundLimits.MostPeriods, reader.ReadInt64);
        if (reader.BaseStream.Position == reader.BaseStream.Length)
        {
            return (courier, jobs, starts, IsEstimated: false);
        }

        var isEstimated = reader.ReadBoolean();
        courier = courier with { Contact = reader.ReadContact() };
        jobs = Array.ConvertAll(jobs, job => job with { Contact = reader.ReadContact() });
        return (courier, jobs, starts, isEstimated);
    }

    private static Courier ReadCourier(BinaryReader reader)
    {
        var id = reader.ReadUInt64();
        var start = reader.ReadPlace();
        var end = reader.ReadPlace();
        return new Courier(id, start, end)
        {
            Shift = reader.ReadWindow(),
            Description = reader.ReadText(),
        };
    }

    private static DeliveryJob ReadJob(BinaryReader reader)
    {
        var id = reader.ReadUInt64();
        var place = reader.ReadPlace() ?? throw PackedFields.Damaged();
        return new DeliveryJob(id, place)
        {
            Service = reader.ReadInt64(),
            Windows = reader.ReadList(RoundLimits.MostWindows, reader.ReadWindow),
            Description = reader.ReadText(),
        };
    }
}
