using System.CommandLine;
using System.Data.Common;
using System.Net.Sockets;
using System.Security.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore.Storage;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Solver.Api;
using Solver.Cli.Shell;
using Solver.Jobs;
using Solver.Jobs.Compatibility;
using Solver.Jobs.Hosting;
using Solver.Jobs.Ledgers;
using Solver.Jobs.Messages;
using Solver.Jobs.Scheduling;
using Solver.Jobs.Storage;
using Solver.Worker;

namespace Solver.Cli.Service;

/// <summary>Puts the parts of the service together in one process, and runs it.</summary>
internal static class ServiceHost
{
    /// <param name="options">The process's settings.</param>
    /// <param name="role">Its parts.</param>
    /// <param name="adjust">Has the last word on the services.</param>
    public static WebApplication Build(
        ServiceOptions options, ServiceRole role, Action<IServiceCollection>? adjust = null)
    {
        var builder =
            ServiceDefaults.CreateBuilder(options, role == ServiceRole.Worker ? "solver-worker" : "solver-api");
        if (role != ServiceRole.Worker)
        {
            builder.Services.AddApi(options);
        }

        if (role != ServiceRole.Api)
        {
            builder.Services.AddWorker(options);
        }

        adjust?.Invoke(builder.Services);
        var app = builder.Build();
        if (role == ServiceRole.Worker)
        {
            app.UseServiceDefaults();
        }
        else
        {
            app.UseApi();
        }

        return app;
    }

    public static async Task StartAsync(WebApplication app, CancellationToken stop)
    {
        while (!await TryPrepareStoreAsync(app.Services, stop))
        {
            stop.ThrowIfCancellationRequested();
        }

        if (app.Services.GetService<BrokerWatch>() is { } broker)
        {
            await broker.CheckLoginAsync(stop);
        }

        try
        {
            await app.StartAsync(stop);
        }
        catch
        {
            // The port is taken last, so the bus, the scheduler and the worker may be running by now.
            await EndsInTimeAsync(app.StopAsync(CancellationToken.None));
            throw;
        }
    }

    public static async Task<int> RunAsync(
        ServiceFlags flags, ParseResult parsed, ServiceRole role, CancellationToken stop)
    {
        var terminal = new Terminal(parsed);
        var options = flags.Read(parsed, role);
        await using var app = Build(options, role);
        try
        {
            await StartAsync(app, stop);
        }
        catch (Exception error) when (error is OperationCanceledException
            or DbException or IOException or SocketException or UnauthorizedAccessException)
        {
            return error is OperationCanceledException
                ? ExitCode.Ok
                : throw new IOException($"cannot start: {CauseOf(error)}", error);
        }

        if (options.Postgres is null)
        {
            terminal.Note($"Jobs are kept in {options.DataFolder}");
        }

        // To a service its standard output is a log, which must not end it.
        var log = new Terminal(new LossyWriter(terminal.Output), terminal.Error);
        foreach (var url in app.Urls)
        {
            log.Result($"Listening on {url}");
        }

        if (!await EndsInTimeAsync(app.WaitForShutdownAsync(stop)))
        {
            terminal.Note("solver: stopped without waiting any longer for a server or a request; stored work is kept");
        }

        return app.Services.GetService<BrokerWatch>()?.Refusal is { } refusal ? throw refusal : ExitCode.Ok;
    }

    /// <summary>Waits for the store, migrates it, and reviews what earlier releases have stored.</summary>
    /// <returns>False if PostgreSQL went away during a review. Every step is safe to repeat.</returns>
    private static async Task<bool> TryPrepareStoreAsync(IServiceProvider services, CancellationToken stop)
    {
        await services.GetRequiredService<IStoreStartup>().PrepareAsync(stop);
        try
        {
            await services.GetRequiredService<BoundReview>().RunAsync(stop);

            // It loads whole rounds, for which a worker may lack the memory. Workers review only what they search.
            if (services.GetService<Scheduler>() is not null)
            {
                await services.GetRequiredService<TourReview>().RunAsync(stop);
            }

            return true;
        }
        catch (RetryLimitExceededException)
        {
            return false;
        }
    }

    /// <summary>
    /// Awaits the host's stop. Each part that outlasts its timeout, as one does whose server is away, is cancelled.
    /// That is no failure, since the cluster recovers what it held as it would after a kill.
    /// </summary>
    private static async Task<bool> EndsInTimeAsync(Task stopping)
    {
        try
        {
            await stopping;
            return true;
        }
        catch (Exception error) when (IsCancellation(error))
        {
            return false;
        }
    }

    private static bool IsCancellation(Exception error) =>
        error is OperationCanceledException
        || (error is AggregateException many && many.InnerExceptions.All(IsCancellation));

    /// <summary>Npgsql's own message says only that the handshake failed.</summary>
    private static string CauseOf(Exception error) =>
        error is DbException && error.Find<AuthenticationException>() is { } tls
            ? $"PostgreSQL cannot be trusted: {tls.Message}"
            : error.Message;
}
