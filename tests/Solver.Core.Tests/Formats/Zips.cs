using System.IO.Compression;
using System.Text;

namespace Solver.Core.Tests.Formats;

/// <summary>Makes zip archives for tests.</summary>
internal static class Zips
{
    /// <summary>As Chinese Windows and macOS leave a folder: GBK names, an inner folder, litter and a README.</summary>
    public static byte[] AsPeoplePack(string text) => Of(
        [
            ("题目/", ""), ("题目/INPUT_2.TXT", text), ("题目/城市.txt", text), ("题目/README.txt", "Good luck!"),
            ("题目/.DS_Store", "\0\0\0\u0001Bud1"), ("__MACOSX/题目/._城市.txt", "\0\u0005\u0016\a"),
        ],
        CodePagesEncodingProvider.Instance.GetEncoding("GBK"));

    public static byte[] Of(
        IEnumerable<(string Path, string Text)> entries,
        Encoding? names = null,
        CompressionLevel level = CompressionLevel.Fastest)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (path, text) in entries)
            {
                using var entry = zip.CreateEntry(path, level).Open();
                entry.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
