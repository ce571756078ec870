using Microsoft.AspNetCore.Http;
using Solver.Api.Common;
using Solver.Api.Roads;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Problems;
using Solver.Core.Routing.Json;
using Solver.Roads.Calls;

namespace Solver.Api.Jobs.Uploads;

/// <summary>Makes a problem of an uploaded file, with the router's matrices if it has only coordinates.</summary>
internal sealed class InputReader(Limits limits, MemoryGate memory, RoadIntake roads)
{
    private readonly ReadOptions _options = new() { MaxBytes = limits.Unpacked.MaxFileBytes };

    /// <exception cref="BadFileException">It is illegal, or cannot get its matrices.</exception>
    public async Task<Problem> ReadAsync(Stream content, string name, CancellationToken cancellation)
    {
        if (!roads.MayComplete(name))
        {
            return await FileKinds.ReadProblemAsync(content, name, _options, cancellation);
        }

        var input = await VroomInput.ReadAsync(content, name, _options, cancellation);
        return await CompleteAsync(input, name, cancellation);
    }

    /// <summary>
    /// The same for an entry of an archive. Unpacking blocks for a second or two, which a pool thread must not.
    /// </summary>
    public Task<Problem> UnpackAsync(SourceFile entry, CancellationToken cancellation)
    {
        VroomInput ReadInput(Stream content) => VroomInput.Read(content, entry.Path, _options, cancellation);
        Task<Problem> Unpack() => roads.MayComplete(entry.Name)
            ? CompleteAsync(entry.Read(ReadInput), entry.Path, cancellation)
            : Task.FromResult(entry.ReadProblem(_options, cancellation));

        return OwnThread.RunAsync(Unpack, cancellation).Unwrap();
    }

    private async Task<Problem> CompleteAsync(VroomInput input, string name, CancellationToken cancellation)
    {
        using var lease = memory.Open();
        try
        {
            return await roads.ReadAsync(input, whole => whole.ToProblem(cancellation), lease.Need, cancellation);
        }
        catch (Exception error) when (error
            is RoadServiceException or BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge })
        {
            // This input fails, and the job's others go on.
            throw new BadFileException(name, null, Message.Of(error));
        }
    }
}
