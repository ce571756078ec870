namespace Solver.Cli.Service;

/// <summary>Which parts of the service a process runs.</summary>
internal enum ServiceRole
{
    ApiAndWorker,
    Api,
    Worker,
}
