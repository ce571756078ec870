using Solver.Core.Routing.Search.Model;
using Solver.Core.Routing.Search.Regions;
using Solver.Core.Routing.Search.Routes;
using Solver.Core.Running;
using static Solver.Core.Routing.Search.SearchParameters;

namespace Solver.Core.Routing.Search.Moves;

/// <summary>
/// The ruin of slack induction by string removals (Christiaens and Vanden Berghe, 2020). It takes strings of
/// consecutive tasks out of the routes around a seed, which leaves room and time to spare in one neighbourhood.
/// </summary>
internal sealed class StringRemoval(Region region, Dice dice, List<int> pending)
{
    private readonly RoutingModel _model = region.Model;

    /// <summary>The routes that this ruin has taken a string from.</summary>
    private readonly List<Route> _ruined = [];

    private double _longestString;
    private double _mostStrings;

    /// <summary>Where the routes are few, one may lose several strings.</summary>
    private bool _mayRuinTwice;

    /// <summary>Fits the strings to the routes that the region has just loaded.</summary>
    public void Begin()
    {
        var used = region.Routes.Count(route => route.Count > 0);
        var meanCount = (double)region.Routes.Sum(route => route.Count) / Math.Max(1, used);
        _longestString = Math.Clamp(meanCount, 1, Ruin.LongestString);
        var meanRemoved = region.Routes.Length == 1 ? Ruin.MeanRemovedAlone : Ruin.MeanRemoved;
        _mostStrings = Math.Max(1, (4 * meanRemoved / (1 + _longestString)) - 1);
        _mayRuinTwice = used < _mostStrings;
    }

    /// <summary>
    /// Adds the removed jobs and pickups to the pending ones, and so too the left-out ones that lie near the seed. The
    /// routes are touched and still to be updated.
    /// </summary>
    public void RuinAround(int seed)
    {
        var strings = 1 + (int)(dice.Share() * _mostStrings);
        var leftOutToTry = region.LeftOut.Count == 0 ? 0 : 1 + dice.Below(Ruin.MostLeftOutTried);
        var neighbours = _model.Geography.NeighboursOf(seed);
        _ruined.Clear();

        // Rank -1 is the seed itself.
        for (var rank = -1; rank < neighbours.Length; rank++)
        {
            if (strings == 0 && (leftOutToTry == 0 || rank >= Ruin.NearLeftOut))
            {
                break;
            }

            var task = rank < 0 ? seed : neighbours[rank];
            if (region.RouteOf(task) is { } route)
            {
                if (strings > 0 && (_mayRuinTwice || !_ruined.Contains(route)))
                {
                    ReleaseString(route, region.PositionOf(task));
                    strings--;
                }
            }
            else if (leftOutToTry > 0 && region.IsLeftOut(task))
            {
                pending.Add(task);
                leftOutToTry--;
            }
        }

        foreach (var route in _ruined)
        {
            region.DropReleased(route);
        }
    }

    /// <summary>Releases the task at a position of a touched route, with its partner, unless it is locked.</summary>
    public void ReleaseAt(Route route, int position)
    {
        var task = route.Stops[position];
        ref readonly var terms = ref _model.Tasks[task];
        if (terms.IsLocked || region.RouteOf(task) is null)
        {
            return;
        }

        region.Release(task);
        if (terms.Partner != TaskTerms.None)
        {
            region.Release(terms.Partner);
        }

        pending.Add(terms.FollowsPickup ? terms.Partner : task);
    }

    /// <summary>A split string spares some tasks in its middle.</summary>
    private void ReleaseString(Route route, int around)
    {
        region.Touch(route);
        if (!_ruined.Contains(route))
        {
            _ruined.Add(route);
        }

        var length = Math.Min(route.Count, 1 + (int)(dice.Share() * Math.Min(route.Count, _longestString)));
        var spared = 0;
        if (length > 1 && length < route.Count && dice.Happens(Ruin.ChanceOfSplit))
        {
            spared = 1;
            while (length + spared < route.Count && dice.Happens(Ruin.ChanceOfSparingMore))
            {
                spared++;
            }
        }

        var span = length + spared;
        var lowest = Math.Max(1, around - span + 1);
        var highest = Math.Min(around, route.Count + 1 - span);
        var first = lowest + dice.Below(highest - lowest + 1);
        var beforeSpared = spared == 0 ? length : 1 + dice.Below(length - 1);
        for (var index = 0; index < length; index++)
        {
            ReleaseAt(route, first + index + (index < beforeSpared ? 0 : spared));
        }
    }
}
