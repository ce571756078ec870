using System.Diagnostics.Metrics;
using System.Text;
using Solver.Api.Common;
using Solver.Core.Formats;
using Solver.Core.Kinds;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Telemetry;

namespace Solver.Api.Jobs.Uploads;

/// <summary>
/// Turns one uploaded file into inputs of its job. An illegal file is recorded; only a broken upload throws.
/// </summary>
internal sealed class Intake(
    Limits limits, InputReader reader, UploadLedger ledger, Scheduler scheduler, IMeterFactory meters)
{
    private const int HashLetters = 64;

    private readonly Counter<long> _received = meters.Create(Signals.Name)
        .CreateTally("solver.inputs.received", "Inputs that arrived whole.", "outcome", "legal", "illegal");

    /// <summary>Returns once the file is read. Its last input may still be <see cref="Manifest.Storing"/>.</summary>
    public Task TakeAsync(Manifest manifest, UploadedFile file, CancellationToken cancellation)
    {
        if (FileNames.IsLitter(file.Path))
        {
            return Task.CompletedTask;
        }

        var name = Manifest.NameOf(file.Path);
        var content = file.Content;
        var inputs = new InputIntake(manifest, ledger, scheduler, _received, cancellation);
        return file.MediaType switch
        {
            PackedTransfer.HeldMediaType =>
                inputs.TakeHeldAsync(name, () => ReadHashAsync(content, name, cancellation)),
            PackedTransfer.MediaType => inputs.TakeProblemAsync(name, () => UnpackAsync(content, name, cancellation)),
            _ when FileNames.IsZip(name) =>
                new ArchiveIntake(name, manifest, inputs, limits, reader, cancellation).TakeAsync(content),
            _ => inputs.TakeProblemAsync(name, () => reader.ReadAsync(content, name, cancellation)),
        };
    }

    private static async Task<string> ReadHashAsync(Stream content, string name, CancellationToken cancellation)
    {
        var letters = new byte[HashLetters];
        await content.ReadAtLeastAsync(letters, letters.Length, throwOnEndOfStream: false, cancellation);
        var hash = Encoding.ASCII.GetString(letters);
        return hash.All(char.IsAsciiHexDigitLower)
            ? hash
            : throw new BadFileException(
                name,
                null,
                new Message("upload.badHash", $"a held input is named by {HashLetters} hexadecimal digits"));
    }

    private static async Task<Problem> UnpackAsync(Stream content, string name, CancellationToken cancellation)
    {
        try
        {
            return await PackedTransfer.ReadAsync(content, cancellation);
        }
        catch (InvalidDataException)
        {
            throw new BadFileException(
                name, null, new Message("upload.damagedPacked", "the packed input is damaged, or breaks the rules"));
        }
    }
}
