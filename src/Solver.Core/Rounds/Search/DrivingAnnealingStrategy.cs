using Solver.Core.Cities.Search;
using Solver.Core.MultiStart;
using Solver.Core.Passes;
using Solver.Core.Rounds.LocalSearch;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Local search from the best order for one that drives less and ends no later. Its width is its number of iterations.
/// </summary>
internal sealed class DrivingAnnealingStrategy(TableModel model, Workspace workspace) : Strategy
{
    public override StrategyId Id => StrategyId.DrivingAnnealing;

    public override int FirstWidth => 2 * Annealing.FirstWidth;

    public override int MostWidth => Annealing.MostWidthPerCustomer * model.Trip.Customers;

    /// <summary>Only a wait can swallow a detour. Without one, an earlier end is the way to less driving.</summary>
    public override double Weight(Knowledge knowledge) => knowledge.IsTimeProven ? Annealing.WeightOfDrivingAfterProof
        : new Route(model.Legs, knowledge.BestOrder).Waiting > 0 ? Annealing.WeightOfDrivingBeforeProof
        : 0;

    public override Start Plan(Knowledge knowledge, int width, Random random)
    {
        var best = knowledge.BestScore!.Value;
        var order = knowledge.BestOrder;
        var temperature = Annealing.ReheatingForDriving.From(random);
        var seed = random.Next();
        return tools =>
        {
            var neighbours = workspace.TableGuides.Neighbours;
            var route = Annealer.ForDriving(model.Legs, (int)best.Time, neighbours, tools.Budget, new Random(seed))
                .Run(order, width, temperature);
            return new Finding(route.Score < best ? model.Drive(route.Order) : null) { IsIndependent = false };
        };
    }
}
