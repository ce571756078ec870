using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Threading.Channels;
using Solver.Api.Contracts;

namespace Solver.Service.Tests.Support;

/// <summary>A multipart body that the test sends piece by piece, and may break off.</summary>
internal sealed class SlowUpload : HttpContent
{
    private const string Boundary = "slow-upload";

    private readonly Channel<byte[]> _pieces = Channel.CreateUnbounded<byte[]>();
    private bool _lineEnded;

    public SlowUpload(params InputFile[] first)
    {
        Headers.ContentType = MediaTypeHeaderValue.Parse($"multipart/form-data; boundary={Boundary}");
        Send($"--{Boundary}");
        Array.ForEach(first, Add);
    }

    /// <summary>
    /// Sends a file. The server knows that it is whole only when the next one begins, or the upload ends.
    /// </summary>
    public void Add(InputFile file)
    {
        Begin(file.Name, file.Bytes);
        Send($"\r\n--{Boundary}");
    }

    /// <summary>
    /// Ends the last file's boundary line, so that the server knows it to be whole before the next begins.
    /// </summary>
    public void EndPart()
    {
        Send("\r\n");
        _lineEnded = true;
    }

    /// <summary>Sends the first half of a file.</summary>
    public void AddPartOf(InputFile file) => Begin(file.Name, file.Bytes[..(file.Bytes.Length / 2)]);

    /// <summary>Posts a job with all inputs but the second half of the last, and waits for the first's tour.</summary>
    public async Task<(Guid Id, Improvement[] History, Task Posted)> SendUntilMidwayAsync(
        ApiClient api, InputFile[] inputs, string key)
    {
        Array.ForEach(inputs[..^1], Add);
        AddPartOf(inputs[^1]);
        var posted = api.PostJobAsync(this, key: key);
        var id = await api.FindAsync(key);
        await api.WaitAsync(id, job => job.Inputs.Count == inputs.Length && job.Inputs[0].BestTime is not null);
        return (id, await api.HistoryAsync(id), posted);
    }

    public void Finish()
    {
        Send("--\r\n");
        _pieces.Writer.Complete();
    }

    public void BreakOff() => _pieces.Writer.Complete(new IOException("The test pulls the cable."));

    protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
    {
        await foreach (var piece in _pieces.Reader.ReadAllAsync())
        {
            await stream.WriteAsync(piece);
            await stream.FlushAsync();
        }
    }

    protected override bool TryComputeLength(out long length)
    {
        length = 0;
        return false;
    }

    private void Begin(string name, byte[] bytes)
    {
        Send(_lineEnded ? "" : "\r\n");
        _lineEnded = false;
        Send($"Content-Disposition: form-data; name=\"files\"; filename=\"{name}\"\r\n\r\n");
        _pieces.Writer.TryWrite(bytes);
    }

    private void Send(string text) => _pieces.Writer.TryWrite(Encoding.UTF8.GetBytes(text));
}
