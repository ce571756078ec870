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
            // Running processes take these tables in several orders. So this lets go of all three and tries again,
            // well before PostgreSQL would look for a deadlock and end one of the two transactions.
            migrationBuilder.Sql("""
                DO $$
                BEGIN
                    SET LOCAL lock_timeout = '200ms';
                    LOOP
                        BEGIN
                            LOCK TABLE workers, jobs, inputs IN ACCESS EXCLUSIVE MODE;
                            EXIT;
                        EXCEPTION WHEN lock_not_available THEN
                            PERFORM pg_sleep(0.05);
                        END;
                    END LOOP;
                    SET LOCAL lock_timeout TO DEFAULT;
                END $$;
                """);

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
