using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Solver.Core.Formats;
using Solver.Sheets;

namespace Solver.Cli.Tests.Mutated;

/// <summary>
/// What must hold for any bytes at all: an import never throws, can be shown, and gives either a fault or rounds that
/// the solver takes. The mutation tests and the fuzzer share it. Each check says whether there were rounds.
/// </summary>
internal static class SheetOracle
{
    /// <summary>Divides the pieces of XML that <see cref="CheckWorkbook"/> takes.</summary>
    public const char PieceEnd = '~';

    private static readonly byte[] ThreeStops =
        "Name,Lat,Lon\nDepot,50,10\nBakery,50.01,10.02\nClinic,50.02,10"u8.ToArray();

    public static bool CheckSheet(byte[] bytes) => Check(new("stops", bytes), []);

    public static bool CheckMatrix(byte[] bytes) => Check(new("stops", ThreeStops), [new("matrix", bytes)]);

    /// <summary>Takes a workbook's XML, since nearly every change to the file only damages its packing.</summary>
    public static bool CheckWorkbook(byte[] xml)
    {
        var pieces = Encoding.UTF8.GetString(xml).Split(PieceEnd);
        string Piece(int index) => pieces.ElementAtOrDefault(index) ?? "";
        var workbook = new RawWorkbook(Piece(0))
        {
            AfterRows = Piece(1),
            Texts = Piece(2),
            Styles = Piece(3),
            Settings = Piece(4),
            Names = Piece(5),
        };
        return CheckSheet(workbook.ToBytes());
    }

    private static bool Check(NamedFile sheet, List<NamedFile> matrices)
    {
        Require(ImportCost.Of(sheet, matrices) > 0, "the import is said to cost nothing");
        var import = new SheetImport(sheet, new() { Matrices = matrices.ConvertAll(file => new TimedMatrix(file)) });

        // A preview sends these, and JSON has no infinite numbers.
        JsonSerializer.Serialize(Stream.Null, new { import.Columns, import.Remarks, import.Stops });
        if (import.HasFault)
        {
            return false;
        }

        var rounds = import.Rounds().ToList();
        Require(rounds.Count > 0, "there is neither a fault nor a round");
        foreach (var (name, round) in rounds)
        {
            using var file = new MemoryStream();
            RoundWriter.Write(file, round);
            file.Position = 0;
            Require(RoundReader.Read(file, name).Jobs.Count == round.Jobs.Count, "a round does not read back");
        }

        return true;
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new UnreachableException(otherwise);
        }
    }
}
