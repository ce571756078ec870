using System.IO.Compression;
using Solver.Core.Problems;

namespace Solver.Core.Kinds;

/// <summary>A problem as it travels from a client to the service: its stored form under Brotli.</summary>
public static class PackedTransfer
{
    /// <summary>The media type of that form.</summary>
    public const string MediaType = "application/vnd.solver.packed";

    /// <summary>
    /// The media type of a <see cref="Problem.Hash"/> that stands for a problem which the service holds.
    /// </summary>
    public const string HeldMediaType = "application/vnd.solver.held";

    /// <summary>
    /// Keeps up with a fast link on one core, and still shrinks a city of few kinds of light to little.
    /// </summary>
    private const int Quality = 1;

    private const int WindowBits = 22;

    /// <summary>The bytes to send.</summary>
    public static ReadOnlyMemory<byte> Write(Problem problem)
    {
        var packed = problem.Pack();
        var bytes = GC.AllocateUninitializedArray<byte>(BrotliEncoder.GetMaxCompressedLength(packed.Length));
        return BrotliEncoder.TryCompress(packed, bytes, out var length, Quality, WindowBits)
            ? bytes.AsMemory(0, length)
            : throw new InvalidOperationException("Brotli needed more room than it had asked for.");
    }

    /// <summary>Reads what <see cref="Write"/> gave, and holds it to every rule that a file is held to.</summary>
    /// <exception cref="InvalidDataException">The bytes are damaged, too many, or no legal problem.</exception>
    public static async Task<Problem> ReadAsync(Stream stream, CancellationToken cancellation = default)
    {
        using var unpacked = new BrotliStream(stream, CompressionMode.Decompress, leaveOpen: true);
        var packed = new byte[1 << 16];
        var length = 0;
        try
        {
            while (await unpacked.ReadAsync(packed.AsMemory(length), cancellation).ConfigureAwait(false)
                is > 0 and var read)
            {
                if ((length += read) == packed.Length)
                {
                    var most = ProblemKinds.OfPacked(packed)?.MostPackedBytes;
                    if (most is null)
                    {
                        // These bytes are enough to be refused as of an unknown format.
                        break;
                    }

                    Array.Resize(ref packed, length < most ? (int)Math.Min(5L * length, most.Value) : throw Damaged());
                }
            }
        }
        catch (InvalidOperationException)
        {
            // This is how Brotli tells of bad data.
            throw Damaged();
        }

        return ProblemKinds.UnpackProblem(packed.AsSpan(0, length));
    }

    private static InvalidDataException Damaged() => new("The packed input is damaged.");
}
