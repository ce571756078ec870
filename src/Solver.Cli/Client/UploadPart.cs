using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary>One input as it is sent.</summary>
/// <param name="File">Its file.</param>
/// <param name="MediaType">That of <paramref name="Bytes"/>; null if the file is sent as it is.</param>
/// <param name="Bytes">What is sent in the file's place.</param>
internal sealed record UploadPart(SourceFile File, string? MediaType = null, ReadOnlyMemory<byte> Bytes = default);
