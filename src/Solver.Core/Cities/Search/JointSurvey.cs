using System.Diagnostics;
using Solver.Core.Cities.Storage;
using Solver.Core.Problems;
using Solver.Core.Running;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Surveys a city together with the passes beside this one. They exchange their measurements as they go, so none
/// repeats much of another's work, and none has to end its pass to hear of it.
/// </summary>
internal static class JointSurvey
{
    /// <summary>Goes on until the search needs no more of the survey, or the time is out.</summary>
    public static void Run(CityPass pass, ISearchExchange exchange, ThreadTeam team, CityTools[] tools)
    {
        var knowledge = pass.Knowledge;
        var budget = tools[0].Budget;
        var timers = Array.ConvertAll(tools, member => member.Timer);
        var sentAt = budget.Spent;
        while (knowledge.AwaitsSurvey)
        {
            pass.Engine.Model.AdvanceMeanLegs(knowledge.MeanLegs, team, timers, pass.Share);
            var isDue = knowledge.MeanLegs.IsComplete || budget.Spent >= sentAt + Estimating.SecondsBetweenExchanges;
            if (exchange.IsFree && isDue)
            {
                exchange.Send(knowledge.Save());
                sentAt = budget.Spent;
            }

            // One far search rules out many others, so once those have begun it pays to wait for the news.
            var isInFarSearches = !knowledge.MeanLegs.IsExplored.Contains(false);
            Hear(pass, exchange, mostWait: isInFarSearches ? Estimating.LongestWaitForExchange : TimeSpan.Zero);
        }
    }

    private static void Hear(CityPass pass, ISearchExchange exchange, TimeSpan mostWait)
    {
        var began = Stopwatch.GetTimestamp();
        var answer = exchange.Receive();
        while (answer is null && !exchange.IsFree && Stopwatch.GetElapsedTime(began) < mostWait)
        {
            Thread.Sleep(1);
            answer = exchange.Receive();
        }

        if (answer is var (sent, merged))
        {
            pass.Knowledge.Add(CityKnowledgeFormat.Read(merged), common: CityKnowledgeFormat.Read(sent));
            pass.Engine.Model.Pace = pass.Knowledge.Pace;
        }
    }
}
