namespace Solver.Jobs.Hosting;

public static partial class ServiceDefaults
{
    /// <summary>The English text of <see cref="ProblemAnswers.CauseOfOutage"/>.</summary>
    public static string DescribeOutage(Exception error) => ProblemAnswers.CauseOfOutage(error).Text;
}
