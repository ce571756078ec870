using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Solver.Jobs.Access;

/// <summary>The main key of the service, if it has one.</summary>
public sealed partial class ApiKey(ServiceOptions options)
{
    private const string Bearer = "Bearer ";

    public bool IsRequired => options.ApiKey is not null;

    public bool Matches(string? offered) => !IsRequired || AreEqual(offered, options.ApiKey!);

    /// <summary>Takes the same time wherever the two differ, and whatever the secret's length.</summary>
    internal static bool AreEqual(string? offered, string secret) => offered is not null
        && CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(offered)), SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    /// <summary>The texts in a request's headers that may be a key.</summary>
    internal static string[] OfferedBy(HttpRequest request)
    {
        // The clients of openrouteservice send the key with no scheme before it.
        var authorization = request.Headers.Authorization.ToString();
        var hasScheme = authorization.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase);
        return [request.Headers["X-Api-Key"].ToString(), hasScheme ? authorization[Bearer.Length..] : authorization];
    }

    /// <summary>A signature that only a holder of the key can make, in hexadecimal.</summary>
    internal string Sign(string text)
    {
        var key = Encoding.UTF8.GetBytes(options.ApiKey ?? "");
        return Convert.ToHexStringLower(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(text)));
    }
}
