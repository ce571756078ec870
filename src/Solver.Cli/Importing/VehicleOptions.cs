using System.CommandLine;
using Solver.Cli.Files;
using Solver.Cli.Shell;
using Solver.Core.Formats;
using Solver.Core.Routing;
using Solver.Days.Model;
using Solver.Sheets.Days;

namespace Solver.Cli.Importing;

/// <summary>The options with which <c>solver import</c> makes one fleet, and not a round for each courier.</summary>
internal sealed class VehicleOptions
{
    private readonly Option<string> _sheet = CommonOptions.Text(
        "--vehicles", "SHEET", "The vehicles that share the stops. It may be another worksheet of the same workbook.");

    private readonly Option<string[]> _columns = new("--vehicle-column")
    {
        HelpName = "COLUMN=FIELD",
        Description = $"As --column, for the vehicles. The fields: {CommonOptions.NamesOf<VanField>()}.",
    };

    private readonly Option<Objective?> _objective = CommonOptions.Choice<Objective>(
        "--objective", "GOAL", "What to minimise for the fleet, by default its cost");

    public Symbol[] Symbols => [_sheet, _columns, _objective];

    /// <summary>Null without vehicles.</summary>
    public VehicleSource? Read(ParseResult invocation)
    {
        var columns = ColumnChoices.Parse<VanField>(invocation, _columns);
        if (invocation.GetValue(_sheet) is { } path)
        {
            return new() { File = ImportCommand.Read(path), Columns = columns };
        }

        return columns.Count == 0 && invocation.GetValue(_objective) is null
            ? null
            : throw new UsageException("--vehicle-column and --objective need --vehicles");
    }

    public void WriteFleet(ParseResult invocation, DayImport import, string sheetName, string folder)
    {
        var fleet =
            import.ToFleet(invocation.GetValue(_objective) == Objective.Return ? Goal.EarliestReturn : Goal.LeastCost);
        var stem = Path.GetFileNameWithoutExtension(sheetName);
        var isPassedOver = FileNames.IsPassedOver($"{stem}.json");
        var path = Path.Join(folder, isPassedOver ? $"fleet-{stem}.json" : $"{stem}.json");
        Folders.Prepare(folder);
        AtomicFile.Write(path, stream => FleetWriter.Write(stream, fleet));
        new Terminal(invocation).Result(
            $"{path}: {Plural.Of(import.Orders.Count, "order")} for {Plural.Of(import.Vans.Count, "vehicle")}");
    }
}
