using Solver.Core.MultiStart;
using Solver.Core.Running;
using static Solver.Core.Cities.Search.StrategyParameters;

namespace Solver.Core.Cities.Search;

/// <summary>
/// Makes up for the survey that a city of even pace began without. It drives the best order on exact legs too, and
/// from then on no search relies on the pace. So a short cut that the opening could not see is found in the end.
/// </summary>
/// <remarks>It alone touches the survey, and adds to it directly, so an interrupted start loses little.</remarks>
internal sealed class SurveyStrategy(CityPass pass) : CityStrategy(pass)
{
    public override int Id => CityStrategyId.Survey;

    public override bool IsRandom => false;

    public override bool CarriesOn => true;

    public override double Weight => Knowledge.Pace is null || Share.Index > 0 ? 0 : Estimating.WeightOfSurvey;

    public override Start Plan(int width, Random random)
    {
        var bestOrder = Knowledge.BestOrder;
        return tools =>
        {
            Model.SurveyMeanLegs(Knowledge.MeanLegs, ThreadTeam.Solo, [tools.Timer]);
            return new Finding(tools.Timer.Drive(bestOrder)) { IsIndependent = false, Teach = ForgetPace };
        };
    }

    private void ForgetPace()
    {
        Knowledge.ForgetPace();
        Model.Pace = null;
    }
}
