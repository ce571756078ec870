using System.Buffers.Binary;
using Solver.Core.Messages;
using Solver.Days.Model;

namespace Solver.Days.Reporting;

/// <summary>Photos and signatures. They are JPEG files, of which only what draws the picture is kept.</summary>
public static class Pictures
{
    public const string MediaType = "image/jpeg";
    public const int MostBytes = 1_000_000;
    public const int LongestSide = 4096;

    private const byte StartOfImage = 0xD8;
    private const byte EndOfImage = 0xD9;
    private const byte StartOfScan = 0xDA;

    /// <summary>
    /// The picture without its metadata. A place can hide in Exif, XMP, a comment, a thumbnail or behind the file's
    /// end, so this lists what stays and not what goes. No pixel is decoded.
    /// </summary>
    /// <exception cref="DayException">It is no JPEG file, or is too large.</exception>
    public static byte[] Strip(ReadOnlySpan<byte> file)
    {
        DayRules.Demand(file is [0xFF, StartOfImage, ..], NoJpeg);
        using var kept = new MemoryStream();
        kept.Write(file[..2]);
        var hasFrame = false;
        var hasScan = false;
        for (var rest = file[2..]; rest is not [0xFF, EndOfImage, ..];)
        {
            // A marker may be padded with further bytes of 0xFF.
            if (rest is [0xFF, 0xFF, ..])
            {
                rest = rest[1..];
                continue;
            }

            DayRules.Demand(rest is [0xFF, _, _, _, ..], NoJpeg);
            var marker = rest[1];
            var length = 2 + BinaryPrimitives.ReadUInt16BigEndian(rest[2..]);
            DayRules.Demand(length >= 4 && length <= rest.Length, NoJpeg);
            hasFrame |= IsFrame(marker) && HasLegalSize(rest[..length]);
            hasScan |= marker == StartOfScan;
            length += marker == StartOfScan ? LengthOfScan(rest[length..]) : 0;
            kept.Write(IsNeeded(rest[..length]) ? rest[..length] : []);
            rest = rest[length..];
        }

        DayRules.Demand(hasFrame && hasScan, NoJpeg);
        kept.Write([0xFF, EndOfImage]);
        return kept.ToArray();
    }

    private static Message NoJpeg() => new("picture.noJpeg", "the picture is not a whole JPEG file");

    /// <summary>Baseline, extended or progressive: the kinds that browsers draw.</summary>
    private static bool IsFrame(byte marker) => marker is 0xC0 or 0xC1 or 0xC2;

    /// <summary>
    /// A frame, a scan, Huffman and quantisation tables, the restart interval, or Adobe's word on the colours.
    /// </summary>
    private static bool IsNeeded(ReadOnlySpan<byte> segment) =>
        IsFrame(segment[1]) || segment is [_, StartOfScan or 0xC4 or 0xDB or 0xDD, ..] or [_, 0xEE, 0, 14, ..];

    private static bool HasLegalSize(ReadOnlySpan<byte> frame)
    {
        DayRules.Demand(frame.Length >= 9, NoJpeg);
        var height = BinaryPrimitives.ReadUInt16BigEndian(frame[5..]);
        var width = BinaryPrimitives.ReadUInt16BigEndian(frame[7..]);
        DayRules.Demand(
            Math.Max(width, height) <= LongestSide,
            () => new("picture.tooLarge", $"a picture can be at most {LongestSide} pixels wide and high"));
        return Math.Min(width, height) > 0;
    }

    /// <summary>The coded pixels end at the first 0xFF that is neither escaped nor a restart marker.</summary>
    private static int LengthOfScan(ReadOnlySpan<byte> data)
    {
        var length = 0;
        while (length < data.Length && data[length..] is not [0xFF, not (0 or (>= 0xD0 and <= 0xD7)), ..])
        {
            length++;
        }

        return length;
    }
}
