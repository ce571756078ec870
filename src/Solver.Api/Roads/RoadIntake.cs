using Microsoft.Extensions.Logging;
using Solver.Core.Formats;
using Solver.Core.Routing.Json;
using Solver.Roads;
using Solver.Roads.Calls;
using Solver.Roads.Vroom;

namespace Solver.Api.Roads;

/// <summary>Has the router, if there is one, give its matrices to a problem that has only coordinates.</summary>
internal sealed partial class RoadIntake(RoadServices roads, ILogger<RoadIntake> logger)
{
    /// <summary>A cell as it is fetched, as text while that grows, in the problem, and packed for the store.</summary>
    private const int BytesPerCell = 32;

    /// <summary>Whether a file of this name might get matrices.</summary>
    public bool MayComplete(string name) => roads.Settings.HasRouter && FileNames.IsJson(name);

    /// <param name="input">The file.</param>
    /// <param name="parse">Makes sense of it. It also gets a rehearsal, so that a faulty file costs no request.</param>
    /// <param name="need">Is told how many bytes the matrices will take, and may refuse.</param>
    /// <param name="cancellation">Gives up.</param>
    /// <exception cref="BadFileException">The file is illegal, or no road leads to one of its places.</exception>
    /// <exception cref="RoadServiceException">The router has failed.</exception>
    public async Task<T> ReadAsync<T>(
        VroomInput input, Func<VroomInput, T> parse, Action<long> need, CancellationToken cancellation)
    {
        var today = DateOnly.FromDateTime(DateTime.Today);
        if (!roads.Settings.HasRouter || input.FindMissingMatrices(today) is not { } missing)
        {
            return parse(input);
        }

        parse(missing.Rehearse());
        need(BytesPerCell * missing.Cells);
        var lookup = new Lookup(cancellation) { Report = Throttle.ToEach(TimeSpan.FromSeconds(5), Report) };
        return parse(await roads.CompleteAsync(missing, lookup));

        void Report(LookupProgress progress) => LogProgress(missing.Places.Count, progress.Done, progress.Total);
    }

    [LoggerMessage(LogLevel.Information, "Asking the router about {Places} places: {Done} of {Total} legs are known.")]
    private partial void LogProgress(int places, long done, long total);
}
