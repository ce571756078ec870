using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Solver.Core.Cities;
using Solver.Dispatch.Log;
using Solver.Jobs;

namespace Solver.Service.Tests.Promises;

/// <summary>Holds the directions that docs/architecture.md draws.</summary>
public sealed class DependencyTests
{
    /// <summary>They list the kinds, their routes and their commands, and alone may use any folder.</summary>
    private static readonly string[] KindLists = ["Core/Kinds/BuiltInKinds.cs", "Api/ApiSetup.cs", "Cli/SolverApp.cs"];

    /// <summary>
    /// The folders that belong to a kind. Sheets make rounds and days, and a day is planned as a fleet.
    /// </summary>
    private static readonly Dictionary<string, string[]> KindFolders = new()
    {
        ["city"] = ["Core/Cities/", "Dispatch/Cities/", "Api/Cities/", "Cli/Contest/"],
        ["round"] = ["Core/Rounds/", "Dispatch/Rounds/", "Api/Rounds/", "Cli/Importing/", "Sheets/", "Api/Days/"],
        ["fleet"] =
            ["Core/Fleets/", "Api/Fleets/", "Cli/Fleets/", "Days/", "Api/Days/", "Sheets/", "Cli/Importing/"],
    };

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
                "Api > Dispatch", "Api > Jobs", "Api > Sheets", "Cli > Api", "Cli > Worker", "Days > Roads",
                "Dispatch > Core", "Jobs > Roads", "Roads > Core", "Sheets > Days", "Worker > Jobs",
            ],
            references.Order());
    }

    [Fact]
    public void The_one_reference_that_all_projects_share_is_to_the_analyzer_and_only_for_their_build()
    {
        var shared = XDocument.Load(Repository.PathOf("src/Directory.Build.targets"));

        var reference = Assert.Single(shared.Descendants("ProjectReference"));

        Assert.EndsWith("/Solver.Analyzers.csproj", reference.Attribute("Include")?.Value);
        Assert.Equal("Analyzer", reference.Attribute("OutputItemType")?.Value);
        Assert.Equal("false", reference.Attribute("ReferenceOutputAssembly")?.Value);
    }

    /// <param name="project">The project.</param>
    /// <param name="layers">Its folders from the bottom up. Those joined by a plus know nothing of each other.</param>
    [Theory]
    [InlineData(
        "Core",
        "Messages+Running Problems Kinds Formats Passes+Routing Batches+MultiStart Cities+Fleets+Rounds "
        + "Compatibility")]
    [InlineData("Jobs", "Access+Messages+Storage+Telemetry Ledgers Compatibility Hosting+Scheduling")]
    [InlineData("Roads", "Geometry Calls Addresses+Routers Matrices+Setup+Streets Vroom")]
    [InlineData("Dispatch", "Log State Kinds Cities+Compatibility+Reporting+Rounds Records")]
    [InlineData(
        "Api", "Common Roads Cluster+Jobs+Kinds+Pages+Solving+Webhooks Access Dispatch Cities+Fleets+Rounds Days")]
    [InlineData("Days", "Model+Travel Log Standings Reporting+Timing Planning+Views Editing Examples")]
    public void Folders_use_only_those_below_them(string project, string layers)
    {
        var levels = layers.Split(' ')
            .SelectMany((layer, level) => layer.Split('+').Select(room => (room, level)))
            .ToDictionary();
        var rooms = SourceMap.Files.Select(file => file.FilePath)
            .Where(path => SourceMap.ProjectOf(path) == project)
            .Select(SourceMap.RoomOf);
        Assert.Equal(levels.Keys.Order(), rooms.Except([""]).Order());

        var betweenRooms = (
            from use in SourceMap.Uses
            where SourceMap.ProjectOf(use.From) == project && SourceMap.ProjectOf(use.To) == project
            let user = SourceMap.RoomOf(use.From)
            let used = SourceMap.RoomOf(use.To)
            where user != used && user != "" && used != "" && !KindLists.Contains(use.From)
            select (use, IsDownward: levels[used] < levels[user])).ToList();

        Assert.NotEmpty(betweenRooms);
        AssertNone(betweenRooms.Where(step => !step.IsDownward).Select(step => step.use));
    }

    [Theory]
    [InlineData("city")]
    [InlineData("round")]
    [InlineData("fleet")]
    public void Only_a_kinds_own_folders_use_it(string kind)
    {
        // A folder of two kinds may be used by the folders of either.
        static bool ShareAKind(string one, string other) =>
            KindFolders.Keys.Any(any => BelongsTo(any, one) && BelongsTo(any, other));
        var uses = SourceMap.Uses.Where(use => BelongsTo(kind, use.To));
        var foreign = uses.Where(use => !ShareAKind(use.From, use.To) && !IsCompatibility(use.From)).ToList();

        Assert.Contains(foreign, use => KindLists.Contains(use.From));
        AssertNone(foreign.Where(use => !KindLists.Contains(use.From)));
    }

    [Fact]
    public void Nothing_else_tells_the_kinds_apart_by_their_names_or_their_sizes()
    {
        const string TestForAKind = @"""(city|round|fleet)""|\b(Periods|Rows|Columns) (is|[!=]=) (not )?null";

        var guessing = SourceMap.Files
            .Where(file => Regex.IsMatch(CodeOf(file), TestForAKind, RegexOptions.IgnoreCase))
            .Select(file => file.FilePath)
            .Where(path => !KindFolders.Keys.Any(kind => BelongsTo(kind, path)) && !IsCompatibility(path));

        // The workers' routes keep their released tag, "Fleet". A geocoder's city is a part of an address.
        Assert.Equal(
            ["Api/Cluster/WorkerRoutes.cs", "Jobs/Storage/Rows/EarlierRows.cs", "Roads/Addresses/Geocoder.cs"],
            guessing.Order());
    }

    /// <remarks>A round has an exact beam of its own, which shares no code with a city's.</remarks>
    [Theory]
    [InlineData("survey", "Core/Cities/")]
    [InlineData("beam", "Core/Cities/", "Core/Rounds/")]
    public void Only_its_engine_knows_a_method_of_search(string word, params string[] folders)
    {
        var knowing = SourceMap.Files
            .Where(file => file.ToString().Contains(word, StringComparison.OrdinalIgnoreCase))
            .Select(file => file.FilePath)
            .ToList();

        Assert.NotEmpty(knowing);
        AssertNone(knowing.Where(path => !folders.Any(folder => path.StartsWith(folder, StringComparison.Ordinal))));
    }

    [Fact]
    public void Only_the_librarys_users_need_its_shims() =>
        AssertNone(SourceMap.Uses.Where(use => IsShim(use.To) && !IsShim(use.From)));

    [Fact]
    public void A_namespace_is_its_folder_unless_a_public_type_keeps_it()
    {
        var misplaced =
            from file in SourceMap.Files
            from space in file.GetRoot(Cancellation).ChildNodes().OfType<FileScopedNamespaceDeclarationSyntax>()
            let folder = Path.GetDirectoryName(file.FilePath)!.Replace('/', '.')
            let hasPublicType = space.Members.Any(type => type.Modifiers.Any(SyntaxKind.PublicKeyword))
            where space.Name.ToString() != $"Solver.{folder}" && !hasPublicType
            select file.FilePath;

        AssertNone(misplaced);
    }

    [Theory]
    [InlineData(typeof(City))]
    [InlineData(typeof(JobState))]
    public void The_lower_projects_show_their_internals_only_to_tests(Type inAssembly) => Assert.All(
        inAssembly.Assembly.GetCustomAttributes<InternalsVisibleToAttribute>(),
        friend => Assert.Matches(@"\.(Tests|TestKind|Benchmarks)$", friend.AssemblyName));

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

    private static bool BelongsTo(string kind, string path) =>
        KindFolders[kind].Any(folder => path.StartsWith(folder, StringComparison.Ordinal));

    private static bool IsCompatibility(string path) => SourceMap.RoomOf(path) == "Compatibility";

    private static bool IsShim(string path) => path.StartsWith("Core/Compatibility/", StringComparison.Ordinal);

    /// <summary>A file without its comments.</summary>
    private static string CodeOf(SyntaxTree file) =>
        string.Join(' ', file.GetRoot(Cancellation).DescendantTokens().Select(token => token.Text));

    /// <summary>Unlike an assertion on a collection, it names every finding in full.</summary>
    private static void AssertNone<T>(IEnumerable<T> findings)
    {
        var lines = string.Join('\n', findings.Select(finding => $"{finding}").Order());
        Assert.True(lines == "", lines);
    }
}
