using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

/// <summary>Finds out who makes a request: by a key in a header, or by the cookie that a browser got for one.</summary>
/// <remarks>
/// The cookie is signed with the main key, so any process can check it, and a new main key ends it. It reads
/// <c>expiry.id.signature</c>, with the expiry in Unix seconds. The id is random, so that signing out ends one
/// browser's session and no other. A cookie of version 1.1 has no id. One that was given for a named key has that key's
/// id before its signature, and ends when the key is revoked.
/// </remarks>
public sealed class Sessions(ApiKey key, INamedKeys namedKeys, IEndedSessions ended)
{
    private const string CookieName = "solver-session";
    private const int IdDigits = 32;
    private static readonly TimeSpan Life = TimeSpan.FromDays(7);

    /// <summary>Who has a key or a live session; null if the request has neither.</summary>
    public async ValueTask<Caller?> IdentifyAsync(HttpRequest request) =>
        await IdentifyByHeaderAsync(request) ?? await IdentifyByCookieAsync(request);

    /// <summary>Whose key a text is; null if it is none. The main key costs no query.</summary>
    public async ValueTask<Caller?> IdentifyAsync(string? offered, CancellationToken cancellation)
    {
        if (key.Matches(offered))
        {
            return Caller.Operator;
        }

        return await namedKeys.FindAsync(offered ?? "", cancellation) is { } named ? new(named) : null;
    }

    public void SignIn(HttpContext http, Caller caller)
    {
        var expiry = (DateTimeOffset.UtcNow + Life).ToUnixTimeSeconds();
        var id = RandomNumberGenerator.GetHexString(IdDigits, lowercase: true);
        var claims = caller.Key is { } named ? $"{expiry}.{id}.{named.Id:N}" : $"{expiry}.{id}";
        http.Response.Cookies.Append(CookieName, Signed(claims), new CookieOptions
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

    internal async ValueTask<Caller?> IdentifyByHeaderAsync(HttpRequest request)
    {
        foreach (var offered in ApiKey.OfferedBy(request))
        {
            if (await IdentifyAsync(offered, request.HttpContext.RequestAborted) is { } caller)
            {
                return caller;
            }
        }

        return null;
    }

    /// <summary>Other applications behind the same proxy do not get the cookie.</summary>
    private static string PathOf(HttpContext http) => http.Request.PathBase is { HasValue: true } path ? path : "/";

    /// <summary>Only a well-signed cookie costs a query.</summary>
    private async ValueTask<Caller?> IdentifyByCookieAsync(HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        if (Read(request) is not { } session || await ended.ContainsAsync(session.Hash, cancellation))
        {
            return null;
        }

        if (session.KeyId is not { } keyId)
        {
            return Caller.Operator;
        }

        return await namedKeys.FindAsync(keyId, cancellation) is { } named ? new(named) : null;
    }

    /// <summary>The request's session, if its cookie is well signed and has not expired.</summary>
    private SignedSession? Read(HttpRequest request)
    {
        var cookie = request.Cookies[CookieName] ?? "";
        var claims = cookie[..Math.Max(0, cookie.LastIndexOf('.'))];
        if (!key.IsRequired || !ApiKey.AreEqual(cookie, Signed(claims)))
        {
            return null;
        }

        var parts = claims.Split('.');
        var expiry = long.Parse(parts[0], CultureInfo.InvariantCulture);
        var expiresAt = DateTimeOffset.FromUnixTimeSeconds(expiry).UtcDateTime;
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(cookie)));
        Guid? keyId = parts is [_, _, var named] ? Guid.Parse(named) : null;
        return expiresAt > DateTime.UtcNow ? new(hash, expiresAt, keyId) : null;
    }

    private string Signed(string claims) => $"{claims}.{key.Sign($"session until {claims}")}";

    private sealed record SignedSession(string Hash, DateTime ExpiresAt, Guid? KeyId);
}
