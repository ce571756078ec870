using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class Kinds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "formats",
                table: "workers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "id",
                table: "tours",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Sqlite:Autoincrement", true);

            migrationBuilder.AddColumn<string>(
                name: "sort_key",
                table: "tours",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "best_sort_key",
                table: "inputs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "format",
                table: "inputs",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "kind",
                table: "inputs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.Sql(
                """
                UPDATE inputs
                SET kind = CASE WHEN periods IS NULL THEN 'city' ELSE 'round' END,
                    format = CASE WHEN periods IS NULL THEN 1 ELSE 2 END
                WHERE customers IS NOT NULL
                """);

            // SQLite numbers no rows when it adds a column.
            migrationBuilder.Sql("UPDATE tours SET id = rowid");

            migrationBuilder.DropPrimaryKey(
                name: "PK_tours",
                table: "tours");

            migrationBuilder.AddPrimaryKey(
                name: "PK_tours",
                table: "tours",
                column: "id");

            migrationBuilder.CreateIndex(
                name: "IX_tours_input_id",
                table: "tours",
                column: "input_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "PK_tours",
                table: "tours");

            migrationBuilder.DropIndex(
                name: "IX_tours_input_id",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "formats",
                table: "workers");

            migrationBuilder.DropColumn(
                name: "id",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "sort_key",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "best_sort_key",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "format",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "kind",
                table: "inputs");

            migrationBuilder.AddPrimaryKey(
                name: "PK_tours",
                table: "tours",
                columns: new[] { "input_id", "unassigned", "time", "driving" });
        }
    }
}
