namespace Solver.Soak;

/// <summary>Draws bursts of overlapping faults. The same seed gives the same bursts.</summary>
internal sealed class FaultSchedule(Deployment stack, Random random)
{
    private const long SickHeapBytes = 0x3000000;

    /// <param name="submit">The command that is uploading its job as the burst begins.</param>
    /// <param name="most">The most faults.</param>
    public List<ScheduledFault> NextBurst(Submission submit, int most)
    {
        // First the kind, so that one with many targets does not crowd out the others.
        var kinds = AllFaults(submit).GroupBy(fault => fault.Kind).Select(kind => kind.ToArray()).ToArray();
        var faults = Enumerable.Range(0, int.MaxValue).Select(_ => Pick(Pick(kinds))).DistinctBy(fault => fault.Target);
        return [.. faults.Take(Math.Min(most, random.Next(3, 11))).ToList()
            .Select(fault => new ScheduledFault(fault, Seconds(0, 4), NextLength()))];
    }

    private static IEnumerable<Fault> FaultsOf(Node node, string role)
    {
        Task Restart() => Task.Run(() => node.Start());
        yield return new($"SIGKILL of {role}", node.Name, node.KillAsync, Restart);
        yield return new($"SIGTERM of {role}", node.Name, node.TerminateAsync, Restart);
        yield return new($"SIGSTOP of {role}", node.Name, () => node.Process.Suspend(), () => node.Process.Resume());
    }

    private static IEnumerable<Fault> FaultsOf(BackingServer server, string name) =>
    [
        new($"SIGKILL of {name}", name, server.CrashAsync, server.StartAsync),
        new($"restart of {name}", name, server.StopAsync, server.StartAsync),
        new($"SIGSTOP of {name}", name, server.SuspendAsync, server.ResumeAsync),
    ];

    private static IEnumerable<Fault> FaultsOf(Link link, string name, string to)
    {
        void Refuse(bool refuses)
        {
            link.Refuses = refuses;
            link.Cut();
        }

        void Slow(double? bytesPerSecond, int milliseconds)
        {
            link.BytesPerSecond = bytesPerSecond;
            link.Delay = TimeSpan.FromMilliseconds(milliseconds);
        }

        yield return new($"link to {to} cut", name, () => Refuse(true), () => Refuse(false));
        yield return new($"link to {to} stalled", name, () => link.Stalled = true, () => link.Stalled = false);
        yield return new($"link to {to} slowed", name, () => Slow(500_000, 100), () => Slow(null, 0));
    }

    private static IEnumerable<Fault> FaultsOf(WebhookReceiver receiver)
    {
        const string Name = "the webhook's receiver";
        yield return new($"{Name} down", Name, () => receiver.IsDown = true, () => receiver.IsDown = false);
        yield return new($"{Name} slow", Name, () => receiver.IsSlow = true, () => receiver.IsSlow = false);
        yield return new($"{Name} failing", Name, () => receiver.Status = 500, () => receiver.Status = 204);
    }

    private IEnumerable<Fault> AllFaults(Submission submit) =>
    [
        .. stack.Apis.SelectMany(api => FaultsOf(api, "an API")),
        .. stack.Workers.SelectMany(worker => FaultsOf(worker, "a worker").Append(Sickness(worker))),
        .. FaultsOf(stack.Postgres, "PostgreSQL"),
        .. FaultsOf(stack.RabbitMq, "RabbitMQ"),
        new("RabbitMQ's memory alarm", "RabbitMQ", () => stack.RabbitMq.SetMemoryAlarmAsync(true),
            () => stack.RabbitMq.SetMemoryAlarmAsync(false)),
        .. stack.Nodes.SelectMany(LinkFaultsOf),
        .. FaultsOf(stack.Balancer, "the balancer", "the APIs"),
        .. FaultsOf(stack.Receiver),
        new("SIGKILL of submit", "submit", submit.KillAsync, () => Task.Run(submit.Start)),
        new("SIGTERM of submit", "submit", submit.CancelAsync, () => Task.CompletedTask),
        new("SIGSTOP of submit", "submit", () => submit.Process.Suspend(), () => submit.Process.Resume()),
    ];

    private static IEnumerable<Fault> LinkFaultsOf(Node node)
    {
        foreach (var (link, server) in new[] { (node.ToPostgres, "PostgreSQL"), (node.ToRabbitMq, "RabbitMQ") })
        {
            var name = $"{node.Name} to {server}";
            foreach (var fault in FaultsOf(link, name, server))
            {
                yield return fault;
            }

            yield return new($"connections to {server} dropped without a word", name, link.Abandon, () => { });
        }
    }

    /// <summary>Its time runs from when the sick process is at work, and ends when a sound one replaces it.</summary>
    private static Fault Sickness(Node worker) => new(
        "a worker with too little heap",
        worker.Name,
        async () =>
        {
            await worker.KillAsync();
            worker.Start(SickHeapBytes);
            await Wait.UntilAsync(() => worker.Process.HasExited || worker.Process.Output.Contains("Listening on"));
        },
        async () =>
        {
            await worker.KillAsync();
            worker.Start();
        });

    /// <summary>
    /// Some outlast the patience with a worker (6 s), with an upload (15 s) and with the store (30 s).
    /// </summary>
    private TimeSpan NextLength() => random.NextDouble() switch
    {
        < 0.80 => Seconds(0.2, 5),
        < 0.96 => Seconds(6, 10),
        < 0.99 => Seconds(15, 20),
        _ => Seconds(32, 36),
    };

    private TimeSpan Seconds(double least, double most) =>
        TimeSpan.FromSeconds(least + (random.NextDouble() * (most - least)));

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
