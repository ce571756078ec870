using System.CommandLine;
using System.IO.Compression;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Formats;

namespace Solver.Cli.Client;

/// <summary><c>solver download</c>.</summary>
internal sealed class DownloadCommand : Command
{
    private readonly JobArgument _job = new(ArgumentArity.ExactlyOne);
    private readonly Option<string> _out = CommonOptions.Out();
    private readonly Option<bool> _replace = new("--replace")
    {
        Description = "Write over files that differ from the job's tours, even if they hold better ones.",
    };

    private readonly ServerOptions _server = new();

    public DownloadCommand()
        : base("download", "Write the best tours that a job of a running service has so far into a folder.")
    {
        this.With(_job, _out, _replace, _server.Url, _server.Key).WithExamples(
            ("Fetch a job's tours", "solver download 3f2b8c1e-5a47-4d09-9c36-7e1d0a6b4f52 --out myteam"));
        SetAction(RunAsync);
    }

    /// <summary>An entry's name comes from the server, and must not lead out of the folder.</summary>
    private static (string Path, byte[] Text) Unpack(ZipArchiveEntry entry, string folder)
    {
        using var packed = entry.Open();
        using var text = new MemoryStream();
        packed.CopyTo(text);
        return (Path.Join(folder, Path.GetFileName(entry.FullName)), text.ToArray());
    }

    private static bool WouldBeLost(string path, byte[] tour) =>
        File.Exists(path) && !File.ReadAllBytes(path).AsSpan().SequenceEqual(tour);

    private async Task<int> RunAsync(ParseResult invocation, CancellationToken stop)
    {
        var folder = invocation.GetRequiredValue(_out);
        using var service = _server.CreateClient(invocation);
        var job = await service.GetAsync(invocation.GetRequiredValue(_job)!.Value, stop);
        using var archive = await service.GetOutputsAsync(job.Id, stop);
        var tours = archive.Entries.Select(entry => Unpack(entry, folder)).ToList();

        // Without the inputs it cannot be told which of two tours is legal and better.
        var differing = tours.FindAll(tour => WouldBeLost(tour.Path, tour.Text));
        if (differing is [var first, ..] && !invocation.GetValue(_replace))
        {
            throw new UsageException(
                $"{first.Path} differs from the job's tour, so nothing was written; choose another --out, "
                + "or give --replace");
        }

        Folders.Prepare(folder);
        foreach (var (path, text) in tours)
        {
            AtomicFile.Write(path, stream => stream.Write(text));
        }

        new Terminal(invocation).Result(
            $"{folder}: {Plural.Of(tours.Count, "tour")} for {Plural.Of(job.Inputs.Count, "input")}");
        return ExitCode.Of(tours.Count >= job.Inputs.Count);
    }
}
