using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class Rounds : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "PK_tours",
                table: "tours");

            migrationBuilder.AddColumn<int>(
                name: "unassigned",
                table: "tours",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "periods",
                table: "inputs",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "unassigned",
                table: "inputs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddPrimaryKey(
                name: "PK_tours",
                table: "tours",
                columns: new[] { "input_id", "unassigned", "time" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "PK_tours",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "unassigned",
                table: "tours");

            migrationBuilder.DropColumn(
                name: "periods",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "unassigned",
                table: "inputs");

            migrationBuilder.AddPrimaryKey(
                name: "PK_tours",
                table: "tours",
                columns: new[] { "input_id", "time" });
        }
    }
}
