using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

/// <summary>
/// The one key that opens the service, if it has one. Browsers cannot put a header on an event stream or a download,
/// so they trade the key for a cookie that is signed with it: any API process can check that, and a new key ends it.
/// </summary>
public sealed class ApiKey(ServiceOptions options)
{
    private const string CookieName = "solver-session";
    private const string Bearer = "Bearer ";

    private static readonly TimeSpan SessionLife = TimeSpan.FromDays(7);

    public bool IsRequired => options.ApiKey is not null;

    public static void SignOut(HttpResponse response) =>
        response.Cookies.Delete(CookieName, new() { Path = PathOf(response.HttpContext) });

    public bool Matches(string? offered) => !IsRequired || AreEqual(offered, options.ApiKey!);

    public bool Admits(HttpRequest request)
    {
        var authorization = request.Headers.Authorization.ToString();
        return Matches(request.Headers["X-Api-Key"])
            || (authorization.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
                && Matches(authorization[Bearer.Length..]))
            || IsLiveSession(request.Cookies[CookieName]);
    }

    public void SignIn(HttpContext http)
    {
        var expiry = (DateTimeOffset.UtcNow + SessionLife).ToUnixTimeSeconds();
        http.Response.Cookies.Append(CookieName, SessionUntil(expiry), new CookieOptions
        {
            HttpOnly = true,
            Path = PathOf(http),
            SameSite = SameSiteMode.Strict,
            MaxAge = SessionLife,

            // TLS ends at a proxy, so only the browser can tell.
            Secure = http.Request.Headers.Origin.ToString().StartsWith("https:", StringComparison.Ordinal),
        });
    }

    /// <summary>Other applications behind the same proxy do not get the cookie.</summary>
    private static string PathOf(HttpContext http) => http.Request.PathBase is { HasValue: true } path ? path : "/";

    /// <summary>Takes the same time wherever the two differ, and whatever the secret's length.</summary>
    private static bool AreEqual(string? offered, string secret) => offered is not null
        && CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(offered)), SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    private bool IsLiveSession(string? cookie) =>
        long.TryParse(cookie?.Split('.')[0], CultureInfo.InvariantCulture, out var expiry)
        && expiry > DateTimeOffset.UtcNow.ToUnixTimeSeconds()
        && AreEqual(cookie, SessionUntil(expiry));

    private string SessionUntil(long expiry)
    {
        var key = Encoding.UTF8.GetBytes(options.ApiKey ?? "");
        var signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"session until {expiry}"));
        return $"{expiry}.{Convert.ToHexStringLower(signature)}";
    }
}
