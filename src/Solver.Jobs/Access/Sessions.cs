using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

/// <summary>
/// A browser trades the key for a cookie that is signed with it: any process can check that, and a new key ends it.
/// The cookie is <c>expiry.id.signature</c>, with the expiry in Unix seconds. The id is random, so that signing out
/// ends one browser's session and no other. A cookie of version 1.1 has no id.
/// </summary>
public sealed class Sessions(ApiKey key, IEndedSessions ended)
{
    private const string CookieName = "solver-session";
    private const int IdDigits = 32;

    private static readonly TimeSpan Life = TimeSpan.FromDays(7);

    /// <summary>Whether a request has the key or a live session. Only a well-signed cookie costs a query.</summary>
    public async ValueTask<bool> AdmitsAsync(HttpRequest request) =>
        key.IsCarriedBy(request)
        || (Read(request) is { } session
            && !await ended.ContainsAsync(session.Hash, request.HttpContext.RequestAborted));

    public void SignIn(HttpContext http)
    {
        var expiry = (DateTimeOffset.UtcNow + Life).ToUnixTimeSeconds();
        var id = RandomNumberGenerator.GetHexString(IdDigits, lowercase: true);
        http.Response.Cookies.Append(CookieName, Signed($"{expiry}.{id}"), new CookieOptions
        {
            HttpOnly = true,
            Path = PathOf(http),
            SameSite = SameSiteMode.Strict,
            MaxAge = Life,

            // TLS ends at a proxy, so only the browser can tell.
            Secure = http.Request.Headers.Origin.ToString().StartsWith("https:", StringComparison.Ordinal),
        });
    }

    /// <summary>Makes the request's cookie void, and every copy of it.</summary>
    public async Task SignOutAsync(HttpContext http)
    {
        if (Read(http.Request) is { } session)
        {
            // Closing the tab straight after the click must not keep the session alive.
            await ended.AddAsync(session.Hash, session.ExpiresAt, CancellationToken.None);
        }

        DeleteCookie(http);
    }

    internal static void DeleteCookie(HttpContext http) =>
        http.Response.Cookies.Delete(CookieName, new() { Path = PathOf(http) });

    /// <summary>Other applications behind the same proxy do not get the cookie.</summary>
    private static string PathOf(HttpContext http) => http.Request.PathBase is { HasValue: true } path ? path : "/";

    /// <summary>The request's session, if its cookie is well signed and has not expired.</summary>
    private SignedSession? Read(HttpRequest request)
    {
        var cookie = request.Cookies[CookieName] ?? "";
        var claims = cookie[..Math.Max(0, cookie.LastIndexOf('.'))];
        if (!key.IsRequired || !ApiKey.AreEqual(cookie, Signed(claims)))
        {
            return null;
        }

        var expiry = long.Parse(claims.Split('.')[0], CultureInfo.InvariantCulture);
        var expiresAt = DateTimeOffset.FromUnixTimeSeconds(expiry).UtcDateTime;
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(cookie)));
        return expiresAt > DateTime.UtcNow ? new(hash, expiresAt) : null;
    }

    private string Signed(string claims) => $"{claims}.{key.Sign($"session until {claims}")}";

    private sealed record SignedSession(string Hash, DateTime ExpiresAt);
}
