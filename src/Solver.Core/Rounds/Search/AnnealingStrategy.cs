using Solver.Core.MultiStart;
using Solver.Core.Rounds.LocalSearch;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Simulated annealing, from an empty route or from the best order. Its width is its number of iterations.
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
        var order = isFresh ? [] : Knowledge.BestOrder;
        var temperature = isFresh ? Annealing.FreshTemperature : Annealing.Reheating.From(random);
        return tools =>
        {
            var annealer = new Annealer(Model.Legs, Engine.Neighbours, tools.Budget, new Random(seed));
            var route = annealer.Run(order, iterations: width, temperature);
            var solution = route.Score <= best ? Model.Drive(route.Order) : null;
            return new Finding(solution) { IsIndependent = isFresh };
        };
    }
}
