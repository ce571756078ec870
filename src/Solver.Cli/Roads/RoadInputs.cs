using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Routing.Json;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Roads.Vroom;

namespace Solver.Cli.Roads;

/// <summary>
/// What <c>solver solve</c> asks of its router: matrices for the inputs that have only coordinates, before the search,
/// and the streets of their routes after it.
/// </summary>
internal sealed class RoadInputs(RoadServices roads, OutputFolder folder, bool wantsGeometry, Terminal terminal)
{
    private readonly List<(SourceFile Input, RouteGeometry Geometry)> _awaitingGeometry = [];

    /// <summary>
    /// The same inputs. One that lacked matrices is now read from a copy that has them, and one that cannot get them is
    /// refused.
    /// </summary>
    /// <param name="inputs">All of the run's.</param>
    /// <param name="timeLeft">Null for no limit.</param>
    /// <param name="stop">Gives up.</param>
    public async Task<IReadOnlyList<SourceFile>> CompleteAsync(
        IReadOnlyList<SourceFile> inputs, TimeSpan? timeLeft, CancellationToken stop)
    {
        using var end = CancellationTokenSource.CreateLinkedTokenSource(stop);
        if (timeLeft is { } left)
        {
            end.CancelAfter((int)Math.Clamp(left.TotalMilliseconds, 0, int.MaxValue));
        }

        var completed = new List<SourceFile>();
        foreach (var input in inputs)
        {
            var isVroom = input.Refusal is null && FileNames.IsJson(input.Name);
            completed.Add(isVroom ? await CompleteOrRefuseAsync(input, end.Token) : input);
        }

        stop.ThrowIfCancellationRequested();
        return completed;
    }

    /// <summary>Adds the geometry to each solution's file, and tells whether all have got it.</summary>
    public async Task<bool> TryAddGeometryAsync(CancellationToken stop)
    {
        var isComplete = true;
        foreach (var (input, geometry) in _awaitingGeometry.Where(each => folder.HoldsLegalTour(each.Input)))
        {
            var path = folder.PathOf(input);
            try
            {
                var solution = await geometry.AddToAsync(await File.ReadAllBytesAsync(path, stop), stop);
                AtomicFile.Write(path, stream => stream.Write(solution));
            }
            catch (RoadServiceException failure)
            {
                terminal.Note($"{path}: the solution stands, but has no geometry: {failure.Message}");
                isComplete = false;
            }
        }

        return isComplete;
    }

    private async Task<SourceFile> CompleteOrRefuseAsync(SourceFile input, CancellationToken end)
    {
        try
        {
            return await CompleteAsync(input, end);
        }
        catch (BadFileException bad)
        {
            return SourceFile.Refused(bad);
        }
        catch (RoadServiceException failure)
        {
            return SourceFile.Refused(new(input.Path, null, Message.Of(failure)));
        }
        catch (OperationCanceledException)
        {
            var late = new Message(
                "roads.outOfTime", "the time ran out before the router had answered; a new run goes on from there");
            return SourceFile.Refused(new(input.Path, null, late));
        }
    }

    private async Task<SourceFile> CompleteAsync(SourceFile file, CancellationToken end)
    {
        var input = file.Read(stream => VroomInput.Read(stream, file.Path));
        var geometry = wantsGeometry ? new RouteGeometry(roads, input) : null;
        if (input.FindMissingMatrices(DateOnly.FromDateTime(DateTime.Today)) is { } missing)
        {
            missing.Rehearse().ToProblem(end);
            var whole = await roads.CompleteAsync(missing, RoadOptions.LookupFor(file.Name, terminal.Note, end));
            var path = folder.KeepWithMatrices(file, whole.WriteTo);
            terminal.Note($"{file.Name}: kept with its matrices as {path}, which check and render take");
            file = new(file.Path, new FileInfo(path).Length, () => File.OpenRead(path));
        }

        if (geometry is not null)
        {
            _awaitingGeometry.Add((file, geometry));
        }

        return file;
    }
}
