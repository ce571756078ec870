namespace Solver.Core.MultiStart;

/// <summary>The groups of stored fields that all <see cref="Knowledge"/> has. A kind's format arranges them.</summary>
internal static class KnowledgeFields
{
    /// <summary>Stands for a number that is not known.</summary>
    private const long None = -1;

    public static void WriteOptional(this BinaryWriter writer, long? value) => writer.Write(value ?? None);

    public static long? ReadOptional(this BinaryReader reader) => reader.ReadInt64() is >= 0 and var read ? read : null;

    /// <summary>The best order with its time, the bound and the promise.</summary>
    public static void WriteBest(BinaryWriter writer, Knowledge knowledge)
    {
        writer.WriteOptional(knowledge.BestTime);
        WriteOrder(writer, knowledge.BestOrder);
        writer.Write(knowledge.LowerBound);
        writer.Write(knowledge.Promise);
    }

    public static void ReadBest(BinaryReader reader, Knowledge knowledge)
    {
        knowledge.BestTime = reader.ReadOptional();
        knowledge.BestOrder = ReadOrder(reader);
        knowledge.LowerBound = reader.ReadInt32();
        knowledge.Promise = reader.ReadDouble();
    }

    /// <summary>Track n is that of the strategy with id n, and has width 0 if that strategy has none.</summary>
    public static void WriteTracks(BinaryWriter writer, Knowledge knowledge)
    {
        var count = knowledge.Tracks.Count == 0 ? 0 : knowledge.Tracks.Keys.Max() + 1;
        writer.Write(count);
        for (var id = 0; id < count; id++)
        {
            var track = knowledge.Tracks.GetValueOrDefault(id);
            writer.Write(track.Width);
            writer.Write(track.Spent);
            writer.Write(track.SecondsPerWidth);
            writer.Write(track.IsExhausted);
        }
    }

    public static void ReadTracks(BinaryReader reader, Knowledge knowledge)
    {
        var count = reader.ReadInt32();
        for (var id = 0; id < count; id++)
        {
            var track = new Track(
                Width: reader.ReadInt32(),
                Spent: reader.ReadDouble(),
                SecondsPerWidth: reader.ReadDouble(),
                IsExhausted: reader.ReadBoolean());
            if (track.Width > 0)
            {
                knowledge.Tracks.Add(id, track);
            }
        }
    }

    /// <summary>The fields that release 1.0 lacks. They must come after the tracks.</summary>
    public static void WriteRest(BinaryWriter writer, Knowledge knowledge)
    {
        writer.Write(knowledge.Fingerprint);
        writer.Write(knowledge.IsOpened);
        writer.Write(knowledge.HasUnsoundBounds);
        writer.Write(knowledge.StartsAtBest);
        writer.Write((byte)knowledge.Unassigned);
        writer.Write((byte)knowledge.LeastUnassigned);
        WriteOrder(writer, knowledge.UndrivenOrder);
        foreach (var track in knowledge.Tracks.Values)
        {
            writer.Write(track.LimitAtExhaustion);
            writer.Write(track.WidestAtExhaustion);
        }
    }

    public static void ReadRest(BinaryReader reader, Knowledge knowledge)
    {
        knowledge.Fingerprint = reader.ReadUInt64();
        knowledge.IsOpened = reader.ReadBoolean();
        knowledge.HasUnsoundBounds = reader.ReadBoolean();
        knowledge.StartsAtBest = reader.ReadInt32();
        knowledge.Unassigned = reader.ReadByte();
        knowledge.LeastUnassigned = reader.ReadByte();
        knowledge.UndrivenOrder = ReadOrder(reader);
        foreach (var (id, track) in knowledge.Tracks.ToList())
        {
            var limit = reader.ReadInt32();
            var widest = reader.ReadInt32();
            knowledge.Tracks[id] = track with { LimitAtExhaustion = limit, WidestAtExhaustion = widest };
        }
    }

    private static void WriteOrder(BinaryWriter writer, byte[] order)
    {
        writer.Write((byte)order.Length);
        writer.Write(order);
    }

    private static byte[] ReadOrder(BinaryReader reader) => reader.ReadBytes(reader.ReadByte());
}
