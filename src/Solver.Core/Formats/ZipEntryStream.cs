using System.IO.Compression;
using System.IO.Hashing;

namespace Solver.Core.Formats;

/// <summary>An entry's bytes, held against its checksum at their end, which <see cref="ZipArchive"/> omits.</summary>
internal sealed class ZipEntryStream : SourceStream
{
    private readonly Crc32 _checksum = new();
    private readonly uint _expected;

    public ZipEntryStream(ZipArchiveEntry entry)
        : base(entry.Open()) => (_expected, Blocks, Owner) = (entry.Crc32, true, entry.Archive);

    public override bool CanSeek => false;

    public override int Read(Span<byte> buffer)
    {
        var count = base.Read(buffer);
        _checksum.Append(buffer[..count]);
        return count > 0 || buffer.IsEmpty || _checksum.GetCurrentHashAsUInt32() == _expected
            ? count
            : throw new InvalidDataException("The entry does not match its checksum.");
    }
}
