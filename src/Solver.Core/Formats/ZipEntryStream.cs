using System.IO.Compression;
using System.IO.Hashing;

namespace Solver.Core.Formats;

/// <summary>An entry's bytes, held against its checksum at their end, which <see cref="ZipArchive"/> omits.</summary>
internal sealed class ZipEntryStream : SourceStream
{
    private readonly Crc32 _checksum = new();
    private readonly uint _expected;
    private long _left;

    /// <param name="bytes">The unpacked bytes, and perhaps others after them.</param>
    /// <param name="size">How many are the entry's.</param>
    /// <param name="checksum">Their CRC-32.</param>
    /// <param name="owner">Is disposed with this stream.</param>
    public ZipEntryStream(Stream bytes, long size, uint checksum, IDisposable owner)
        : base(bytes)
    {
        _left = size;
        _expected = checksum;
        Blocks = true;
        Owner = owner;
    }

    public override bool CanSeek => false;

    public override int Read(Span<byte> buffer)
    {
        var count = _left == 0 ? 0 : base.Read(buffer[..(int)Math.Min(buffer.Length, _left)]);
        _left -= count;
        _checksum.Append(buffer[..count]);
        return count > 0 || buffer.IsEmpty || _checksum.GetCurrentHashAsUInt32() == _expected
            ? count
            : throw new InvalidDataException("The entry does not match its checksum.");
    }
}
