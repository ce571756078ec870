using System.Text;
using System.Text.Unicode;

namespace Solver.Core.Formats;

/// <summary>
/// Decodes the names that an archive does not mark as UTF-8: macOS writes UTF-8 all the same, and Chinese Windows GBK.
/// </summary>
internal sealed class ZipNameEncoding : Encoding
{
    private static readonly Encoding Gbk = CodePagesEncodingProvider.Instance.GetEncoding("GB18030")!;

    public override int GetCharCount(byte[] bytes, int index, int count) =>
        Choose(bytes.AsSpan(index, count)).GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        Choose(bytes.AsSpan(byteIndex, byteCount)).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    private static Encoding Choose(ReadOnlySpan<byte> name) => Utf8.IsValid(name) ? UTF8 : Gbk;
}
