using System.IO.Compression;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Solver.Core.Formats;

/// <summary>
/// Finds the files in a zip archive whose end, with its directory, is still to come. It goes by the header before each
/// entry, as far as those give the entries' sizes. <see cref="ZipFiles"/> has the last word on the whole.
/// </summary>
/// <remarks><see cref="ZipArchive"/> cannot do this: it begins at the directory.</remarks>
/// <param name="archive">The archive so far. Its stream must be able to seek.</param>
/// <param name="limits">Beyond these it finds no more.</param>
public sealed class ArrivingZip(SourceFile archive, ArchiveLimits limits)
{
    // The local file header of PKWARE's APPNOTE, section 4.3.7.
    private const int HeaderBytes = 30;
    private const uint Signature = 0x04034B50;
    private const int EncryptedFlag = 1;
    private const int SizesFollowFlag = 8;
    private const int Stored = 0;
    private const int Deflated = 8;

    private long _position;
    private long _unpackedBytes;
    private int _entries;

    /// <summary>The next file that has arrived whole and is not refused, or null if there is none for now.</summary>
    public SourceFile? Next()
    {
        using var stream = archive.Open();
        var header = new byte[HeaderBytes];
        while (_position + HeaderBytes <= stream.Length && _entries < limits.MaxEntries)
        {
            stream.Position = _position;
            stream.ReadExactly(header);
            int Short(int offset) => ReadUInt16LittleEndian(header.AsSpan(offset));
            uint Long(int offset) => ReadUInt32LittleEndian(header.AsSpan(offset));
            var flags = Short(6);
            var method = Short(8);
            var checksum = Long(14);
            var packedSize = Long(18);
            var size = Long(22);
            var name = new byte[Short(26)];
            var start = _position + HeaderBytes + name.Length + Short(28);

            // The largest size stands for one in a Zip64 field.
            if (Long(0) != Signature || (flags & SizesFollowFlag) != 0 || Math.Max(packedSize, size) == uint.MaxValue
                || start + packedSize > stream.Length || _unpackedBytes + size > limits.MaxTotalBytes)
            {
                break;
            }

            stream.ReadExactly(name);
            _position = start + packedSize;
            _unpackedBytes += size;
            _entries++;
            var file = ZipFiles.Describe(
                archive.Path,
                new ZipNameEncoding().GetString(name),
                size,
                (flags & EncryptedFlag) != 0,
                limits,
                () => Open(start, method, size, checksum));
            if (file is { Refusal: null } && method is Stored or Deflated)
            {
                return file;
            }
        }

        return null;
    }

    private ZipEntryStream Open(long start, int method, long size, uint checksum)
    {
        var stream = archive.Open();
        stream.Position = start;
        stream = method == Deflated ? new DeflateStream(stream, CompressionMode.Decompress) : stream;
        return new ZipEntryStream(stream, size, checksum, owner: stream);
    }
}
