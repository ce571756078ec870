using System.Net.Http.Headers;
using System.Text;

namespace Solver.Roads.Calls;

/// <summary>
/// Where a router or a geocoder is, and how to be let in. It holds secrets, so it is no record: those print themselves.
/// </summary>
/// <param name="product">What the server runs, such as OSRM.</param>
/// <param name="url">Its query goes with every request, and its user and password as basic authentication.</param>
/// <param name="key">Goes as it is into <c>Authorization</c>.</param>
internal sealed class ServiceAddress(string product, Uri url, string? key = null)
{
    /// <summary>Shorter values of a query, such as "en", are no keys, and blanking them would garble a text.</summary>
    private const int ShortestSecret = 6;

    public string Product => product;

    public string Host => url.Host;

    /// <summary>Only its scheme, host and port, since some services have the key in the path.</summary>
    public string Origin => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    /// <summary>Tells this server from any other in a cache. Only its hash may be stored.</summary>
    public string Identity => $"{product} {Root}";

    public bool HasKey => key is not null;

    private string Root => Origin + url.AbsolutePath.TrimEnd('/');

    /// <param name="path">Below the server's address, escaped.</param>
    /// <param name="query">Escaped, or empty.</param>
    /// <param name="body">JSON to post; null for a GET.</param>
    public HttpRequestMessage RequestFor(string path, string query, string? body)
    {
        var queries = string.Join('&', new[] { query, url.Query.TrimStart('?') }.Where(part => part != ""));
        var target = queries == "" ? $"{Root}/{path}" : $"{Root}/{path}?{queries}";
        var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, target)
        {
            Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json"),
        };
        if (key is not null)
        {
            request.Headers.TryAddWithoutValidation("Authorization", key);
        }
        else if (url.UserInfo != "")
        {
            var credentials = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(url.UserInfo));
            request.Headers.Authorization = new AuthenticationHeaderValue("Basic", Convert.ToBase64String(credentials));
        }

        return request;
    }

    /// <summary>A server's own words, which may repeat the request, without whatever could be a key.</summary>
    public string WithoutSecrets(string text)
    {
        var ofQuery = url.Query.Split('?', '&').Select(pair => pair[(pair.IndexOf('=') + 1)..]);
        var possible = ofQuery.Concat(url.AbsolutePath.Split('/')).Where(value => value.Length >= ShortestSecret);
        var secrets = possible.Concat(url.UserInfo.Split(':').Skip(1)).Append(key ?? "")
            .SelectMany(secret => new[] { secret, Uri.UnescapeDataString(secret) })
            .Where(secret => secret != "");
        return secrets.Aggregate(text, (blanked, secret) => blanked.Replace(secret, "…", StringComparison.Ordinal));
    }
}
