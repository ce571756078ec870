using Microsoft.Extensions.Caching.Memory;
using Solver.Api.Common;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Days.Editing;
using Solver.Days.Log;
using Solver.Days.Model;
using Solver.Days.Timing;
using Solver.Days.Travel;
using Solver.Jobs;
using Solver.Jobs.Ledgers;
using Solver.Roads;
using Solver.Roads.Matrices;

namespace Solver.Api.Days;

/// <summary>
/// Reads and writes days. It keeps those that are in use, and each read asks the store only for what has come since. So
/// any number of API processes agree.
/// </summary>
internal sealed class DayStore(DayLedger ledger, RoadServices roads, MemoryGate memory, TimeProvider? time = null)
    : IDisposable
{
    /// <summary>A router's leg as it is fetched, kept and stored.</summary>
    private const int BytesPerLeg = 32;

    /// <summary>Room for the largest day with its router's legs, or for hundreds of usual ones.</summary>
    private const long MostKeptBytes = 400_000_000;

    private static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(10);

    private readonly MemoryCache _kept = new(new MemoryCacheOptions { SizeLimit = MostKeptBytes });

    public DateTimeOffset Now => (time ?? TimeProvider.System).GetUtcNow();

    public static RefusalException NoDay(Guid id) =>
        Refusals.NotFound(new Message("day.unknown", $"There is no day {id}."));

    /// <summary>The events that follow a state, for <see cref="AppendAsync"/>.</summary>
    public static DayAppend AppendOf(Guid id, DayState state, IReadOnlyList<DayEvent> events)
    {
        var after = state.After(events);
        var plan = after.Plan;
        var summary =
            new DaySummary(id, plan.Terms.Name, plan.Terms.Date, plan.IsDispatched, plan.Orders.Count, plan.Vans.Count);
        return new(summary, state.Version, [.. events.Select(each => each.ToJson())], after.Optimising?.Job)
        {
            News = events.Select((each, index) => DayEventNews.Of(id, plan, each, state.Version + index + 1)),
        };
    }

    /// <summary>The day as it looks now; null if there is none.</summary>
    public async Task<Outlook?> FindAsync(Guid id, CancellationToken cancellation) =>
        await LoadAsync(id, checksPlaces: false, cancellation) is { } day ? OutlookOf(day) : null;

    public async Task<Outlook> GetAsync(Guid id, CancellationToken cancellation) =>
        await FindAsync(id, cancellation) ?? throw NoDay(id);

    public async Task<List<DayEvent>> ReadLogAsync(Guid id, CancellationToken cancellation) =>
        (await ledger.ReadAsync(id, after: 0, cancellation) ?? throw NoDay(id)).Stored.ConvertAll(DayEvent.Parse);

    /// <inheritdoc cref="DayLedger.AppendAsync"/>
    public Task<bool> AppendAsync(IReadOnlyList<DayAppend> appends, CancellationToken cancellation) =>
        ledger.AppendAsync(appends, cancellation);

    /// <summary>What stores a new day, with a router's legs if it has a profile.</summary>
    /// <exception cref="DayException">It is illegal, or no road leads to one of its places.</exception>
    public async Task<DayAppend> BeginAsync(Guid id, NewDay day, CancellationToken cancellation)
    {
        var append = AppendOf(id, DayState.Blank(day.Terms), [day.Begin(Now)]);
        var legs = day.Terms.Profile is { } profile
            ? await FetchAsync(RouterLegs.Empty, day.Places(), profile, cancellation)
            : RouterLegs.Empty;
        return append with { Places = Enumerable.Range(0, legs.Places.Count).Select(legs.Pack) };
    }

    /// <summary>
    /// Makes sure that a day has the legs of some places. Its router is asked only about the new ones.
    /// </summary>
    /// <exception cref="DayException">No road leads to one of them.</exception>
    public async Task CoverAsync(Guid id, IReadOnlyList<Coordinates> places, CancellationToken cancellation)
    {
        while (places.Count > 0
            && await LoadAsync(id, checksPlaces: true, cancellation) is { State.Plan.Terms.Profile: { } profile } day
            && day.Legs.Lacking(places) is not [])
        {
            var known = day.Legs.Places.Count;
            var legs = await FetchAsync(day.Legs, places, profile, cancellation);
            var added = Enumerable.Range(known, legs.Places.Count - known).Select(legs.Pack);
            await ledger.AddPlacesAsync(id, known, added, cancellation);
        }
    }

    public async Task DeleteAsync(Guid id, CancellationToken cancellation)
    {
        await ledger.DeleteAsync(id, cancellation);
        _kept.Remove(id);
    }

    public void Dispose() => _kept.Dispose();

    private Outlook OutlookOf(KeptDay day) => new(
        day.State, day.State.Plan.Terms is { Profile: null } terms ? new EstimatedLegs(terms.Speed) : day.Legs, Now);

    /// <summary>
    /// A place is stored before the event that brings it, so the legs that are read after the log cover it.
    /// </summary>
    private async Task<KeptDay?> LoadAsync(Guid id, bool checksPlaces, CancellationToken cancellation)
    {
        var kept = _kept.Get<KeptDay>(id);
        var read = await ledger.ReadAsync(id, kept?.State.Version ?? 0, cancellation);
        if (kept is not null && kept.MadeAt != read?.DayMadeAt)
        {
            // Another process has deleted the day, and may have made a new one with its id.
            _kept.Remove(id);
            return await LoadAsync(id, checksPlaces, cancellation);
        }

        if (read is not var (madeAt, stored))
        {
            return null;
        }

        var events = stored.ConvertAll(DayEvent.Parse);
        var state = kept is null ? DayState.Of(events) : kept.State.After(events);
        var legs = kept?.Legs ?? RouterLegs.Empty;
        if (state.Plan.Terms.Profile is not null && (checksPlaces || events.Exists(each => each is PlanChanged)))
        {
            var places = await ledger.ReadPlacesAsync(id, legs.Places.Count, cancellation);
            legs = places is [] ? legs : legs.With(places);
        }

        var day = new KeptDay(madeAt, state, legs);
        var newest = _kept.Get<KeptDay>(id);
        if (newest is null || newest.Progress.CompareTo(day.Progress) < 0)
        {
            _kept.Set(id, day, new MemoryCacheEntryOptions { Size = day.Bytes, SlidingExpiration = KeptFor });
        }

        return day;
    }

    private async Task<RouterLegs> FetchAsync(
        RouterLegs legs, IEnumerable<Coordinates> places, string profile, CancellationToken cancellation)
    {
        var added = legs.Lacking(places);
        List<Coordinates> all = [.. legs.Places, .. added];
        if (!roads.Settings.HasRouter || roads.FindObjection(profile, hasDeparture: false) is not null)
        {
            throw new DayException(
                new Message("day.noRouter", $"the server has no router for the profile '{profile}'"));
        }

        if (added is [])
        {
            return legs;
        }

        using var lease = memory.Open();
        lease.Need(BytesPerLeg * (long)all.Count * all.Count / (legs.Places.Count == 0 ? 1 : 4));
        var question = new MatrixQuestion(profile, all) { KnownPlaces = legs.Places.Count };
        var matrix = (await roads.FetchAsync([question], new(cancellation)))![0];
        foreach (var place in added)
        {
            if (Obstacle.At(matrix, matrix.IndexOf(place), roads.Settings.MostMetresToRoad) is { } obstacle)
            {
                var name = FormattableString.Invariant($"{place.Latitude}, {place.Longitude}");
                throw new DayException(Obstacle.Naming(name, obstacle));
            }
        }

        return legs.With(added, matrix);
    }

    private sealed record KeptDay(DateTime MadeAt, DayState State, RouterLegs Legs)
    {
        /// <summary>Of two reads that ran side by side, the later has the greater one.</summary>
        public (int, int) Progress => (Legs.Places.Count, State.Version);

        /// <summary>Roughly.</summary>
        public long Bytes =>
            (2000L * (State.Version + State.Plan.Orders.Count)) + (8L * Legs.Places.Count * Legs.Places.Count);
    }
}
