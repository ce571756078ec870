using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

/// <summary>The one key that opens the service, if it has one.</summary>
public sealed partial class ApiKey(ServiceOptions options)
{
    private const string Bearer = "Bearer ";

    public bool IsRequired => options.ApiKey is not null;

    public bool Matches(string? offered) => !IsRequired || AreEqual(offered, options.ApiKey!);

    /// <summary>Takes the same time wherever the two differ, and whatever the secret's length.</summary>
    internal static bool AreEqual(string? offered, string secret) => offered is not null
        && CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(offered)), SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    /// <summary>Whether a request has the key in a header, or needs none.</summary>
    internal bool IsCarriedBy(HttpRequest request)
    {
        var authorization = request.Headers.Authorization.ToString();

        // The clients of openrouteservice send the key with no scheme before it.
        return Matches(request.Headers["X-Api-Key"])
            || Matches(authorization)
            || (authorization.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
                && Matches(authorization[Bearer.Length..]));
    }

    /// <summary>A signature that only a holder of the key can make, in hexadecimal.</summary>
    internal string Sign(string text)
    {
        var key = Encoding.UTF8.GetBytes(options.ApiKey ?? "");
        return Convert.ToHexStringLower(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(text)));
    }
}
