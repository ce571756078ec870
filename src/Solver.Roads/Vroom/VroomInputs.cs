using Solver.Core.Formats;
using Solver.Core.Messages;
using Solver.Core.Rounds;
using Solver.Core.Routing.Json;
using Solver.Roads.Calls;
using Solver.Roads.Matrices;

namespace Solver.Roads.Vroom;

/// <summary>Gives a file in VROOM's format that has only coordinates its matrices.</summary>
public static class VroomInputs
{
    /// <summary>The file with its matrices.</summary>
    /// <param name="roads">The routers.</param>
    /// <param name="gaps">What the file lacks.</param>
    /// <param name="lookup">It must have no limit on its patience.</param>
    /// <exception cref="BadFileException">No router serves a profile, or no road leads to a place.</exception>
    /// <exception cref="RoadServiceException">A router has failed.</exception>
    public static async Task<VroomInput> CompleteAsync(this RoadServices roads, MissingMatrices gaps, Lookup lookup)
    {
        foreach (var profile in gaps.Profiles)
        {
            if (roads.FindObjection(profile.Name, hasDeparture: profile.Departures.Count > 0) is { } objection)
            {
                throw profile.Error(objection);
            }
        }

        IEnumerable<MatrixQuestion> QuestionsOf(MissingProfile profile) => profile.Departures.Cast<DateTime?>()
            .DefaultIfEmpty().Select(departure => new MatrixQuestion(profile.Name, gaps.Places, departure));
        var questions = gaps.Profiles.SelectMany(QuestionsOf).ToList();
        var matrices = await roads.FetchAsync(questions, lookup)
            ?? throw new ArgumentException("The lookup has paused.", nameof(lookup));
        var answers = questions.Zip(matrices).GroupBy(pair => pair.First.Profile, pair => pair.Second).ToDictionary(
            profile => profile.Key, profile => new Answer([.. profile], gaps.Places, roads.Settings.MostMetresToRoad));
        RefuseUnreachable(gaps, answers);
        return gaps.Fill(profile => answers[profile.Name]);
    }

    /// <summary>A task needs a road for any of the profiles, and a start or an end for its vehicle's.</summary>
    private static void RefuseUnreachable(MissingMatrices gaps, Dictionary<string, Answer> answers)
    {
        Message? ObstacleAt(NamedPlace place)
        {
            IEnumerable<Answer> possible = place.Profile is null ? answers.Values : [answers[place.Profile]];
            var obstacles = possible.Select(answer => answer.Obstacles[place.Index]).ToList();
            return obstacles.Contains(null) ? null : obstacles[0];
        }

        if (gaps.Mentions.Where(place => ObstacleAt(place) is not null).ToList() is not [var first, .. var others])
        {
            return;
        }

        const int MostNamed = 10;
        var paths = string.Join(", ", others.Take(MostNamed).Select(place => place.Path));
        var more = others.Count > MostNamed ? $"{paths}, …" : paths;
        var hint = others is [] ? null : new Message("place.othersToo", $"no road leads to these either: {more}");
        throw first.Error(ObstacleAt(first)!.WithHint(hint));
    }

    /// <summary>One profile's matrices, by the file's places. There is no way to a place with an obstacle.</summary>
    private sealed class Answer : IProfileLegs
    {
        private readonly RoadMatrix[] _periods;

        /// <summary>By place. All periods have the same places, and so the same order.</summary>
        private readonly int[] _rows;

        public Answer(RoadMatrix[] periods, IReadOnlyList<Coordinates> places, double mostMetresToRoad)
        {
            _periods = periods;
            _rows = [.. places.Select(periods[0].IndexOf)];
            Obstacles = Array.ConvertAll(_rows, row => Obstacle.At(periods[0], row, mostMetresToRoad));
        }

        public Message?[] Obstacles { get; }

        public int Seconds(int period, int source, int target) => source == target || HasWay(source, target)
            ? _periods[period].Seconds(_rows[source], _rows[target])
            : TrafficPeriod.NoWay;

        public int Metres(int source, int target) => _periods[0].Metres(_rows[source], _rows[target]);

        /// <summary>A leg that any period lacks cannot be driven in any.</summary>
        private bool HasWay(int from, int to)
        {
            var hasWay = Obstacles[from] is null && Obstacles[to] is null;
            foreach (var period in _periods)
            {
                hasWay &= period.Seconds(_rows[from], _rows[to]) != TrafficPeriod.NoWay;
            }

            return hasWay;
        }
    }
}
