using Solver.Core.Cities.Legs;
using Solver.Core.Cities.Paths;
using Solver.Core.Cities.Search;
using Solver.Core.Formats;
using Solver.Core.MultiStart;

namespace Solver.Core.Cities.Storage;

/// <summary>The stored form of <see cref="CityKnowledge"/>.</summary>
/// <remarks>
/// Each release's new fields come last, where the earlier do not look, so that a cluster's old and new workers can
/// carry on from each other.
/// </remarks>
internal static class CityKnowledgeFormat
{
    private const byte Format = 1;

    public static byte[] Write(CityKnowledge knowledge) => SealedFields.Write(Format, writer =>
    {
        writer.Write((byte)knowledge.Stops);
        KnowledgeFields.WriteBest(writer, knowledge);
        writer.Write(knowledge.LegDeviation);
        writer.Write(knowledge.SpentAtBest);
        WriteSurvey(writer, knowledge.MeanLegs);
        WriteSurvey(writer, knowledge.LeastLegs);
        KnowledgeFields.WriteTracks(writer, knowledge);
        WriteSamples(writer, knowledge.Samples);
        KnowledgeFields.WriteRest(writer, knowledge);
        WriteEstimates(writer, knowledge);
    });

    /// <exception cref="InvalidDataException">The bytes are damaged.</exception>
    public static CityKnowledge Read(byte[] bytes) => SealedFields.Read(bytes, reader =>
    {
        var knowledge = new CityKnowledge(stops: reader.ReadByte());
        KnowledgeFields.ReadBest(reader, knowledge);
        knowledge.LegDeviation = reader.ReadDouble();
        knowledge.SpentAtBest = reader.ReadDouble();
        ReadSurvey(reader, knowledge.MeanLegs);
        ReadSurvey(reader, knowledge.LeastLegs);
        KnowledgeFields.ReadTracks(reader, knowledge);
        ReadSamples(reader, knowledge);
        var isOfRelease1 = reader.BaseStream.Position == reader.BaseStream.Length;
        if (isOfRelease1)
        {
            Release1Bounds.Review(knowledge);
        }
        else
        {
            KnowledgeFields.ReadRest(reader, knowledge);
        }

        // Release 1.1 ends here.
        if (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            ReadEstimates(reader, knowledge);
        }

        return knowledge;
    });

    /// <summary>A stop's radius is stored as 0 if it is unexplored, and otherwise as at least 1.</summary>
    private static void WriteSurvey(BinaryWriter writer, LegSurvey survey)
    {
        var radii = survey.Radii.Zip(survey.IsExplored, (radius, isExplored) => isExplored ? Math.Max(1, radius) : 0);
        writer.Write(survey.IsComplete);
        WriteNumbers(writer, survey.Seconds);
        WriteNumbers(writer, [.. radii]);
    }

    private static void ReadSurvey(BinaryReader reader, LegSurvey survey)
    {
        survey.IsComplete = reader.ReadBoolean();
        ReadNumbers(reader, survey.Seconds);
        ReadNumbers(reader, survey.Radii);
        for (var stop = 0; stop < survey.Radii.Length; stop++)
        {
            survey.IsExplored[stop] = survey.Radii[stop] > 0;
        }
    }

    private static void WriteSamples(BinaryWriter writer, List<LegSample> samples)
    {
        writer.Write(samples.Count);
        foreach (var sample in samples)
        {
            writer.Write((byte)sample.Stop);
            writer.Write(sample.Time);
            writer.Write7BitEncodedInt64((long)sample.Exact);
            WriteNumbers(writer, sample.Earliest, origin: sample.Time);
        }
    }

    private static void ReadSamples(BinaryReader reader, CityKnowledge knowledge)
    {
        var count = reader.ReadInt32();
        for (var index = 0; index < count; index++)
        {
            var sample = new LegSample(
                Stop: reader.ReadByte(),
                Time: reader.ReadInt32(),
                Exact: (ulong)reader.Read7BitEncodedInt64(),
                Earliest: new int[knowledge.Stops]);
            ReadNumbers(reader, sample.Earliest, origin: sample.Time);
            knowledge.Samples.Add(sample);
        }
    }

    private static void WriteEstimates(BinaryWriter writer, CityKnowledge knowledge)
    {
        writer.Write(knowledge.RivalLegs);
        WriteNumbers(writer, knowledge.TimedLegs.Means);
        WriteNumbers(writer, knowledge.TimedLegs.Deviations);
        writer.Write(knowledge.Pace is not null);
        if (knowledge.Pace is not { } pace)
        {
            return;
        }

        writer.Write(pace.SecondsPerStreet);
        writer.Write(pace.EuclideanShare);
        writer.Write(pace.Error);
        for (var from = 0; from < knowledge.Stops; from++)
        {
            WriteNumbers(writer, knowledge.RoughLegs.Row(0, from, 0)[..knowledge.Stops]);
        }
    }

    private static void ReadEstimates(BinaryReader reader, CityKnowledge knowledge)
    {
        knowledge.RivalLegs = reader.ReadDouble();
        ReadNumbers(reader, knowledge.TimedLegs.Means);
        ReadNumbers(reader, knowledge.TimedLegs.Deviations);
        if (!reader.ReadBoolean())
        {
            return;
        }

        var pace = new Pace(
            SecondsPerStreet: reader.ReadDouble(), EuclideanShare: reader.ReadDouble(), Error: reader.ReadDouble());
        var stops = knowledge.Stops;
        var seconds = new int[stops * stops];
        ReadNumbers(reader, seconds);
        knowledge.GoByPace(pace, new LegMatrix(stops, (from, to) => seconds[(from * stops) + to]));
    }

    private static void WriteNumbers(BinaryWriter writer, ReadOnlySpan<int> numbers, int origin = 0)
    {
        foreach (var number in numbers)
        {
            writer.Write7BitEncodedInt(number - origin);
        }
    }

    private static void ReadNumbers(BinaryReader reader, Span<int> numbers, int origin = 0)
    {
        foreach (ref var number in numbers)
        {
            number = origin + reader.Read7BitEncodedInt();
        }
    }
}
