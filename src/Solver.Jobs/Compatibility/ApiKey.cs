using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

public sealed partial class ApiKey
{
    private Sessions SessionsWithoutStore => new(this, new NoEndedSessions());

    /// <summary>Deletes the browser's cookie. <see cref="Sessions.SignOutAsync"/> also makes its copies void.</summary>
    public static void SignOut(HttpResponse response) => Sessions.DeleteCookie(response.HttpContext);

    /// <summary>
    /// Whether a request has the key or a signed cookie. <see cref="Sessions.AdmitsAsync"/> also asks the store whether
    /// that was signed out.
    /// </summary>
    public bool Admits(HttpRequest request) =>
        SessionsWithoutStore.AdmitsAsync(request).AsTask().GetAwaiter().GetResult();

    /// <inheritdoc cref="Sessions.SignIn"/>
    public void SignIn(HttpContext http) => SessionsWithoutStore.SignIn(http);

    /// <summary>It answers at once, so nothing blocks on it.</summary>
    private sealed class NoEndedSessions : IEndedSessions
    {
        public Task<bool> ContainsAsync(string hash, CancellationToken cancellation) => Task.FromResult(false);

        public Task AddAsync(string hash, DateTime expiresAt, CancellationToken cancellation) => Task.CompletedTask;
    }
}
