using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Kinds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.LockTogether("workers", "inputs", "tours");

            migrationBuilder.AddColumn<string[]>(
                name: "formats",
                table: "workers",
                type: "text[]",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "id",
                table: "tours",
                type: "bigint",
                nullable: false,
                defaultValue: 0L)
                .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn);

            migrationBuilder.AddColumn<string>(
                name: "sort_key",
                table: "tours",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "best_sort_key",
                table: "inputs",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "format",
                table: "inputs",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "kind",
                table: "inputs",
                type: "text",
                nullable: true);

            migrationBuilder.Sql(
                """
                UPDATE inputs
                SET kind = CASE WHEN periods IS NULL THEN 'city' ELSE 'round' END,
                    format = CASE WHEN periods IS NULL THEN 1 ELSE 2 END
                WHERE customers IS NOT NULL
                """);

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
