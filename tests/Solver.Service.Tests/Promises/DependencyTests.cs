using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;
using NetArchTest.Rules;
using Solver.Core.Cities;
using Solver.Dispatch.Log;
using Solver.Jobs;

namespace Solver.Service.Tests.Promises;

/// <summary>Holds the directions that docs/architecture.md draws.</summary>
public sealed class DependencyTests
{
    /// <summary>The one folder that is no namespace: the members of Passes and Batches that name a city.</summary>
    private const string CityApi = "CityApi";

    [Fact]
    public void Projects_refer_only_to_those_below_them()
    {
        static string NameOf(string path) => Path.GetFileNameWithoutExtension(path)["Solver.".Length..];
        var references =
            from folder in Directory.GetDirectories(Repository.PathOf("src"))
            from project in Directory.GetFiles(folder, "*.csproj")
            from reference in XDocument.Load(project).Descendants("ProjectReference")
            select $"{NameOf(project)} > {NameOf(reference.Attribute("Include")!.Value)}";

        Assert.Equal(
            [
                "Api > Dispatch", "Api > Jobs", "Api > Sheets", "Cli > Api", "Cli > Worker", "Dispatch > Core",
                "Jobs > Core", "Sheets > Core", "Worker > Jobs",
            ],
            references.Order());
    }

    /// <param name="inAssembly">Any type of the project.</param>
    /// <param name="layers">Its folders from the bottom up. Those joined by a plus know nothing of each other.</param>
    [Theory]
    [InlineData(
        typeof(City),
        "Running+Tuning+Vectors Problems Legs+Orders Cities+Rounds Formats+Kinds+Passes Batches "
        + "Contest+Dispatch+Pictures")]
    [InlineData(typeof(JobState), "Access+Messages+Storage+Telemetry Ledgers Hosting+Scheduling")]
    [InlineData(typeof(EventLog), "Log Planning Reporting+State")]
    public void Folders_use_only_those_below_them(Type inAssembly, string layers)
    {
        var project = inAssembly.Assembly.GetName().Name!;
        var levels = layers.Split(' ').SelectMany((layer, level) => layer.Split('+').Select(folder => (folder, level)))
            .ToDictionary();
        var folders = Directory.GetDirectories(Repository.PathOf($"src/{project}"))
            .Select(path => Path.GetFileName(path)).Except([CityApi]).ToList();
        Assert.Empty(folders.Except(levels.Keys));

        Assert.All(folders, folder =>
        {
            var above = folders.Where(other => other != folder && levels[other] >= levels[folder])
                .Select(other => $"{project}.{other}").ToArray();
            var types = Types.InAssembly(inAssembly.Assembly).That().ResideInNamespace($"{project}.{folder}");
            Assert.NotEmpty(types.GetTypes());
            Assert.Empty(types.And().HaveDependencyOnAny(above).GetTypes().Select(type => type.FullName));
        });
    }

    /// <remarks>
    /// It reads the sources, since the compiler joins the search's public types with their parts in
    /// <see cref="CityApi"/>. No type of another namespace can be named without that namespace.
    /// </remarks>
    [Theory]
    [InlineData("Running")]
    [InlineData("Tuning")]
    [InlineData("Vectors")]
    [InlineData("Problems")]
    [InlineData("Legs")]
    [InlineData("Orders")]
    [InlineData("Passes")]
    [InlineData("Batches")]
    public void The_search_does_not_refer_to_the_grid(string folder)
    {
        const string gridOrItsApi =
            @"\b(Cities|Rounds|Formats|Kinds|Contest|Pictures|City|Tour|BatchInput|PassResult|Replanner|FromTour"
            + @"|Pass\.Run)\b";
        var files =
            Directory.GetFiles(Repository.PathOf($"src/Solver.Core/{folder}"), "*.cs", SearchOption.AllDirectories);
        var code = files.SelectMany(File.ReadLines).Select(line => line.Split("//")[0]).ToList();

        Assert.NotEmpty(code);
        Assert.All(code, line => Assert.DoesNotMatch(gridOrItsApi, line));
    }

    [Theory]
    [InlineData(typeof(JobState))]
    [InlineData(typeof(Worker.PassRunner))]
    public void The_store_and_the_worker_do_not_refer_to_the_grid(Type inAssembly)
    {
        IEnumerable<IType> Using(string folder) =>
            Types.InAssembly(inAssembly.Assembly).That().HaveDependencyOnAny($"Solver.Core.{folder}").GetTypes();

        Assert.NotEmpty(Using("Problems"));
        Assert.Empty(Using("Cities"));
        Assert.Empty(Using("Rounds"));
    }

    [Theory]
    [InlineData(typeof(City))]
    [InlineData(typeof(JobState))]
    public void The_lower_projects_show_their_internals_only_to_tests(Type inAssembly) => Assert.All(
        inAssembly.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>(),
        friend => Assert.Matches(@"\.(Tests|Benchmarks)$", friend.AssemblyName));

    [Fact]
    public void Dispatching_knows_nothing_of_HTTP_or_databases()
    {
        var references = typeof(EventLog).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name!);

        Assert.Equal(["Solver.Core"], references.Where(name => !name.StartsWith("System", StringComparison.Ordinal)));
        Assert.All(references, name => Assert.DoesNotMatch(@"^System\.(Net|Data)", name));
    }

    [Fact]
    public void The_core_knows_nothing_of_consoles_networks_or_databases()
    {
        var references = typeof(City).Assembly.GetReferencedAssemblies().Select(assembly => assembly.Name!).ToList();

        Assert.Contains("System.Runtime", references);
        Assert.All(
            references,
            name => Assert.DoesNotMatch(
                @"^(System\.(Console|Net|Data)|Microsoft\.(AspNetCore|Extensions)|Solver)", name));
    }
}
