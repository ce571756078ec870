using System.Collections.Concurrent;
using System.Collections.Specialized;
using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Web;

namespace Solver.TestKit.Roads;

/// <summary>A request as a stand-in has got it.</summary>
/// <param name="Url">Its whole address.</param>
/// <param name="Headers">As text, a line each.</param>
/// <param name="Body">Null for a GET.</param>
public sealed record Asked(Uri Url, string Headers, JsonNode? Body)
{
    /// <summary>Its query, unescaped.</summary>
    public NameValueCollection Query => HttpUtility.ParseQueryString(Url.Query);
}

/// <summary>
/// Stands in for a router or a geocoder, on the map of <see cref="Town"/>. It keeps to that product's formats and
/// default limits, as its sources have them. <see cref="StandInHost"/> serves it to other processes.
/// </summary>
public abstract class StandIn : HttpMessageHandler
{
    private readonly ConcurrentQueue<Asked> _requests = new();

    /// <summary>All that has been asked, whether it was answered or not.</summary>
    public IReadOnlyList<Asked> Requests => [.. _requests];

    /// <summary>Is given each request's number, from 0, and may answer in the stand-in's place, or throw.</summary>
    public Func<int, CancellationToken, Task<HttpResponseMessage?>>? Fault { get; set; }

    /// <summary>An answer with any text.</summary>
    public static HttpResponseMessage Text(int status, string text) =>
        new((HttpStatusCode)status) { Content = new StringContent(text, Encoding.UTF8) };

    /// <summary>From now on it answers only so many requests more, and then has only this status.</summary>
    public void FailAfter(int requests, int status, string text = "")
    {
        var first = _requests.Count + requests;
        Fault = (number, _) => Task.FromResult(number < first ? null : Text(status, text));
    }

    /// <summary>An answer in JSON.</summary>
    protected static HttpResponseMessage Json(object body, int status = 200) =>
        Text(status, JsonSerializer.Serialize(body));

    /// <summary>A value for each pair, by source and then by target.</summary>
    protected static T[][] Table<T>(Spot[] sources, Spot[] targets, Func<Spot, Spot, T> cellOf) =>
        Array.ConvertAll(sources, from => Array.ConvertAll(targets, to => cellOf(from, to)));

    /// <summary>The legs of a route.</summary>
    protected static (Spot From, Spot To)[] LegsOf(Spot[] places) => [.. places.Zip(places.Skip(1))];

    /// <summary>A route's line, in which each leg has two segments.</summary>
    protected static Spot[] LineOf(Spot[] places) =>
        [Town.OnRoad(places[0]), .. LegsOf(places).SelectMany(leg => Town.Way(leg.From, leg.To).Skip(1))];

    /// <summary>Whether no road joins them all.</summary>
    protected static bool AreUnconnected(IEnumerable<Spot> places) => places.DistinctBy(Town.IsOnIsland).Count() > 1;

    /// <summary>What the product would answer.</summary>
    protected abstract HttpResponseMessage Answer(Asked asked);

    /// <inheritdoc />
    protected override async Task<HttpResponseMessage> SendAsync(
        HttpRequestMessage request, CancellationToken cancellationToken)
    {
        var body = request.Content is null ? null : await request.Content.ReadAsStringAsync(cancellationToken);
        var asked = new Asked(request.RequestUri!, $"{request.Headers}", body is null ? null : JsonNode.Parse(body));
        _requests.Enqueue(asked);
        var faulty = Fault is null ? null : await Fault(_requests.Count - 1, cancellationToken);
        return faulty ?? Answer(asked);
    }
}
