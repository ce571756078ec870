namespace Solver.Api.Jobs.Uploads;

/// <summary>One part of an upload.</summary>
/// <param name="Path">What its sender calls it.</param>
/// <param name="MediaType">Its content type, if it names one.</param>
/// <param name="Content">Its bytes, as they arrive.</param>
internal sealed record UploadedFile(string Path, string? MediaType, Stream Content);
