namespace Solver.Sheets.Tables.Workbooks;

/// <summary>Bounds the bytes that a parser can take for one tag or text, which it holds in memory whole.</summary>
internal sealed class RationedStream(Stream inner) : Stream
{
    /// <summary>A cell holds at most 32,767 characters, and each takes at most 10 bytes when it is escaped.</summary>
    private const int RationBytes = 500_000;

    private int _taken;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public void RenewRation() => _taken = 0;

    /// <exception cref="InvalidDataException">The ration is used up.</exception>
    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = inner.Read(buffer, offset, count);
        _taken += read;
        return _taken <= RationBytes ? read : throw new InvalidDataException();
    }

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush() => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }
}
