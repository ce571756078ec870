using System.IO.Compression;
using Solver.Core.Messages;

namespace Solver.Core.Formats;

/// <summary>Finds the files in a zip archive. They are read where they lie; nothing is ever unpacked to disk.</summary>
public static class ZipFiles
{
    /// <summary>A generous size for one entry of an archive's directory, which is held in memory whole.</summary>
    private const long DirectoryBytesPerEntry = 1024;

    /// <summary>What finding the directory may read: the longest comment, and the end records.</summary>
    private const long TrailerBytes = 256 * 1024;

    /// <summary>
    /// The files in natural order, without litter; <see cref="FileNames.IsNotes"/> tells which to pass over. An entry
    /// that is too large, is encrypted or has a path that leaves the folder carries a <see cref="SourceFile.Refusal"/>.
    /// </summary>
    /// <param name="archive">The archive. Its stream must be able to seek.</param>
    /// <param name="limits">How much it may hold; the defaults if null.</param>
    /// <exception cref="BadFileException">The archive is damaged, or breaks a limit as a whole.</exception>
    public static IReadOnlyList<SourceFile> List(SourceFile archive, ArchiveLimits? limits = null)
    {
        limits ??= new ArchiveLimits();
        BadFileException Error(Message reason) => new(archive.Path, null, reason);
        void HoldEntryLimit(bool isKept)
        {
            if (!isKept)
            {
                throw Error(
                    new Message(
                        "archive.tooManyEntries",
                        $"the archive has more than the limit of {limits.MaxEntries} entries"));
            }
        }

        try
        {
            using var stream = archive.Open();
            var directoryBytes = TrailerBytes + (limits.MaxEntries * DirectoryBytesPerEntry);
            using var zip = Open(new SourceStream(stream) { OnRead = read => HoldEntryLimit(read <= directoryBytes) });
            HoldEntryLimit(zip.Entries.Count <= limits.MaxEntries);
            var files = zip.Entries
                .Select((entry, index) => Describe(
                    archive.Path,
                    entry.FullName,
                    entry.Length,
                    entry.IsEncrypted,
                    limits,
                    () => OpenEntry(archive, index)))
                .OfType<SourceFile>()
                .OrderBy(file => file.Path, FileNames.NaturalOrder)
                .ToList();
            return files.Sum(file => file.Size) <= limits.MaxTotalBytes
                ? files
                : throw Error(
                    new Message(
                        "archive.tooLarge",
                        $"the archive unpacks to more than the limit of {ByteSize.Format(limits.MaxTotalBytes)}"));
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Error(new Message("archive.damaged", "this is not a zip archive, or it is damaged or cut off"));
        }
    }

    /// <summary>An entry as a file; null for a folder or litter.</summary>
    internal static SourceFile? Describe(
        string archivePath, string name, long size, bool isEncrypted, ArchiveLimits limits, Func<Stream> open)
    {
        var inner = name.Replace('\\', '/');
        var path = $"{archivePath}/{inner}";
        SourceFile Refused(Message reason) => SourceFile.Refused(new BadFileException(path, null, reason));
        return inner switch
        {
            "" or [.., '/'] => null,
            _ when FileNames.LeavesFolder(inner) =>
                Refused(new Message("archive.entryEscapes", "the entry's path leaves the archive's folder")),
            _ when FileNames.IsLitter(inner) => null,
            _ when isEncrypted =>
                Refused(new Message("archive.entryEncrypted", "the entry is encrypted; pack it without a password")),
            _ when FileNames.IsZip(inner) => Refused(
                new Message("archive.nested", "an archive inside an archive is not read; unpack the outer one")),
            _ when (ulong)size > (ulong)limits.MaxFileBytes =>
                Refused(
                    new Message(
                        "archive.entryTooLarge",
                        $"the entry unpacks to more than the limit of {ByteSize.Format(limits.MaxFileBytes)}")),
            _ => new SourceFile(path, size, open),
        };
    }

    private static ZipArchive Open(Stream stream) =>
        new(stream, ZipArchiveMode.Read, leaveOpen: false, new ZipNameEncoding());

    /// <summary>Opens the archive anew, since one <see cref="ZipArchive"/> serves only one reader at a time.</summary>
    private static ZipEntryStream OpenEntry(SourceFile archive, int index)
    {
        var stream = archive.Open();
        try
        {
            var entry = Open(stream).Entries[index];
            return new ZipEntryStream(entry.Open(), entry.Length, entry.Crc32, entry.Archive);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }
}
