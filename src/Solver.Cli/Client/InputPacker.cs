using System.Runtime.CompilerServices;
using System.Text;
using Solver.Core.Formats;
using Solver.Core.Kinds;

namespace Solver.Cli.Client;

/// <summary>
/// Makes inputs small before they travel: a hash if the service holds them, and else their packed form.
/// </summary>
internal static class InputPacker
{
    /// <summary>Inputs that are packed while one is sent. The largest takes about 110 MB meanwhile.</summary>
    private static readonly int Ahead = Math.Clamp(Environment.ProcessorCount, 2, 4);

    /// <summary>The parts for some files, in their order.</summary>
    public static async IAsyncEnumerable<UploadPart> PackAsync(
        IEnumerable<SourceFile> files, ServiceClient service, [EnumeratorCancellation] CancellationToken stop = default)
    {
        var packing = new Queue<Task<UploadPart>>();
        foreach (var file in files)
        {
            packing.Enqueue(Task.Run(() => PackAsync(file, service, stop), stop));
            if (packing.Count > Ahead)
            {
                yield return await packing.Dequeue();
            }
        }

        while (packing.Count > 0)
        {
            yield return await packing.Dequeue();
        }
    }

    private static async Task<UploadPart> PackAsync(SourceFile file, ServiceClient service, CancellationToken stop)
    {
        try
        {
            var problem = await Task.Factory.StartNew(
                () => file.ReadProblem(null, stop), stop, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            return await service.FindHeldAsync([problem.Hash], stop) is [_]
                ? new(file, PackedTransfer.HeldMediaType, Encoding.ASCII.GetBytes(problem.Hash))
                : new(file, PackedTransfer.MediaType, PackedTransfer.Write(problem));
        }
        catch (Exception error) when (error is BadFileException or OutOfMemoryException or ServiceException)
        {
            // The service judges the file itself, and records what is wrong with it in the job.
            return new(file);
        }
    }
}
