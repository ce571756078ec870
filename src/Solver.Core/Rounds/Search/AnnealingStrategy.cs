using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Local search on tables, from nothing or from the best order. Its width is its number of iterations.
/// </summary>
internal sealed class AnnealingStrategy(TableModel model, Workspace workspace) : Strategy
{
    public override StrategyId Id => StrategyId.Annealing;

    public override int FirstWidth => 2 * Annealing.FirstWidth;

    public override int MostWidth => Annealing.MostWidthPerCustomer * model.Trip.Customers;

    public override double Weight(Knowledge knowledge) => 1;

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var isFresh = random.NextDouble() < Annealing.ShareOfFreshStarts;
        var best = knowledge.BestScore;
        var seed = random.Next();
        var (order, temperature) =
            isFresh ? ([], Annealing.FreshTemperature) : (knowledge.BestOrder, Annealing.Reheating.From(random));
        return tools =>
        {
            var route = new Annealer(model.Legs, workspace.TableGuides.Neighbours, tools.Budget, new Random(seed))
                .Run(order, width, temperature);
            return new Finding(route.Score <= best ? model.Drive(route.Order) : null) { IsIndependent = isFresh };
        };
    }
}
