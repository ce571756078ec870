using System.IO.Compression;
using Solver.Core.Legs;
using Solver.Core.Orders.Estimates;
using Solver.Core.Orders.Proofs;
using Solver.Core.Passes.Strategies;

namespace Solver.Core.Passes;

/// <summary>
/// The stored form of <see cref="Knowledge"/>: a version byte, then its fields under zlib, which checksums them.
/// </summary>
internal static class KnowledgeFormat
{
    private const byte Version = 1;

    public static byte[] Write(Knowledge knowledge)
    {
        using var bytes = new MemoryStream();
        bytes.WriteByte(Version);
        using (var packed = new ZLibStream(bytes, CompressionLevel.Optimal, leaveOpen: true))
        using (var writer = new BinaryWriter(new BufferedStream(packed)))
        {
            WriteFields(writer, knowledge);
        }

        return bytes.ToArray();
    }

    public static Knowledge Read(byte[] bytes)
    {
        if (bytes is not [Version, ..])
        {
            throw new InvalidDataException(
                $"The learnt state is not of format {Version}; a newer release may have written it.");
        }

        using var fields = new MemoryStream();
        using (var packed = new ZLibStream(new MemoryStream(bytes, 1, bytes.Length - 1), CompressionMode.Decompress))
        {
            packed.CopyTo(fields);
        }

        fields.Position = 0;
        try
        {
            return ReadFields(new BinaryReader(fields));
        }
        catch (Exception exception) when (exception is EndOfStreamException or FormatException)
        {
            throw new InvalidDataException("The learnt state is cut off.", exception);
        }
    }

    private static void WriteFields(BinaryWriter writer, Knowledge knowledge)
    {
        writer.Write((byte)knowledge.Stops);
        writer.Write(knowledge.BestTime ?? -1);
        writer.Write((byte)knowledge.BestOrder.Length);
        writer.Write(knowledge.BestOrder);
        writer.Write(knowledge.LowerBound);
        writer.Write(knowledge.Promise);
        writer.Write(knowledge.Spread);
        writer.Write(knowledge.SpentAtBest);
        foreach (var survey in (LegSurvey[])[knowledge.MeanLegs, knowledge.LeastLegs])
        {
            writer.Write(survey.IsComplete);
            Array.ForEach([.. survey.Seconds, .. survey.Horizons], writer.Write7BitEncodedInt);
        }

        writer.Write(knowledge.Tracks.Count);
        foreach (var track in knowledge.Tracks)
        {
            writer.Write(track.Width);
            writer.Write(track.Spent);
            writer.Write(track.SecondsPerWidth);
            writer.Write(track.IsExhausted);
        }

        writer.Write(knowledge.Samples.Count);
        foreach (var sample in knowledge.Samples)
        {
            writer.Write((byte)sample.Stop);
            writer.Write(sample.Time);
            writer.Write7BitEncodedInt64((long)sample.Exact);
            Array.ForEach(sample.Earliest, time => writer.Write7BitEncodedInt(time - sample.Time));
        }
    }

    private static Knowledge ReadFields(BinaryReader reader)
    {
        var stops = reader.ReadByte();
        var knowledge = new Knowledge(stops <= Trip.RowLength ? stops : throw new FormatException())
        {
            BestTime = reader.ReadInt64() is >= 0 and var time ? time : null,
            BestOrder = reader.ReadBytes(reader.ReadByte()),
            LowerBound = reader.ReadInt32(),
            Promise = reader.ReadDouble(),
            Spread = reader.ReadDouble(),
            SpentAtBest = reader.ReadDouble(),
        };
        foreach (var survey in (LegSurvey[])[knowledge.MeanLegs, knowledge.LeastLegs])
        {
            survey.IsComplete = reader.ReadBoolean();
            ReadNumbers(reader, survey.Seconds);
            ReadNumbers(reader, survey.Horizons);
        }

        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            knowledge.Tracks.Add(
                new Track(reader.ReadInt32(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadBoolean()));
        }

        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var sample = new SampledLegs.Sample(
                reader.ReadByte(), reader.ReadInt32(), (ulong)reader.Read7BitEncodedInt64(), new int[stops]);
            ReadNumbers(reader, sample.Earliest, sample.Time);
            knowledge.Samples.Add(sample);
        }

        return knowledge;
    }

    private static void ReadNumbers(BinaryReader reader, Span<int> numbers, int origin = 0)
    {
        foreach (ref var number in numbers)
        {
            number = origin + reader.Read7BitEncodedInt();
        }
    }
}
