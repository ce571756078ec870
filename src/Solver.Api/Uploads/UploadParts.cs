using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Solver.Core.Formats;

namespace Solver.Api.Uploads;

/// <summary>The files of a multipart request, one after another as they arrive. Nothing is buffered.</summary>
internal sealed class UploadParts(string boundary, Stream body, TimeSpan longestPause)
{
    public const string Field = "files";

    private const int BufferBytes = 64 * 1024;

    private readonly MultipartReader _reader = new(boundary, new ImpatientStream(body, longestPause), BufferBytes);

    /// <summary>Skips what is left of the last file, and gives the next, or null at the end.</summary>
    public async Task<(string Path, Stream Content)?> NextAsync(CancellationToken cancellation)
    {
        if (await _reader.ReadNextSectionAsync(cancellation) is not { } section)
        {
            return null;
        }

        // .NET's client writes a form without files so that its last line reads as a part without headers.
        if (section.Headers is { Count: 0 })
        {
            var (lastLine, start) = (Encoding.UTF8.GetBytes($"--{boundary}--"), new byte[boundary.Length + 4]);
            await section.Body.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false, cancellation);
            return start.SequenceEqual(lastLine) ? null : throw NotAFile();
        }

        var file = section.GetContentDispositionHeader() is { } header
            && (header.FileName.HasValue || header.FileNameStar.HasValue)
            ? section.AsFileSection()
            : null;
        return file is { Name: Field, FileName: not "" }
            ? (file.FileName, section.Body)
            : throw NotAFile();
    }

    private static BadHttpRequestException NotAFile() =>
        Refusals.BadRequest($"Every part must be a named file in the field '{Field}'; the time goes in the URL.");

    /// <summary>
    /// Fails a read that waits too long: a connection that died without a word would hold its job open.
    /// </summary>
    private sealed class ImpatientStream(Stream inner, TimeSpan longestPause) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override async ValueTask<int> ReadAsync(
            Memory<byte> buffer, CancellationToken cancellationToken = default)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
            patience.CancelAfter(longestPause);
            try
            {
                return await inner.ReadAsync(buffer, patience.Token);
            }
            catch (OperationCanceledException error) when (!cancellationToken.IsCancellationRequested)
            {
                throw new IOException(
                    patience.IsCancellationRequested
                        ? $"Nothing came for {Duration.Format(longestPause)}."
                        : error.Message,
                    error);
            }
        }

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Flush() => throw new NotSupportedException();
    }
}
