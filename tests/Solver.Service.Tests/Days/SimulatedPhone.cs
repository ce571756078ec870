using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Views;

namespace Solver.Service.Tests.Days;

/// <summary>A driver who works from the route that the phone last saw, and whose reports wait for a signal.</summary>
internal sealed class SimulatedPhone(Depot depot, string token, Random random)
{
    private readonly List<VanReport> _unsent = [];
    private List<StopKey> _route = [];
    private VanView? _view;
    private VanReport? _last;
    private bool _hasLeft;

    public bool HasSignal { get; set; } = true;

    /// <summary>The reports on stops that the server has said it has.</summary>
    public HashSet<Guid> Stored { get; } = [];

    public bool IsDone => _route is [] && _unsent is [];

    /// <summary>Does the next thing, or now and then something else.</summary>
    public void Drive()
    {
        if (_view is null || _route is not [var next, ..])
        {
            return;
        }

        var report = (_hasLeft, random.Next(100)) switch
        {
            (false, _) => Report(VanReportKind.Left) with { Loaded = _view.ToLoad },
            (_, < 6) => Report(VanReportKind.Delayed) with { Minutes = random.Next(5, 60) },
            (_, < 9) => Report(VanReportKind.Break),
            (_, < 14) when _last is not null => Report(VanReportKind.Undo) with { Of = _last.Id },
            (_, < 24) => Report(VanReportKind.Failed) with { Stop = next, Reason = (FailureReason)random.Next(8) },
            _ => Report(VanReportKind.Done) with { Stop = next, Proof = new(Name: $"=Kim {random.Next(1000)}") },
        };
        _route.RemoveAll(stop => stop == report.Stop || (report.Reason is not null && stop.Order == next.Order));
        _hasLeft = true;
        _last = report.Stop is null ? null : report;
        _unsent.Add(report);
    }

    /// <summary>
    /// Sends what is unsent, and gives the view that it gets. Some answers are lost, and the reports go again.
    /// </summary>
    public async Task<VanView> ExchangeAsync()
    {
        if (_view is { IsNew: true } or { Changes: not null })
        {
            _unsent.Add(Report(VanReportKind.Seen) with { Version = _view.Version });
        }

        var (view, refused) = await depot.ReportAsync(token, _unsent);
        var taken = _unsent.Where(report => report.Stop is not null && !refused.Any(each => each.Id == report.Id));
        Stored.UnionWith(taken.Select(report => report.Id));
        if (random.Next(10) > 0)
        {
            _unsent.Clear();
            _view = view;
            _route = [.. view.Open.Select(stop => stop.Key)];
            _hasLeft = view.State != VanState.AtStart;
        }

        return view;
    }

    private VanReport Report(VanReportKind kind) => new(Guid.NewGuid(), kind) { At = depot.Clock.GetUtcNow() };
}
