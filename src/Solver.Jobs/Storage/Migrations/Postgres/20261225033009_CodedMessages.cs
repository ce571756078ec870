using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class CodedMessages : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.LockTogether("workers", "jobs", "inputs");

            migrationBuilder.AddColumn<string>(
                name: "trouble_json",
                table: "workers",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "upload_error_json",
                table: "jobs",
                type: "text",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "error_json",
                table: "inputs",
                type: "text",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "trouble_json",
                table: "workers");

            migrationBuilder.DropColumn(
                name: "upload_error_json",
                table: "jobs");

            migrationBuilder.DropColumn(
                name: "error_json",
                table: "inputs");
        }
    }
}
