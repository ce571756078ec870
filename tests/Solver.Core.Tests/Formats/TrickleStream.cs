namespace Solver.Core.Tests.Formats;

/// <summary>Gives its bytes a few at a time, forwards only, as a slow network would.</summary>
internal sealed class TrickleStream(byte[] bytes, int bytesPerRead) : MemoryStream(bytes)
{
    public override bool CanSeek => false;

    public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(buffer.Length, bytesPerRead)]);
}
