using Solver.TestKit;

namespace Solver.Deployment.Tests;

public sealed class SolutionTests
{
    /// <summary>CI builds, tests and lints only what the solution lists.</summary>
    [Theory]
    [InlineData("src")]
    [InlineData("tests")]
    public void Every_project_is_in_the_solution(string folder)
    {
        var solution = File.ReadAllText(Repository.PathOf("Solver.sln"));
        var projects = Directory.GetDirectories(Repository.PathOf(folder))
            .SelectMany(project => Directory.GetFiles(project, "*.csproj"))
            .ToList();

        Assert.NotEmpty(projects);
        Assert.All(projects, project => Assert.Contains(Path.GetFileName(project), solution));
    }
}
