using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Solver.Service.Tests.Promises;

/// <summary>A name in one source file that means something declared in another. Paths begin below src/Solver.</summary>
/// <param name="From">The file that has the name, such as <c>Core/Passes/Pass.cs</c>.</param>
/// <param name="To">The file that declares it.</param>
/// <param name="Name">The type or member.</param>
internal sealed record Use(string From, string To, string Name);

/// <summary>
/// Which of the product's files use which. It asks the compiler, since a released type keeps its namespace in whichever
/// folder it lies, and a class may have parts in two.
/// </summary>
internal static class SourceMap
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string[] Projects =
        ["Core", "Roads", "Days", "Sheets", "Dispatch", "Jobs", "Worker", "Api", "Cli"];

    /// <summary>Every file that is written by hand.</summary>
    public static IReadOnlyList<SyntaxTree> Files { get; } = [.. Projects.SelectMany(Parse)];

    public static IReadOnlyList<Use> Uses => field ??= FindUses();

    /// <summary>The folder right below a file's project; empty for a file beside the project's own.</summary>
    public static string RoomOf(string path) => path.Split('/') is [_, var room, _, ..] ? room : "";

    public static string ProjectOf(string path) => path.Split('/')[0];

    /// <summary>The framework and every package, without our own projects.</summary>
    public static IEnumerable<MetadataReference> Libraries() =>
        ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("solver", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));

    private static IEnumerable<SyntaxTree> Parse(string project)
    {
        var folder = Repository.PathOf($"src/Solver.{project}");
        return Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(file => (File: file, Path: $"{project}/{Path.GetRelativePath(folder, file)}"))
            .Where(source => !source.Path.Contains("/Migrations/"))
            .Select(source => CSharpSyntaxTree.ParseText(File.ReadAllText(source.File), path: source.Path));
    }

    /// <summary>All projects are compiled as one, so that every name of ours leads to its source.</summary>
    private static List<Use> FindUses()
    {
        var compilation = CSharpCompilation.Create(
            "product", [.. Files, CSharpSyntaxTree.ParseText(ImplicitUsings)], Libraries());

        var uses = new ConcurrentBag<Use>();
        Parallel.ForEach(Files, file =>
        {
            var model = compilation.GetSemanticModel(file);
            var names = file.GetRoot().DescendantNodes()
                .Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax);
            foreach (var symbol in names.Select(name => model.GetSymbolInfo(name).Symbol))
            {
                if (symbol is not (null or INamespaceSymbol) && HomeOf(symbol) is { } home && home != file.FilePath)
                {
                    uses.Add(new(file.FilePath, home, symbol.Name));
                }
            }
        });
        return [.. uses.Distinct()];
    }

    /// <summary>A class in several parts is at home in the one that has its documentation.</summary>
    private static string? HomeOf(ISymbol symbol) => symbol.OriginalDefinition.DeclaringSyntaxReferences
        .OrderByDescending(part => part.GetSyntax().GetLeadingTrivia().ToString().Contains("<summary>"))
        .Select(part => part.SyntaxTree.FilePath)
        .FirstOrDefault();
}
