using System.Text;
using System.Text.Unicode;

namespace Solver.Sheets.Tables;

/// <summary>Turns a file's bytes into text, in the encodings that spreadsheets save.</summary>
internal static class TextDecoding
{
    private const int Gb18030 = 54936;
    private const int Windows1252 = 1252;
    private const byte EndOfFile = 0x1A;
    private const int MostBytesForAZero = 40;

    /// <summary>The text, and the name of its encoding if the bytes leave that open.</summary>
    public static (string Text, string? Guess) Decode(ReadOnlySpan<byte> bytes)
    {
        bytes = WithoutPadding(bytes);
        var unicode = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            // Every digit and separator of UTF-16 has a zero. A few zeros are damage in some other encoding.
            _ when bytes.Count((byte)0) * MostBytesForAZero > bytes.Length =>
                ZerosFrom(1, bytes) > ZerosFrom(0, bytes) ? Encoding.Unicode : Encoding.BigEndianUnicode,
            _ when bytes is [0xEF, 0xBB, 0xBF, ..] || Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => null,
        };
        if (unicode is not null)
        {
            return (unicode.GetString(Completed(bytes, unicode)).TrimStart('\uFEFF'), null);
        }

        var (codePage, name) = LooksChinese(bytes) ? (Gb18030, "GBK") : (Windows1252, "Windows-1252");
        return (CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(bytes).TrimStart('\uFEFF'), name);
    }

    /// <summary>Some exports fill the last block with zeros, and those of DOS end with Ctrl-Z.</summary>
    private static ReadOnlySpan<byte> WithoutPadding(ReadOnlySpan<byte> bytes)
    {
        var text = bytes.TrimEnd((byte)0);
        return text is [.. var before, EndOfFile] && !before.Contains((byte)0) ? before : text;
    }

    /// <summary>Gives a wide last character back the zeros that were cut off with the padding.</summary>
    private static ReadOnlySpan<byte> Completed(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        var width = encoding.GetByteCount("0");
        var missing = (width - (bytes.Length % width)) % width;
        return missing == 0 ? bytes : (byte[])[.. bytes, .. new byte[missing]];
    }

    /// <summary>UTF-16 without a mark gives its byte order away by the zeros in its separators and digits.</summary>
    private static int ZerosFrom(int first, ReadOnlySpan<byte> bytes)
    {
        var zeros = 0;
        for (var at = first; at < bytes.Length; at += 2)
        {
            zeros += bytes[at] == 0 ? 1 : 0;
        }

        return zeros;
    }

    /// <summary>
    /// Both bytes of a common Chinese character are high, and words have several. Accents mostly stand alone.
    /// </summary>
    private static bool LooksChinese(ReadOnlySpan<byte> bytes)
    {
        var high = 0;
        var inWords = 0;
        var run = 0;
        foreach (var value in bytes)
        {
            run = value >= 0x80 ? run + 1 : 0;
            high += Math.Sign(run);
            inWords += run == 4 ? 4 : run > 4 ? 1 : 0;
        }

        return 2 * inWords > high;
    }
}
