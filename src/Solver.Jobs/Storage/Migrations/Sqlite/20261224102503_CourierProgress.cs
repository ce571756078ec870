using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class CourierProgress : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "courier_token",
                table: "inputs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "progress",
                columns: table => new
                {
                    input_id = table.Column<long>(type: "INTEGER", nullable: false),
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    state = table.Column<string>(type: "TEXT", nullable: false),
                    updated_at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_progress", x => x.input_id);
                    table.ForeignKey(
                        name: "FK_progress_inputs_input_id",
                        column: x => x.input_id,
                        principalTable: "inputs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_inputs_courier_token",
                table: "inputs",
                column: "courier_token",
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "progress");

            migrationBuilder.DropIndex(
                name: "IX_inputs_courier_token",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "courier_token",
                table: "inputs");
        }
    }
}
