using System;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace CostRecovery.PostgreSql.Migrations
{
    /// <inheritdoc />
    public partial class Controls : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropPrimaryKey(
                name: "PK_closed_periods",
                table: "closed_periods");

            migrationBuilder.AddColumn<string>(
                name: "invoice",
                table: "receipts",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<long>(
                name: "rate",
                table: "proposed_mends",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "credit_note",
                table: "mend_lines",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<long>(
                name: "credited",
                table: "mend_lines",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<long>(
                name: "opening",
                table: "mend_lines",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<long>(
                name: "opening_recovery",
                table: "mend_lines",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<DateOnly>(
                name: "left",
                table: "coordinators",
                type: "date",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "round",
                table: "closed_periods",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddPrimaryKey(
                name: "PK_closed_periods",
                table: "closed_periods",
                columns: new[] { "book", "month", "round" });

            migrationBuilder.CreateTable(
                name: "control_switches",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    is_on = table.Column<bool>(type: "boolean", nullable: false),
                    proposal = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    author = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    recorded = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_control_switches", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "exceptions",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    book = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    step = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    month = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    code = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sc = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    subject = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    detail = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    release = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    recorded = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_exceptions", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "proposals",
                columns: table => new
                {
                    number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    kind = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    subject = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    summary = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    content = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    reason = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    proposed_by = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    recorded = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposals", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "revised_rates",
                columns: table => new
                {
                    number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    book = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    month = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    date = table.Column<DateOnly>(type: "date", nullable: false),
                    replaces_notice = table.Column<bool>(type: "boolean", nullable: false),
                    base_rate = table.Column<long>(type: "bigint", nullable: false),
                    demand_effect = table.Column<long>(type: "bigint", nullable: false),
                    cost_effect = table.Column<long>(type: "bigint", nullable: false),
                    interest_effect = table.Column<long>(type: "bigint", nullable: false),
                    already_recovered = table.Column<long>(type: "bigint", nullable: false),
                    rate = table.Column<long>(type: "bigint", nullable: false),
                    workings = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_revised_rates", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "stored_settings",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    key = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    value = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    proposal = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    author = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    recorded = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_stored_settings", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "write_off_recoveries",
                columns: table => new
                {
                    number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    book = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    invoice = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sc = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    date = table.Column<DateOnly>(type: "date", nullable: false),
                    cause = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    basis = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    amount = table.Column<long>(type: "bigint", nullable: false),
                    workings = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_write_off_recoveries", x => x.number);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "control_switches");

            migrationBuilder.DropTable(
                name: "exceptions");

            migrationBuilder.DropTable(
                name: "proposals");

            migrationBuilder.DropTable(
                name: "revised_rates");

            migrationBuilder.DropTable(
                name: "stored_settings");

            migrationBuilder.DropTable(
                name: "write_off_recoveries");

            migrationBuilder.DropPrimaryKey(
                name: "PK_closed_periods",
                table: "closed_periods");

            migrationBuilder.DropColumn(
                name: "invoice",
                table: "receipts");

            migrationBuilder.DropColumn(
                name: "rate",
                table: "proposed_mends");

            migrationBuilder.DropColumn(
                name: "credit_note",
                table: "mend_lines");

            migrationBuilder.DropColumn(
                name: "credited",
                table: "mend_lines");

            migrationBuilder.DropColumn(
                name: "opening",
                table: "mend_lines");

            migrationBuilder.DropColumn(
                name: "opening_recovery",
                table: "mend_lines");

            migrationBuilder.DropColumn(
                name: "left",
                table: "coordinators");

            migrationBuilder.DropColumn(
                name: "round",
                table: "closed_periods");

            migrationBuilder.AddPrimaryKey(
                name: "PK_closed_periods",
                table: "closed_periods",
                columns: new[] { "book", "month" });
        }
    }
}
