using System.Text.Json;
using Solver.Api.Contracts;
using Solver.Cli.Shell;

namespace Solver.Cli.Client;

internal static class AnswerPrinting
{
    /// <summary>Writes what the service has answered, as the API's own JSON.</summary>
    public static void Answer<T>(this Terminal terminal, T answer) =>
        terminal.Json(JsonSerializer.SerializeToNode(answer, ApiJson.Options)!);
}
