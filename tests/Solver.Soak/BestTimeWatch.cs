using System.Collections.Concurrent;
using System.Globalization;
using Npgsql;

namespace Solver.Soak;

/// <summary>Watches, all through the faults, that no best time in the store or in an output file gets worse.</summary>
internal sealed class BestTimeWatch : IAsyncDisposable
{
    private readonly NpgsqlDataSource _store;
    private readonly Report _report;
    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentDictionary<string, Dictionary<string, long>> _timesByFolder = [];
    private readonly Dictionary<long, long> _storedTimes = [];
    private readonly Task _watching;

    public BestTimeWatch(string postgres, Report report)
    {
        _store = NpgsqlDataSource.Create(postgres);
        _report = report;
        _watching = Task.WhenAll(KeepLookingAsync(LookAtStoreAsync), KeepLookingAsync(() => Task.Run(LookAtFiles)));
    }

    public void Watch(string folder) => _timesByFolder[folder] = [];

    /// <summary>Call it before the folder is deleted.</summary>
    public void Forget(string folder)
    {
        lock (_timesByFolder)
        {
            _timesByFolder.TryRemove(folder, out _);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _watching;
        await _store.DisposeAsync();
        _stop.Dispose();
    }

    private async Task KeepLookingAsync(Func<Task> look)
    {
        while (!_stop.IsCancellationRequested)
        {
            await look();
            await Task.Delay(100);
        }
    }

    private async Task LookAtStoreAsync()
    {
        try
        {
            await using var query = _store.CreateCommand("SELECT id, best_time FROM inputs");
            await using var rows = await query.ExecuteReaderAsync();
            while (await rows.ReadAsync())
            {
                var id = rows.GetInt64(0);
                var time = await rows.GetFieldValueAsync<long?>(1) ?? long.MaxValue;
                _report.Demand(time <= _storedTimes.GetValueOrDefault(id, time), $"stored input {id} got worse");
                _storedTimes[id] = time;
            }
        }
        catch (NpgsqlException error) when (error.IsTransient)
        {
            // PostgreSQL is under a fault. What it holds afterwards is compared with what it held before.
        }
    }

    private void LookAtFiles()
    {
        lock (_timesByFolder)
        {
            foreach (var (folder, times) in _timesByFolder)
            {
                foreach (var path in Directory.GetFiles(folder, "output_*").Union(times.Keys).ToList())
                {
                    var claim = File.Exists(path) ? File.ReadLines(path).FirstOrDefault() : null;
                    var whole = long.TryParse(claim, CultureInfo.InvariantCulture, out var time);
                    _report.Demand(whole && time <= times.GetValueOrDefault(path, time), $"{path} got worse");
                    times[path] = time;
                }
            }
        }
    }
}
