using System.Text;

namespace Solver.TestKit.Network;

/// <summary>Some bytes on their way over a <see cref="Link"/>.</summary>
/// <param name="Connection">Their connection.</param>
/// <param name="ToServer">Their direction.</param>
/// <param name="Bytes">The bytes.</param>
/// <param name="Offset">How many went before them in that direction.</param>
public sealed record Chunk(Connection Connection, bool ToServer, ReadOnlyMemory<byte> Bytes, long Offset)
{
    /// <summary>Whether this text is among the bytes.</summary>
    public bool Contains(string text) => Bytes.Span.IndexOf(Encoding.UTF8.GetBytes(text)) >= 0;
}
