using System.Collections.Concurrent;
using System.Diagnostics;

namespace Solver.Soak;

/// <summary>What a soak did and found. Any thread may add to it.</summary>
internal sealed class Report
{
    private readonly int _seed;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ConcurrentDictionary<string, bool> _violations = [];
    private readonly ConcurrentDictionary<string, int> _faults = [];
    private readonly ConcurrentBag<double> _resumeSeconds = [];
    private readonly ConcurrentBag<(int Inputs, int Tours)> _jobs = [];
    private readonly ConcurrentBag<(int Reports, int Replans)> _couriers = [];
    private readonly string _logFolder;
    private (int Events, int Attempts) _webhook;

    public Report(int seed)
    {
        _seed = seed;
        _logFolder = Directory.CreateDirectory(Repository.PathOf($"artifacts/soak/{seed}")).FullName;
        Console.WriteLine($"Seed {seed}; the processes' logs go to {_logFolder}");
    }

    public int Faults => _faults.Values.Sum();

    public bool HasViolations => !_violations.IsEmpty;

    public static void Say(string line) => Console.WriteLine($"{DateTime.UtcNow:HH:mm:ss.f} {line}");

    /// <summary>Records a violation unless the promise holds.</summary>
    public void Demand(bool holds, string otherwise)
    {
        if (!holds && _violations.TryAdd(otherwise, true))
        {
            Say($"VIOLATION: {otherwise}");
        }
    }

    public void AddFault(string kind) => _faults.AddOrUpdate(kind, 1, (_, count) => count + 1);

    public void AddResume(TimeSpan time) => _resumeSeconds.Add(time.TotalSeconds);

    public void AddJob(int inputs, int tours) => _jobs.Add((inputs, tours));

    public void AddCourier(int reports, int replans) => _couriers.Add((reports, replans));

    public void SetWebhook(int events, int attempts) => _webhook = (events, attempts);

    public void KeepLog(string name, ChildProcess process) =>
        File.AppendAllText(Path.Join(_logFolder, $"{name}.log"), $"--- process {process.Id}\n{process.Errors}\n");

    public void PrintFigures()
    {
        var resumes = _resumeSeconds.Order().DefaultIfEmpty().ToList();
        var reports = _couriers.Sum(courier => courier.Reports);
        Console.WriteLine($"""

            Seed {_seed}: {Faults} faults in {_resumeSeconds.Count} bursts, in {_clock.Elapsed.TotalMinutes:0.0} minutes
            {string.Join('\n', _faults.OrderBy(kind => kind.Key).Select(kind => $"{kind.Value,5}  {kind.Key}"))}
            {_jobs.Count} jobs, {_jobs.Sum(job => job.Inputs)} inputs, {_jobs.Sum(job => job.Tours)} tours replayed
            {_couriers.Count} couriers, {reports} reports, {_couriers.Sum(courier => courier.Replans)} new orders
            {_webhook.Events} webhook events, in {_webhook.Attempts} calls that reached the receiver
            Search resumed after {resumes[resumes.Count / 2]:0.0} s at the median, and {resumes[^1]:0.0} s at most
            {_violations.Count} violations
            {string.Join('\n', _violations.Keys)}
            """.TrimEnd());
    }
}
