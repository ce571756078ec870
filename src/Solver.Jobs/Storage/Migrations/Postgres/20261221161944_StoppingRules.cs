using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class StoppingRules : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<double>(
                name: "gap_percent",
                table: "jobs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "patience_seconds",
                table: "jobs",
                type: "double precision",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_good_enough",
                table: "inputs",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<double>(
                name: "seconds_since_gain",
                table: "inputs",
                type: "double precision",
                nullable: false,
                defaultValue: 0.0);

            migrationBuilder.AddColumn<int>(
                name: "starts_at_best",
                table: "inputs",
                type: "integer",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "gap_percent",
                table: "jobs");

            migrationBuilder.DropColumn(
                name: "patience_seconds",
                table: "jobs");

            migrationBuilder.DropColumn(
                name: "is_good_enough",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "seconds_since_gain",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "starts_at_best",
                table: "inputs");
        }
    }
}
