using Solver.Core.MultiStart;
using Solver.Core.Rounds.LocalSearch;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Local search on tables, from nothing or from the best order. Its width is its number of iterations.
/// </summary>
internal sealed class AnnealingStrategy(RoundPass pass) : RoundStrategy(pass)
{
    public override int Id => RoundStrategyId.Annealing;

    public override int FirstWidth => 2 * Annealing.FirstWidth;

    public override int MostWidth => Annealing.MostWidthPerCustomer * Model.Trip.Customers;

    public override double Weight => 1;

    public override Start Plan(int width, Random random)
    {
        var isFresh = random.NextDouble() < Annealing.ShareOfFreshStarts;
        var best = Knowledge.BestScore;
        var seed = random.Next();
        var (order, temperature) =
            isFresh ? ([], Annealing.FreshTemperature) : (Knowledge.BestOrder, Annealing.Reheating.From(random));
        return tools =>
        {
            var route = new Annealer(Model.Legs, Engine.Neighbours, tools.Budget, new Random(seed))
                .Run(order, width, temperature);
            return new Finding(route.Score <= best ? Model.Drive(route.Order) : null) { IsIndependent = isFresh };
        };
    }
}
