using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Solver.Api.Common;

namespace Solver.Api.Jobs.Uploads;

/// <summary>The files of a multipart request, one after another as they arrive. Nothing is buffered.</summary>
internal sealed class UploadParts(string boundary, Stream body)
{
    public const string Field = "files";

    private const int BufferBytes = 64 * 1024;

    private readonly MultipartReader _reader = new(boundary, body, BufferBytes);

    /// <summary>Skips what is left of the last file, and gives the next, or null at the end.</summary>
    public async Task<UploadedFile?> NextAsync(CancellationToken cancellation)
    {
        if (await _reader.ReadNextSectionAsync(cancellation) is not { } section)
        {
            return null;
        }

        // .NET's client writes a form without files so that its last line reads as a part without headers.
        if (section.Headers is { Count: 0 })
        {
            var lastLine = Encoding.UTF8.GetBytes($"--{boundary}--");
            var start = new byte[boundary.Length + 4];
            await section.Body.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellation);
            return start.SequenceEqual(lastLine) ? null : throw NotAFile();
        }

        var file = section.GetContentDispositionHeader() is { } header
            && (header.FileName.HasValue || header.FileNameStar.HasValue)
            ? section.AsFileSection()
            : null;
        return file is { Name: Field, FileName: not "" }
            ? new(file.FileName, section.ContentType, section.Body)
            : throw NotAFile();
    }

    private static BadHttpRequestException NotAFile() =>
        Refusals.BadRequest($"Every part must be a named file in the field '{Field}'; the time goes in the URL.");
}
