using Solver.Core.MultiStart;
using Solver.Core.Rounds.Model;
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
            var found = Engine.Annealer.Run(order, iterations: width, temperature, new Random(seed), tools.Budget);
            var solution = new Timetable(Model.Legs, found).Score <= best ? Model.Drive(found) : null;
            return new Finding(solution) { IsIndependent = isFresh };
        };
    }
}
