using Solver.Core.MultiStart;
using Solver.Core.Rounds.Model;
using static Solver.Core.Rounds.Search.RoundParameters;

namespace Solver.Core.Rounds.Search;

/// <summary>
/// Local search from the best order for one that drives less and ends no later. Its width is its number of iterations.
/// </summary>
internal sealed class DrivingAnnealingStrategy(RoundPass pass) : RoundStrategy(pass)
{
    public override int Id => RoundStrategyId.DrivingAnnealing;

    public override int FirstWidth => 2 * Annealing.FirstWidth;

    public override int MostWidth => Annealing.MostWidthPerCustomer * Model.Trip.Customers;

    /// <summary>Only a wait can swallow a detour. Without one, an earlier end is the way to less driving.</summary>
    public override double Weight
    {
        get
        {
            if (Knowledge.IsTimeProven)
            {
                return Annealing.WeightOfDrivingAfterProof;
            }

            var best = new Timetable(Model.Legs, Knowledge.BestOrder);
            return best.Waiting > 0 ? Annealing.WeightOfDrivingBeforeProof : 0;
        }
    }

    public override Start Plan(int width, Random random)
    {
        var best = Knowledge.BestScore!.Value;
        var order = Knowledge.BestOrder;
        var temperature = Annealing.ReheatingForDriving.From(random);
        var seed = random.Next();
        return tools =>
        {
            var found = Engine.Annealer.RunForDriving(
                order, (int)best.Time, iterations: width, temperature, new Random(seed), tools.Budget);
            var solution = new Timetable(Model.Legs, found).Score < best ? Model.Drive(found) : null;
            return new Finding(solution) { IsIndependent = false };
        };
    }
}
