using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Solver.Jobs.Storage.Migrations.Sqlite
{
    /// <inheritdoc />
    public partial class Days : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "days",
                columns: table => new
                {
                    id = table.Column<Guid>(type: "TEXT", nullable: false),
                    created_at = table.Column<DateTime>(type: "TEXT", nullable: false),
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    is_dispatched = table.Column<bool>(type: "INTEGER", nullable: false),
                    orders = table.Column<int>(type: "INTEGER", nullable: false),
                    vans = table.Column<int>(type: "INTEGER", nullable: false),
                    job_id = table.Column<Guid>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_days", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "settings",
                columns: table => new
                {
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    body = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_settings", x => x.key);
                });

            migrationBuilder.CreateTable(
                name: "day_events",
                columns: table => new
                {
                    day_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    number = table.Column<int>(type: "INTEGER", nullable: false),
                    body = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_day_events", x => new { x.day_id, x.number });
                    table.ForeignKey(
                        name: "FK_day_events_days_day_id",
                        column: x => x.day_id,
                        principalTable: "days",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "day_links",
                columns: table => new
                {
                    token = table.Column<string>(type: "TEXT", nullable: false),
                    day_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    is_for_van = table.Column<bool>(type: "INTEGER", nullable: false),
                    subject = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_day_links", x => x.token);
                    table.ForeignKey(
                        name: "FK_day_links_days_day_id",
                        column: x => x.day_id,
                        principalTable: "days",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "day_pictures",
                columns: table => new
                {
                    day_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    van = table.Column<int>(type: "INTEGER", nullable: false),
                    id = table.Column<Guid>(type: "TEXT", nullable: false),
                    jpeg = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_day_pictures", x => new { x.day_id, x.van, x.id });
                    table.ForeignKey(
                        name: "FK_day_pictures_days_day_id",
                        column: x => x.day_id,
                        principalTable: "days",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "day_places",
                columns: table => new
                {
                    day_id = table.Column<Guid>(type: "TEXT", nullable: false),
                    number = table.Column<int>(type: "INTEGER", nullable: false),
                    packed = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_day_places", x => new { x.day_id, x.number });
                    table.ForeignKey(
                        name: "FK_day_places_days_day_id",
                        column: x => x.day_id,
                        principalTable: "days",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_day_links_day_id_is_for_van_subject",
                table: "day_links",
                columns: new[] { "day_id", "is_for_van", "subject" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_days_date",
                table: "days",
                column: "date");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "day_events");

            migrationBuilder.DropTable(
                name: "day_links");

            migrationBuilder.DropTable(
                name: "day_pictures");

            migrationBuilder.DropTable(
                name: "day_places");

            migrationBuilder.DropTable(
                name: "settings");

            migrationBuilder.DropTable(
                name: "days");
        }
    }
}
