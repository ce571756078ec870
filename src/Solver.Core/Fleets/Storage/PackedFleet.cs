using System.Security.Cryptography;
using Solver.Core.Routing;

namespace Solver.Core.Fleets.Storage;

/// <summary>
/// A fleet's stored form: <see cref="Format"/> in a byte, the length of its fields in 32 bits, those fields, and then
/// each table's seconds, metres and costs as <see cref="PackedCells"/>. The fields are its
/// <see cref="PackedDraft"/>, its <see cref="VrplibForm"/>, and all of each table but its cells. Little-endian.
/// </summary>
internal static class PackedFleet
{
    public const byte Format = 3;

    /// <summary>The most cells at four bytes each, and room for the longest texts.</summary>
    public const int MostBytes = (sizeof(int) * RoutingLimits.MostCells) + 100_000_000;

    public static byte[] Pack(Fleet fleet)
    {
        var fields = FieldsOf(fleet);
        var length = PackedFields.HeaderBytes + fields.Length + MatricesOf(fleet).Sum(PackedCells.LengthOf);
        var packed = GC.AllocateUninitializedArray<byte>(length);
        Write(new MemoryStream(packed), fields, fleet);
        return packed;
    }

    /// <summary>The SHA-256 of <see cref="Pack"/>, without room for all of that.</summary>
    public static byte[] Hash(Fleet fleet)
    {
        using var hash = SHA256.Create();
        using (var hashing = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
        {
            Write(hashing, FieldsOf(fleet), fleet);
        }

        return hash.Hash!;
    }

    /// <exception cref="InvalidDataException">The bytes are no legal fleet.</exception>
    public static Fleet Unpack(ReadOnlySpan<byte> packed)
    {
        var fields = PackedFields.Split(packed, out var cells);
        var (draft, form, outlines) = PackedFields.Read(fields, ReadFields);
        var profiles = draft.Vehicles.Select(vehicle => vehicle.Profile).Distinct();
        if (!profiles.SequenceEqual(outlines.Select(outline => outline.Name)))
        {
            throw PackedFields.Damaged();
        }

        try
        {
            var tables = ReadTables(cells, outlines);
            var fleet = new Fleet(draft, profile => tables[profile]) { Vrplib = form };
            FleetRules.CheckLocks(fleet.Routing);
            return fleet;
        }
        catch (BrokenRuleException)
        {
            throw PackedFields.Damaged();
        }
    }

    private static IEnumerable<int[]> MatricesOf(Fleet fleet) =>
        fleet.Routing.Tables.SelectMany(table => new[] { table.Seconds, table.Metres, table.Costs }).OfType<int[]>();

    private static void Write(Stream stream, byte[] fields, Fleet fleet)
    {
        Span<byte> header = stackalloc byte[PackedFields.HeaderBytes];
        PackedFields.WriteHeader(header, Format, fields.Length);
        stream.Write(header);
        stream.Write(fields);
        foreach (var cells in MatricesOf(fleet))
        {
            PackedCells.Write(stream, cells);
        }
    }

    private static byte[] FieldsOf(Fleet fleet) => PackedFields.Write(writer =>
    {
        PackedDraft.Write(writer, fleet);
        writer.WriteForm(fleet.Vrplib);
        writer.WriteList(fleet.Routing.Tables, table =>
        {
            writer.Write(table.Name);
            writer.Write(table.Side);
            writer.WriteList(table.Starts, writer.Write);
            writer.WriteList(table.SpeedFactors ?? [], writer.Write);
            writer.Write(table.Metres is not null);
            writer.Write(table.Costs is not null);
        });
    });

    private static (FleetDraft Draft, VrplibForm? Form, Outline[] Outlines) ReadFields(BinaryReader reader) => (
        PackedDraft.Read(reader),
        reader.ReadForm(),
        reader.ReadList(RoutingLimits.MostVehicles, () => ReadOutline(reader)));

    private static Outline ReadOutline(BinaryReader reader)
    {
        var outline = new Outline(
            Name: reader.ReadString(),
            Side: reader.ReadInt32(),
            Starts: reader.ReadList(RoutingLimits.MostPeriods, reader.ReadInt64),
            SpeedFactors: reader.ReadList(RoutingLimits.MostPeriods, reader.ReadDouble),
            HasMetres: reader.ReadBoolean(),
            HasCosts: reader.ReadBoolean());
        var factorsFit = outline.SpeedFactors is [] || outline.SpeedFactors.Length == outline.Starts.Length;
        return outline is { Side: >= 1 and <= RoutingLimits.MostPlaces, Starts: not [] } && factorsFit
            ? outline
            : throw PackedFields.Damaged();
    }

    private static Dictionary<string, TravelTable> ReadTables(ReadOnlySpan<byte> rest, Outline[] outlines)
    {
        FleetRules.CheckCells(outlines.Sum(outline => outline.Cells), "matrices");
        var tables = new Dictionary<string, TravelTable>();
        foreach (var outline in outlines)
        {
            var seconds = PackedCells.Read(ref rest, outline.Layers * outline.Legs);
            var table = new TravelTable(outline.Name, outline.Side, outline.Starts, seconds)
            {
                SpeedFactors = outline.SpeedFactors is [] ? null : outline.SpeedFactors,
                Metres = outline.HasMetres ? PackedCells.Read(ref rest, outline.Legs) : null,
                Costs = outline.HasCosts ? PackedCells.Read(ref rest, outline.Legs) : null,
            };
            FleetRules.Settle(table, table.Name, _ => table.Name);
            tables.Add(table.Name, table);
        }

        return rest.IsEmpty ? tables : throw PackedFields.Damaged();
    }

    /// <summary>A table without its cells.</summary>
    private sealed record Outline(
        string Name, int Side, long[] Starts, double[] SpeedFactors, bool HasMetres, bool HasCosts)
    {
        public int Legs => Side * Side;

        public int Layers => SpeedFactors is [] ? Starts.Length : 1;

        public long Cells => (long)Legs * (Layers + (HasMetres ? 1 : 0) + (HasCosts ? 1 : 0));
    }
}
