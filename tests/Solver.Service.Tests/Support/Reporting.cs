using System.Net.Http.Json;
using Solver.Api.Contracts;
using Solver.Api.Dispatch;
using Solver.Dispatch.Reporting;

namespace Solver.Service.Tests.Support;

internal static class Reporting
{
    /// <summary>Sends a courier's reports, which must be taken.</summary>
    public static async Task<ProgressView> ReportAsync(this ApiClient api, string link, params Report[] reports)
    {
        using var response = await api.Http.PostAsJsonAsync(link, reports, ApiJson.Options, Cancellation);
        return await ApiClient.ReadAsync<ProgressView>(response);
    }
}
