using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class FaultRecords : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "on_trial",
                table: "workers",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "trouble",
                table: "workers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "trouble_from_crossings",
                table: "workers",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<int>(
                name: "state_changes",
                table: "jobs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<string>(
                name: "failed_workers",
                table: "inputs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<DateTime>(
                name: "setback_at",
                table: "inputs",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "setbacks",
                table: "inputs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.CreateTable(
                name: "extensions",
                columns: table => new
                {
                    job_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    idempotency_key = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_extensions", x => new { x.job_id, x.idempotency_key });
                    table.ForeignKey(
                        name: "FK_extensions_jobs_job_id",
                        column: x => x.job_id,
                        principalTable: "jobs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "job_states",
                columns: table => new
                {
                    job_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    number = table.Column<int>(type: "INTEGER", nullable: false),
                    state = table.Column<string>(type: "TEXT", nullable: false),
                    entered_at = table.Column<DateTime>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_job_states", x => new { x.job_id, x.number });
                    table.ForeignKey(
                        name: "FK_job_states_jobs_job_id",
                        column: x => x.job_id,
                        principalTable: "jobs",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "extensions");

            migrationBuilder.DropTable(
                name: "job_states");

            migrationBuilder.DropColumn(
                name: "on_trial",
                table: "workers");

            migrationBuilder.DropColumn(
                name: "trouble",
                table: "workers");

            migrationBuilder.DropColumn(
                name: "trouble_from_crossings",
                table: "workers");

            migrationBuilder.DropColumn(
                name: "state_changes",
                table: "jobs");

            migrationBuilder.DropColumn(
                name: "failed_workers",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "setback_at",
                table: "inputs");

            migrationBuilder.DropColumn(
                name: "setbacks",
                table: "inputs");
        }
    }
}
