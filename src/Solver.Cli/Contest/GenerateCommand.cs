using System.CommandLine;
using System.Globalization;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Cities;
using Solver.Core.Contest;
using Solver.Core.Formats;

namespace Solver.Cli.Contest;

/// <summary><c>solver generate</c>.</summary>
internal sealed class GenerateCommand : Command
{
    private const int MostInputs = 1000;

    private readonly Option<string> _team = new("--team")
    {
        Description = "The team's name, which starts each file's name.",
        HelpName = "NAME",
        Required = true,
    };

    private readonly Option<string> _out = CommonOptions.Out("The folder for the inputs. It is created if missing.");
    private readonly Option<ulong?> _seed = CommonOptions.Seed("The same team, seed and options give the same files.");
    private readonly Option<int?> _count =
        CommonOptions.Number("--count", "How many inputs. [default: 10]", 1, MostInputs);

    private readonly Option<(int Rows, int Columns)?> _size = CommonOptions.Parsed<(int, int)>(
        "--size",
        "NxM",
        "Rows and columns, such as 100x250, or 100 for a square.",
        $"write rows and columns from 1 to {Rules.MaxSide}, such as 100x250",
        ParseSize);

    private readonly Option<int?> _customers =
        CommonOptions.Number("--customers", "How many customers.", 1, Rules.MaxCustomers);

    private readonly Option<LightKind?> _lights =
        CommonOptions.Choice<LightKind>("--lights", "KIND", "The kind of lights");

    private readonly Option<Layout?> _layout =
        CommonOptions.Choice<Layout>("--layout", "LAYOUT", "Where the customers lie");

    public GenerateCommand()
        : base("generate", "Write a team's ten inputs, varied and hard for rivals. Each option applies to all ten.")
    {
        this.With(_team, _out, _seed, _count, _size, _customers, _lights, _layout).WithExamples(
            ("Write the ten inputs to hand in", "solver generate --team myteam --out handin"),
            ("Write one large maze", "solver generate --team maze --out trial --count 1 --size 1000 --lights maze"));
        this.SetBlockingAction(Run);
    }

    private static (int, int)? ParseSize(string text)
    {
        var sides = text.Split('x', 'X', '×', '*')
            .Select(side => int.TryParse(side, CultureInfo.InvariantCulture, out var length) ? length : 0)
            .ToArray();
        return sides.Length <= 2 && sides.All(side => side is >= 1 and <= Rules.MaxSide) ? (sides[0], sides[^1]) : null;
    }

    private int Run(ParseResult invocation, CancellationToken stop)
    {
        var team = invocation.GetRequiredValue(_team);
        var folder = invocation.GetRequiredValue(_out);
        if (string.IsNullOrWhiteSpace(team)
            || !team.All(FileNames.IsPortable)
            || FileNames.IsLitter(HandIn.FileName(team, 1)))
        {
            throw new UsageException(
                $"--team cannot be '{team}': it starts a file's name, so no leading dot and none of /\\:*?\"<>|");
        }

        var recipes = Enumerable.Range(0, invocation.GetValue(_count) ?? HandIn.Recipes.Count)
            .Select(index => Adjust(HandIn.Recipes[index % HandIn.Recipes.Count], invocation))
            .ToList();
        Folders.Prepare(folder);
        var terminal = new Terminal(invocation);
        foreach (var (index, recipe) in recipes.Index())
        {
            stop.ThrowIfCancellationRequested();
            var city = HandIn.Generate(recipe, team, index + 1, invocation.GetValue(_seed) ?? 0);
            var path = Path.Join(folder, HandIn.FileName(team, index + 1));
            AtomicFile.Write(path, stream => CityWriter.Write(stream, city));
            var style = $"{recipe.Lights} lights, {recipe.Layout}".ToLowerInvariant();
            terminal.Result($"{path}: {city.Kind.Describe(city.Size)}, {style}");
        }

        return ExitCode.Ok;
    }

    private CityRecipe Adjust(CityRecipe recipe, ParseResult invocation)
    {
        var (rows, columns) = invocation.GetValue(_size) ?? (recipe.Rows, recipe.Columns);
        var adjusted = new CityRecipe(
            rows,
            columns,
            invocation.GetValue(_customers) ?? Math.Clamp((rows * columns) - 1, 1, recipe.Customers),
            invocation.GetValue(_lights) ?? recipe.Lights,
            invocation.GetValue(_layout) ?? recipe.Layout);
        return adjusted.FindFault() is { } fault ? throw new UsageException(fault) : adjusted;
    }
}
