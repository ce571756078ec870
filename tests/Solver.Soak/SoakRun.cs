using Solver.Core.Formats;

namespace Solver.Soak;

/// <summary>
/// Starts a job, lets a burst of faults loose on its upload and on the jobs before it, mends them, and checks; then the
/// same again. Jobs outlast their own burst, so their deadlines fall in later ones.
/// </summary>
internal sealed class SoakRun(Deployment stack, Random random, WebhookAudit webhook, Report report) : IAsyncDisposable
{
    private static readonly TimeSpan LongestResume = TimeSpan.FromSeconds(15);

    /// <summary>
    /// What a job has beyond the planned end of its burst: for servers and processes to start, for search to resume,
    /// and for its inputs to arrive and get their first tours.
    /// </summary>
    private static readonly TimeSpan TimeAfterBurst = TimeSpan.FromSeconds(50);

    private readonly TempFolder _inputs = new();
    private readonly BestTimeWatch _watch = new(stack.Postgres.ConnectionString, report);
    private readonly List<Submission> _open = [];

    public async Task RunAsync(int faults, CancellationToken stop)
    {
        var sets = InputSet.Write(_inputs, random);
        var schedule = new FaultSchedule(stack, random);
        for (var number = 1; report.Faults < faults && !stop.IsCancellationRequested; number++)
        {
            var submit = new Submission($"job-{number}", sets[(number - 1) % sets.Length], stack.Balancer, report);
            var burst = schedule.NextBurst(submit, most: faults - report.Faults);
            submit.Time = burst.Max(fault => fault.Delay + fault.Length) + TimeAfterBurst;
            _open.Add(submit);
            _watch.Watch(submit.OutputFolder);
            submit.Start();
            await Task.WhenAll(burst.Select(InflictAsync));
            await CheckRecoveryAsync(number);
            await Wait.UntilAsync(() => submit.Process.HasExited || HasAllFiles(submit));
            await AuditAsync(
                _open.FindAll(open => open.Process.HasExited && (!open.WasCancelled || open.TimeLeft.Ticks < 0)));
        }

        await AuditAsync(stop.IsCancellationRequested ? [] : [.. _open]);
    }

    public async ValueTask DisposeAsync()
    {
        await _watch.DisposeAsync();
        foreach (var submit in _open)
        {
            await submit.DisposeAsync();
        }

        _inputs.Dispose();
    }

    private static bool HasAllFiles(Submission submit) =>
        submit.Inputs.Cities.Keys.All(name => File.Exists(Path.Join(submit.OutputFolder, OutputNames.For(name))));

    private async Task InflictAsync(ScheduledFault scheduled)
    {
        var (fault, delay, length) = scheduled;
        await Task.Delay(delay);
        Report.Say($"{fault.Kind} ({fault.Target}) for {length.TotalSeconds:0.0} s");
        await fault.Begin();
        await Task.Delay(length);
        await fault.End();
        report.AddFault(fault.Kind);
    }

    /// <summary>
    /// A fault has ended when the process that it killed is back, which may first wait for PostgreSQL.
    /// </summary>
    private async Task CheckRecoveryAsync(int burst)
    {
        await Task.WhenAll(stack.Nodes.Select(node => node.WaitUntilListeningAsync()));
        Report.Say("all is mended");
        var resumed = await new ResumeProbe(stack).MeasureAsync();
        Report.Say($"search resumed after {resumed.TotalSeconds:0.0} s; {report.Faults} faults so far");
        report.AddResume(resumed);
        report.Demand(
            resumed <= LongestResume, $"search took {resumed.TotalSeconds:0} s to resume after burst {burst}");
        foreach (var node in stack.Nodes)
        {
            report.Demand(!node.Process.HasExited, $"{node.Name} ended by itself in burst {burst}");
        }
    }

    private async Task AuditAsync(List<Submission> ended)
    {
        foreach (var submit in ended)
        {
            await new JobAudit(stack, webhook, report).RunAsync(submit);
            _watch.Forget(submit.OutputFolder);
            _open.Remove(submit);
            await submit.DisposeAsync();
        }
    }
}
