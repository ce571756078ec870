using Solver.Core.Formats;
using Solver.Core.MultiStart;
using Solver.Core.Rounds.Search;

namespace Solver.Core.Rounds.Storage;

/// <summary>The stored form of <see cref="RoundKnowledge"/>.</summary>
internal static class RoundKnowledgeFormat
{
    /// <summary>Release 1.1 wrote a round's state in the format of a city's, and left a city's fields blank.</summary>
    public const byte Release11Format = 1;

    private const byte Format = 2;

    /// <summary>With more stops than this, that release left out the blanks that depend on their number.</summary>
    private const int MostStopsWithBlanks = 64;

    public static byte[] Write(RoundKnowledge knowledge) => SealedFields.Write(Format, writer =>
    {
        writer.Write((byte)knowledge.Stops);
        KnowledgeFields.WriteBest(writer, knowledge);
        writer.Write(knowledge.SpentAtBest);
        KnowledgeFields.WriteTracks(writer, knowledge);
        KnowledgeFields.WriteRest(writer, knowledge);
        writer.WriteOptional(knowledge.BestDriving);
        writer.Write(knowledge.LeastDriving);
    });

    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    public static RoundKnowledge Read(byte[] bytes) =>
        SealedFields.Read<RoundKnowledge>(bytes, bytes[0] == Release11Format ? ReadRelease11 : ReadFields);

    private static RoundKnowledge ReadFields(BinaryReader reader)
    {
        var knowledge = new RoundKnowledge(stops: reader.ReadByte());
        KnowledgeFields.ReadBest(reader, knowledge);
        knowledge.SpentAtBest = reader.ReadDouble();
        KnowledgeFields.ReadTracks(reader, knowledge);
        KnowledgeFields.ReadRest(reader, knowledge);
        knowledge.BestDriving = reader.ReadOptional();
        knowledge.LeastDriving = reader.ReadInt64();
        return knowledge;
    }

    /// <summary>It kept no driving, and what it proved was the time alone.</summary>
    private static RoundKnowledge ReadRelease11(BinaryReader reader)
    {
        void SkipBlank(int bytes) => reader.BaseStream.Seek(bytes, SeekOrigin.Current);

        var knowledge = new RoundKnowledge(stops: reader.ReadByte());
        var side = knowledge.Stops <= MostStopsWithBlanks ? knowledge.Stops : 0;
        var bytesPerTable = 1 + (side * side) + side;
        KnowledgeFields.ReadBest(reader, knowledge);
        SkipBlank(sizeof(double));
        knowledge.SpentAtBest = reader.ReadDouble();
        SkipBlank(2 * bytesPerTable);
        KnowledgeFields.ReadTracks(reader, knowledge);
        SkipBlank(sizeof(int));
        KnowledgeFields.ReadRest(reader, knowledge);
        return knowledge;
    }
}
