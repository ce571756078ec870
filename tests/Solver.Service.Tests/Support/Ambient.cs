namespace Solver.Service.Tests.Support;

internal static class Ambient
{
    public static CancellationToken Cancellation => TestContext.Current.CancellationToken;
}
