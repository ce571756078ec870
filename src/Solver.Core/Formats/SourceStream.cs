namespace Solver.Core.Formats;

/// <summary>A read-only view of a stream that can look ahead, count what it gives, and keep its owner alive.</summary>
internal class SourceStream(Stream inner) : Stream
{
    private ReadOnlyMemory<byte> _peeked;
    private long _given;

    /// <summary>Whether asynchronous reads block instead, so that asynchronous code above never yields.</summary>
    public bool Blocks { get; init; }

    /// <summary>Told the bytes read so far after each read; it throws to refuse them.</summary>
    public Action<long>? OnRead { get; set; }

    /// <summary>Disposed with this stream. The inner stream is left open.</summary>
    public IDisposable? Owner { get; init; }

    public override bool CanRead => true;

    public override bool CanSeek => inner.CanSeek && _peeked.IsEmpty;

    public override bool CanWrite => false;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position - _peeked.Length;
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <summary>The first bytes, which later reads give again. Fewer come only from a shorter stream.</summary>
    public async ValueTask<ReadOnlyMemory<byte>> PeekAsync(int count, CancellationToken cancellation)
    {
        var start = new byte[count];
        var read = await ReadAtLeastAsync(start, count, throwOnEndOfStream: false, cancellation).ConfigureAwait(false);
        return _peeked = start.AsMemory(0, read);
    }

    public override int Read(Span<byte> buffer)
    {
        if (_peeked.IsEmpty)
        {
            return Counted(inner.Read(buffer));
        }

        var count = Math.Min(buffer.Length, _peeked.Length);
        _peeked.Span[..count].CopyTo(buffer);
        _peeked = _peeked[count..];
        return count;
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Blocks || !_peeked.IsEmpty
            ? Read(buffer.Span)
            : Counted(await inner.ReadAsync(buffer, cancellationToken).ConfigureAwait(false));
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override long Seek(long offset, SeekOrigin origin) =>
        CanSeek ? inner.Seek(offset, origin) : throw new NotSupportedException();

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        Owner?.Dispose();
        base.Dispose(disposing);
    }

    private int Counted(int count)
    {
        _given += count;
        OnRead?.Invoke(_given);
        return count;
    }
}
