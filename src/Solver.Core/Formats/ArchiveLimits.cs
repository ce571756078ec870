namespace Solver.Core.Formats;

/// <summary>How much a zip archive may hold.</summary>
public sealed record ArchiveLimits
{
    /// <summary>The most entries, folders and litter included.</summary>
    public int MaxEntries { get; init; } = 10_000;

    /// <summary>The most bytes of one file, unpacked.</summary>
    public long MaxFileBytes { get; init; } = ReadOptions.Default.MaxBytes;

    /// <summary>The most bytes of all files together, unpacked.</summary>
    public long MaxTotalBytes { get; init; } = 64_000_000_000;
}
