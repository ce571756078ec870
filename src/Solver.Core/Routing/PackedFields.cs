using System.Buffers.Binary;
using System.Text;
using Solver.Core.Rounds;

namespace Solver.Core.Routing;

/// <summary>
/// The fields of the stored forms of rounds and fleets, as <see cref="BinaryWriter"/> lays them out. A flag goes before
/// an optional one, and a 32-bit count before a list.
/// </summary>
internal static class PackedFields
{
    /// <summary>A stored form begins with its format in a byte, and the length of its fields in 32 bits.</summary>
    public const int HeaderBytes = 5;

    /// <summary>Half a surrogate pair is replaced, not refused.</summary>
    private static readonly UTF8Encoding Text = new();

    public static void WriteHeader(Span<byte> header, byte format, int fieldBytes)
    {
        header[0] = format;
        BinaryPrimitives.WriteInt32LittleEndian(header[1..], fieldBytes);
    }

    /// <summary>The fields of a stored form, and the tables that follow them.</summary>
    /// <exception cref="InvalidDataException">The header does not fit the length.</exception>
    public static ReadOnlySpan<byte> Split(ReadOnlySpan<byte> packed, out ReadOnlySpan<byte> tables)
    {
        var length = packed.Length < HeaderBytes ? -1 : BinaryPrimitives.ReadInt32LittleEndian(packed[1..]);
        if (length < 0 || length > packed.Length - HeaderBytes)
        {
            throw Damaged();
        }

        tables = packed[(HeaderBytes + length)..];
        return packed.Slice(HeaderBytes, length);
    }

    public static byte[] Write(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Text);
        write(writer);
        return bytes.ToArray();
    }

    /// <exception cref="InvalidDataException">The bytes are not exactly what <paramref name="read"/> takes.</exception>
    public static T Read<T>(ReadOnlySpan<byte> bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(new MemoryStream([.. bytes]), Text);
        try
        {
            var value = read(reader);
            return reader.BaseStream.Position == bytes.Length ? value : throw Damaged();
        }
        catch (Exception error) when (error is IOException or FormatException)
        {
            throw Damaged();
        }
    }

    public static InvalidDataException Damaged() => new("The stored input or its solution is damaged.");

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
        {
            write(item);
        }
    }

    public static T[] ReadList<T>(this BinaryReader reader, int most, Func<T> read)
    {
        var count = reader.ReadInt32();
        var bytesLeft = reader.BaseStream.Length - reader.BaseStream.Position;
        if (count < 0 || count > Math.Min(most, bytesLeft))
        {
            throw Damaged();
        }

        var items = new T[count];
        for (var index = 0; index < count; index++)
        {
            items[index] = read();
        }

        return items;
    }

    public static void WriteText(this BinaryWriter writer, string? text)
    {
        writer.Write(text is not null);
        if (text is not null)
        {
            writer.Write(text);
        }
    }

    public static string? ReadText(this BinaryReader reader) => reader.ReadBoolean() ? reader.ReadString() : null;

    public static void WritePlace(this BinaryWriter writer, Place? place)
    {
        writer.Write(place is not null);
        if (place is (var index, var location))
        {
            writer.Write(index);
            writer.Write(location is not null);
            if (location is (var longitude, var latitude))
            {
                writer.Write(longitude);
                writer.Write(latitude);
            }
        }
    }

    public static Place? ReadPlace(this BinaryReader reader)
    {
        var hasPlace = reader.ReadBoolean();
        if (!hasPlace)
        {
            return null;
        }

        var index = reader.ReadInt32();
        var hasLocation = reader.ReadBoolean();
        if (!hasLocation)
        {
            return new Place(index, null);
        }

        var longitude = reader.ReadDouble();
        var latitude = reader.ReadDouble();
        return new Place(index, new(longitude, latitude));
    }

    public static void WriteWindow(this BinaryWriter writer, TimeWindow window)
    {
        writer.Write(window.Start);
        writer.Write(window.End);
    }

    public static TimeWindow ReadWindow(this BinaryReader reader) => new(reader.ReadInt64(), reader.ReadInt64());

    public static void WriteContact(this BinaryWriter writer, Contact contact)
    {
        writer.WriteText(contact.Address);
        writer.WriteText(contact.Phone);
        writer.WriteText(contact.Note);
    }

    public static Contact ReadContact(this BinaryReader reader) =>
        new(reader.ReadText(), reader.ReadText(), reader.ReadText());
}
