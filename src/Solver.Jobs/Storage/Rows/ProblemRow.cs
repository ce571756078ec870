using System.Security.Cryptography;
using Solver.Core.Kinds;
using Solver.Core.Problems;

namespace Solver.Jobs.Storage.Rows;

/// <summary>A problem of any kind, stored once however many inputs hold it.</summary>
internal sealed class ProblemRow
{
    /// <summary>The SHA-256 of <see cref="Packed"/>, which is its <see cref="Problem.Hash"/>.</summary>
    public required string Hash { get; init; }

    /// <summary>See <see cref="Problem.Pack()"/>.</summary>
    public required byte[] Packed { get; init; }

    public static ProblemRow Of(Problem problem)
    {
        var packed = problem.Pack();
        return new ProblemRow { Hash = HashOf(packed), Packed = packed };
    }

    /// <exception cref="InvalidDataException">The bytes are damaged, or of a newer format.</exception>
    public Problem Unpack() => HashOf(Packed) == Hash
        ? ProblemKinds.UnpackProblem(Packed)
        : throw new InvalidDataException("The stored city is damaged.");

    private static string HashOf(byte[] packed) => Convert.ToHexStringLower(SHA256.HashData(packed));
}
