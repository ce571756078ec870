using System.Runtime.InteropServices;
using Solver.Soak;

if (args is not [var count, .. var rest] || !int.TryParse(count, out var faults) || faults < 1 || rest.Length > 1
    || !int.TryParse(rest is [var given] ? given : $"{Random.Shared.Next()}", out var seed))
{
    Console.Error.WriteLine("Usage: Solver.Soak FAULTS [SEED]");
    return 2;
}

// The servers must not be left behind, least of all suspended.
using var stop = new CancellationTokenSource();
void OnSignal(PosixSignalContext signal)
{
    signal.Cancel = true;
    stop.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);

var report = new Report(seed);
await using (var receiver = await WebhookReceiver.StartAsync())
await using (var stack = new Deployment(receiver, report))
{
    await stack.StartAsync();
    await using var couriers = await Couriers.StartAsync(stack, seed, report);
    await using var webhook = await WebhookAudit.StartAsync(stack, report);
    await using var soak = new SoakRun(stack, new Random(seed), webhook, report);
    await soak.RunAsync(faults, stop.Token);
    await couriers.AuditAsync();
    await webhook.AuditAsync();
}

report.PrintFigures();
return report.HasViolations || stop.IsCancellationRequested ? 1 : 0;
