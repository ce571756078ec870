using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace Solver.Jobs.Storage;

/// <summary>Whether the database answers now. It goes round EF Core, which would wait for it to come back.</summary>
internal sealed class StoreHealth(Store store) : IHealthCheck
{
    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context, CancellationToken cancellationToken)
    {
        store.IdleConnections.Enter();
        try
        {
            await using var db = store.Open();
            var connection = db.Database.GetDbConnection();
            await connection.OpenAsync(cancellationToken);
            await using var command = connection.CreateCommand();
            command.CommandText = "SELECT 1";
            await command.ExecuteScalarAsync(cancellationToken);
            return HealthCheckResult.Healthy();
        }
        catch (Exception error) when (error is OperationCanceledException || error.IsFromStore())
        {
            return HealthCheckResult.Unhealthy("The database does not answer.", error);
        }
        finally
        {
            store.IdleConnections.Leave();
        }
    }
}
