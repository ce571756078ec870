using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Solver.Core.Tests.Formats;

/// <summary>
/// The ways in which people save a clean input or output, all of which must read as the clean one does.
/// </summary>
internal static partial class SavedForms
{
    private static readonly Encoding Gbk = CodePagesEncodingProvider.Instance.GetEncoding("GBK")!;

    /// <summary>The forms that a rival's program reads too, and so strict reading.</summary>
    public static IReadOnlyDictionary<string, Func<string, byte[]>> Plain { get; } =
        new Dictionary<string, Func<string, byte[]>>
        {
            ["clean"] = Utf8,
            ["CRLF"] = text => Utf8(text.Replace("\n", "\r\n")),
            ["CR"] = text => Utf8(text.Replace('\n', '\r')),
            ["no last newline"] = text => Utf8(text.TrimEnd()),
            ["tabs"] = text => Utf8(text.Replace(' ', '\t')),
            ["repeated spaces"] = text => Utf8(text.Replace(" ", "   ")),
            ["leading and trailing spaces"] = text => Utf8(" " + text.Replace("\n", "  \n ")),
            ["blank lines"] = text => Utf8("\n" + text.Replace("\n", "\n\n \n")),
            ["leading zeros"] = text => Utf8(Number().Replace(text, "00$0")),
        };

    public static IReadOnlyDictionary<string, Func<string, byte[]>> All { get; } =
        new Dictionary<string, Func<string, byte[]>>(Plain)
        {
            ["UTF-8 mark"] = text => Marked(Encoding.UTF8, text),
            ["UTF-16 from PowerShell"] = text => Marked(Encoding.Unicode, text.Replace("\n", "\r\n")),
            ["UTF-16 big-endian"] = text => Marked(Encoding.BigEndianUnicode, text),
            ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
            ["UTF-32"] = text => Marked(Encoding.UTF32, text),
            ["non-breaking spaces"] = text => Utf8(text.Replace(' ', '\u00A0')),
            ["non-breaking spaces in Windows-1252"] = text => Encoding.Latin1.GetBytes(text.Replace(' ', '\u00A0')),
            ["full-width spaces"] = text => Utf8(text.Replace(' ', '\u3000')),
            ["full-width spaces in GBK"] = text => Gbk.GetBytes(text.Replace(' ', '\u3000')),
            ["full-width commas"] = text => Utf8(text.Replace(' ', '，')),
            ["commas"] = text => Utf8(text.Replace(' ', ',')),
            ["commas and spaces"] = text => Utf8(text.Replace(" ", ", ")),
            ["semicolons"] = text => Utf8(text.Replace(' ', ';')),
            ["trailing separators"] = text => Utf8(text.Replace(' ', ',').Replace("\n", ",,,\r\n") + ",,,,\r\n"),
            ["quoted cells"] = text => Utf8(Number().Replace(text, "\"$0\"").Replace(' ', ',')),
            ["8.0 for 8"] = text => Utf8(Number().Replace(text, "$0.0")),
            ["gzip"] = text => Gzip(Utf8(text)),
            ["gzip of UTF-16"] = text => Gzip(Marked(Encoding.Unicode, text)),
        };

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Gzip(byte[] bytes) => Written(bytes, (stream, plain) =>
    {
        using var gzip = new GZipStream(stream, CompressionLevel.Fastest);
        gzip.Write(plain);
    });

    /// <summary>The clean text of a city or a tour.</summary>
    public static string Text<T>(T value, Action<Stream, T> write) => Encoding.UTF8.GetString(Written(value, write));

    private static byte[] Written<T>(T value, Action<Stream, T> write)
    {
        using var stream = new MemoryStream();
        write(stream, value);
        return stream.ToArray();
    }

    private static byte[] Marked(Encoding encoding, string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
