using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Outlook : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.LockTogether("passes", "inputs");

            migrationBuilder.AddColumn<double>(
                name: "outlook_seconds",
                table: "passes",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "time_is_cost",
                table: "inputs",
                type: "boolean",
                nullable: false,
                defaultValue: false);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "outlook_seconds",
                table: "passes");

            migrationBuilder.DropColumn(
                name: "time_is_cost",
                table: "inputs");
        }
    }
}
