using System.Security.Cryptography;
using System.Text;

namespace Solver.Jobs;

/// <summary>
/// Where the operator wants events sent, and the secrets that sign them as https://www.standardwebhooks.com specifies.
/// </summary>
public sealed class WebhookSettings
{
    private const string SecretPrefix = "whsec_";
    private const int FewestSecretBytes = 24;
    private const int MostSecretBytes = 64;

    private readonly byte[][] _secrets;

    /// <param name="url">The receiver.</param>
    /// <param name="secrets">One secret, or several separated by spaces while one is being replaced.</param>
    /// <exception cref="FormatException">A secret is not in the specified form.</exception>
    public WebhookSettings(Uri url, string secrets)
    {
        Url = url;
        _secrets = Array.ConvertAll(secrets.Trim().Split(' '), Decode);
    }

    public Uri Url { get; }

    /// <summary>The value of the header <c>webhook-signature</c>, with one signature for each secret.</summary>
    public string Sign(string messageId, long unixSeconds, string body)
    {
        var content = Encoding.UTF8.GetBytes(FormattableString.Invariant($"{messageId}.{unixSeconds}.{body}"));
        var signatures = _secrets.Select(secret => Convert.ToBase64String(HMACSHA256.HashData(secret, content)));
        return string.Join(' ', signatures.Select(signature => $"v1,{signature}"));
    }

    private static byte[] Decode(string secret)
    {
        var bytes = new byte[MostSecretBytes];
        if (secret.StartsWith(SecretPrefix, StringComparison.Ordinal)
            && Convert.TryFromBase64String(secret[SecretPrefix.Length..], bytes, out var length)
            && length >= FewestSecretBytes)
        {
            return bytes[..length];
        }

        throw new FormatException(
            $"must be {SecretPrefix} followed by {FewestSecretBytes} to {MostSecretBytes} random bytes in base 64");
    }
}
