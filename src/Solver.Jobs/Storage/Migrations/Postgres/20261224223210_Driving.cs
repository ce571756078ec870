using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class Driving : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.LockTogether("inputs", "tours");

            migrationBuilder.DropPrimaryKey(
                name: "PK_tours",
                table: "tours");

            migrationBuilder.AddColumn<long>(
                name: "driving",
                table: "tours",
                type: "bigint",
                nullable: false,
                defaultValue: 9223372036854775807L);

            migrationBuilder.AddColumn<long>(
                name: "best_driving",
                table: "inputs",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddPrimaryKey(
                name: "PK_tours",
                table: "tours",
                columns: new[] { "input_id", "unassigned", "time", "driving" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "PK_tours",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "driving",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "best_driving",
                table: "inputs");

            migrationBuilder.AddPrimaryKey(
                name: "PK_tours",
                table: "tours",
                columns: new[] { "input_id", "unassigned", "time" });
        }
    }
}
