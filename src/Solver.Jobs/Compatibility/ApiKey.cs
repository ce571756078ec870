using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

public sealed partial class ApiKey
{
    private Sessions SessionsWithoutStore => new(this, new NoStore(), new NoStore());

    /// <summary>Deletes the browser's cookie. <see cref="Sessions.SignOutAsync"/> also makes its copies void.</summary>
    public static void SignOut(HttpResponse response) => Sessions.DeleteCookie(response.HttpContext);

    /// <summary>
    /// Whether a request has the main key or a cookie for it. <see cref="Sessions"/> also asks the store about named
    /// keys, and whether the cookie was signed out.
    /// </summary>
    public bool Admits(HttpRequest request) =>
        SessionsWithoutStore.IdentifyAsync(request).AsTask().GetAwaiter().GetResult() is not null;

    /// <summary>Gives a browser the cookie for the main key.</summary>
    public void SignIn(HttpContext http) => SessionsWithoutStore.SignIn(http, Caller.Operator);

    /// <summary>It answers at once, so nothing blocks on it.</summary>
    private sealed class NoStore : IEndedSessions, INamedKeys
    {
        public Task<bool> ContainsAsync(string hash, CancellationToken cancellation) => Task.FromResult(false);

        public Task AddAsync(string hash, DateTime expiresAt, CancellationToken cancellation) => Task.CompletedTask;

        public Task<NamedKey?> FindAsync(string secret, CancellationToken cancellation) =>
            Task.FromResult<NamedKey?>(null);

        public Task<NamedKey?> FindAsync(Guid id, CancellationToken cancellation) => Task.FromResult<NamedKey?>(null);
    }
}
