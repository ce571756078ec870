using Hangfire;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Hangfire.PostgreSql.Factories;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Storage;

namespace Solver.Jobs.Scheduling;

/// <summary>Sets up the scheduler, with Hangfire on PostgreSQL, or in memory beside the embedded store.</summary>
public static partial class SchedulerSetup
{
    public static IServiceCollection AddScheduler(this IServiceCollection services, ServiceOptions options)
    {
        if (options.Postgres is not null)
        {
            services.AddHostedService<StallBreaker>();
        }

        return services
            .AddSingleton(new WebhookOutbox(isEnabled: options.Webhook is not null))
            .AddSingleton<JobLedger>()
            .AddSingleton<UploadLedger>()
            .AddSingleton<AwaitedJobLedger>()
            .AddSingleton<SchedulerMetrics>()
            .AddSingleton<OutageClock>()
            .AddSingleton<Recovery>()
            .AddSingleton<Cycle>()
            .AddSingleton(provider => new Scheduler(
                provider.GetRequiredService<Cycle>(), provider.GetRequiredService<ILogger<Scheduler>>()))
            .AddHostedService(provider => provider.GetRequiredService<Scheduler>())
            .AddSingleton(provider => new Inbox("solver.scheduler", queue => queue.Handler<ThreadsFreed>(_ =>
            {
                provider.GetRequiredService<Scheduler>().Wake();
                return Task.CompletedTask;
            })))
            .AddSingleton<PulseRelay>()
            .AddHostedService(provider => provider.GetRequiredService<PulseRelay>())
            .AddSingleton(provider => provider.GetRequiredService<PulseRelay>().Inbox)
            .AddSingleton<JobStorage>(
                _ => options.Postgres is { } postgres ? OnPostgres(postgres) : new InMemoryStorage())
            .AddHangfire(hangfire => hangfire.UseSimpleAssemblyNameTypeSerializer().UseRecommendedSerializerSettings())
            .AddHangfireServer(server =>
            {
                server.WorkerCount = 2;
                server.SchedulePollingInterval = TimeSpan.FromSeconds(1);
            })
            .AddHostedService<SweepRegistration>();
    }

    /// <summary>Hangfire's defaults would leave a killed process's lock for 10 minutes and its job for 30.</summary>
    private static PostgreSqlStorage OnPostgres(string connection)
    {
        var options = new PostgreSqlStorageOptions
        {
            PrepareSchemaIfNecessary = false,

            // LISTEN would not outlive a broken connection, nor work behind a pooler.
            EnableLongPolling = false,
            QueuePollInterval = TimeSpan.FromSeconds(1),
            UseSlidingInvisibilityTimeout = true,
            InvisibilityTimeout = TimeSpan.FromSeconds(15),
            DistributedLockTimeout = TimeSpan.FromSeconds(5),
            JobExpirationCheckInterval = TimeSpan.FromMinutes(5),
        };
        return new PostgreSqlStorage(new NpgsqlConnectionFactory(connection, options), options);
    }

    /// <summary>In the background and with retries, since it may have to outwait a killed process's lock.</summary>
    private sealed partial class SweepRegistration(
        IRecurringJobManager hangfire, ILogger<Scheduler> logger) : BackgroundService
    {
        protected override async Task ExecuteAsync(CancellationToken stoppingToken)
        {
            while (true)
            {
                try
                {
                    Sweeps.Register(hangfire);
                    return;
                }
                catch (Exception error)
                {
                    LogNotRegistered(error.Message);
                    await Task.Delay(TimeSpan.FromSeconds(1), stoppingToken);
                }
            }
        }

        [LoggerMessage(LogLevel.Warning, "The sweeps are not registered yet: {Reason}")]
        private partial void LogNotRegistered(string reason);
    }
}
