using Solver.Core.Tests.Formats;

namespace Solver.Cli.Tests.Mutated;

/// <summary>Legal sheets and matrices with a few bytes changed. <see cref="SheetOracle"/> judges each.</summary>
public sealed class SheetMutationTests
{
    [Fact]
    public void A_mutated_sheet_gives_rounds_or_a_fault() =>
        Mutations.Try(SheetSeeds.Sheets, 2000, "0123456789 \n\t,;.:-\"apm"u8, SheetOracle.CheckSheet);

    [Fact]
    public void A_mutated_workbook_gives_rounds_or_a_fault() =>
        Mutations.Try(SheetSeeds.Workbooks, 1000, "0123456789.-ABE:$(\""u8, SheetOracle.CheckWorkbook);

    [Fact]
    public void A_mutated_matrix_gives_rounds_or_a_fault() =>
        Mutations.Try(SheetSeeds.Matrices, 2000, "0123456789 \n,;.:-e\"[]{}"u8, SheetOracle.CheckMatrix);
}
