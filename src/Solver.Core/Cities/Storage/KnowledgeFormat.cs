using System.Buffers.Binary;
using System.IO.Compression;
using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Storage;

/// <summary>
/// The stored form of <see cref="Knowledge"/>: a version byte, then its fields under zlib, which checksums them.
/// </summary>
/// <remarks>
/// A survey's radius is 0 for a stop that is unexplored, and otherwise at least 1. Track n is that of
/// <see cref="StrategyId"/> n, and has width 0 if that strategy has none. Each release's new fields come last,
/// where the earlier do not look, so that a cluster's old and new workers can carry on from each other.
/// </remarks>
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
            WriteLaterFields(writer, knowledge);
            WriteDriving(writer, knowledge);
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

        // By default .NET takes data that stops short of its checksum as whole. It could pass for a state of 1.0.
        if (bytes.Length <= sizeof(uint)
            || BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(^sizeof(uint))) != Adler32(fields.ToArray()))
        {
            throw new InvalidDataException("The learnt state is damaged or cut off.");
        }

        fields.Position = 0;
        try
        {
            var reader = new BinaryReader(fields);
            var knowledge = ReadFields(reader);
            if (fields.Position < fields.Length)
            {
                ReadLaterFields(reader, knowledge);
            }
            else
            {
                Release1Bounds.Review(knowledge);
            }

            if (fields.Position < fields.Length)
            {
                ReadDriving(reader, knowledge);
            }

            return knowledge;
        }
        catch (Exception exception) when (exception is EndOfStreamException or FormatException)
        {
            throw new InvalidDataException("The learnt state is cut off.", exception);
        }
    }

    /// <summary>The checksum that ends zlib data, by RFC 1950.</summary>
    private static uint Adler32(ReadOnlySpan<byte> bytes)
    {
        const uint Modulus = 65521;
        var sum = 1u;
        var sumOfSums = 0u;
        foreach (var value in bytes)
        {
            sum = (sum + value) % Modulus;
            sumOfSums = (sumOfSums + sum) % Modulus;
        }

        return (sumOfSums << 16) | sum;
    }

    private static void WriteFields(BinaryWriter writer, Knowledge knowledge)
    {
        writer.Write((byte)knowledge.Stops);
        writer.Write(knowledge.BestTime ?? -1);
        writer.Write((byte)knowledge.BestOrder.Length);
        writer.Write(knowledge.BestOrder);
        writer.Write(knowledge.LowerBound);
        writer.Write(knowledge.Promise);
        writer.Write(knowledge.LegDeviation);
        writer.Write(knowledge.SpentAtBest);
        foreach (var survey in (LegSurvey[])[knowledge.MeanLegs, knowledge.LeastLegs])
        {
            writer.Write(survey.IsComplete);
            var radii = survey.Radii.Zip(survey.IsExplored, (radius, explored) => explored ? Math.Max(1, radius) : 0);
            Array.ForEach([.. survey.Seconds, .. radii], writer.Write7BitEncodedInt);
        }

        var tracks = knowledge.Tracks.Count == 0 ? 0 : (int)knowledge.Tracks.Keys.Max() + 1;
        writer.Write(tracks);
        for (var id = 0; id < tracks; id++)
        {
            var track = knowledge.Tracks.GetValueOrDefault((StrategyId)id);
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
        var knowledge = new Knowledge(stops)
        {
            BestTime = reader.ReadInt64() is >= 0 and var time ? time : null,
            BestOrder = reader.ReadBytes(reader.ReadByte()),
            LowerBound = reader.ReadInt32(),
            Promise = reader.ReadDouble(),
            LegDeviation = reader.ReadDouble(),
            SpentAtBest = reader.ReadDouble(),
        };
        foreach (var survey in (LegSurvey[])[knowledge.MeanLegs, knowledge.LeastLegs])
        {
            survey.IsComplete = reader.ReadBoolean();
            ReadNumbers(reader, survey.Seconds);
            ReadNumbers(reader, survey.Radii);
            Array.ConvertAll(survey.Radii, radius => radius > 0).CopyTo(survey.IsExplored, 0);
        }

        for (int id = 0, tracks = reader.ReadInt32(); id < tracks; id++)
        {
            var track = new Track(reader.ReadInt32(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadBoolean());
            if (track.Width > 0)
            {
                knowledge.Tracks.Add((StrategyId)id, track);
            }
        }

        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var sample = new LegSample(
                reader.ReadByte(), reader.ReadInt32(), (ulong)reader.Read7BitEncodedInt64(), new int[stops]);
            ReadNumbers(reader, sample.Earliest, sample.Time);
            knowledge.Samples.Add(sample);
        }

        return knowledge;
    }

    private static void WriteLaterFields(BinaryWriter writer, Knowledge knowledge)
    {
        writer.Write(knowledge.Fingerprint);
        writer.Write(knowledge.IsOpened);
        writer.Write(knowledge.HasUnsoundBounds);
        writer.Write(knowledge.StartsAtBest);
        writer.Write((byte)knowledge.Unassigned);
        writer.Write((byte)knowledge.LeastUnassigned);
        writer.Write((byte)knowledge.UndrivenOrder.Length);
        writer.Write(knowledge.UndrivenOrder);
        foreach (var track in knowledge.Tracks.Values)
        {
            writer.Write(track.LimitAtExhaustion);
            writer.Write(track.WidestAtExhaustion);
        }
    }

    private static void ReadLaterFields(BinaryReader reader, Knowledge knowledge)
    {
        knowledge.Fingerprint = reader.ReadUInt64();
        knowledge.IsOpened = reader.ReadBoolean();
        knowledge.HasUnsoundBounds = reader.ReadBoolean();
        knowledge.StartsAtBest = reader.ReadInt32();
        knowledge.Unassigned = reader.ReadByte();
        knowledge.LeastUnassigned = reader.ReadByte();
        knowledge.UndrivenOrder = reader.ReadBytes(reader.ReadByte());
        foreach (var (id, track) in knowledge.Tracks.ToList())
        {
            knowledge.Tracks[id] =
                track with { LimitAtExhaustion = reader.ReadInt32(), WidestAtExhaustion = reader.ReadInt32() };
        }
    }

    private static void WriteDriving(BinaryWriter writer, Knowledge knowledge)
    {
        writer.Write(knowledge.BestDriving ?? -1);
        writer.Write(knowledge.LeastDriving);
    }

    private static void ReadDriving(BinaryReader reader, Knowledge knowledge)
    {
        knowledge.BestDriving = reader.ReadInt64() is >= 0 and var driving ? driving : null;
        knowledge.LeastDriving = reader.ReadInt64();
    }

    private static void ReadNumbers(BinaryReader reader, Span<int> numbers, int origin = 0)
    {
        foreach (ref var number in numbers)
        {
            number = origin + reader.Read7BitEncodedInt();
        }
    }
}
