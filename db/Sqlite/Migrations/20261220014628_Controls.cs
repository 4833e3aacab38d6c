using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace CostRecovery.Sqlite.Migrations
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
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "rate",
                table: "proposed_mends",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "credit_note",
                table: "mend_lines",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "credited",
                table: "mend_lines",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<long>(
                name: "opening",
                table: "mend_lines",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<long>(
                name: "opening_recovery",
                table: "mend_lines",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<DateOnly>(
                name: "left",
                table: "coordinators",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "round",
                table: "closed_periods",
                type: "INTEGER",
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
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    is_on = table.Column<bool>(type: "INTEGER", nullable: false),
                    proposal = table.Column<string>(type: "TEXT", nullable: true),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_control_switches", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "exceptions",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    step = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    code = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    detail = table.Column<string>(type: "TEXT", nullable: false),
                    release = table.Column<string>(type: "TEXT", nullable: true),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_exceptions", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "proposals",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    summary = table.Column<string>(type: "TEXT", nullable: false),
                    content = table.Column<string>(type: "TEXT", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    proposed_by = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposals", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "revised_rates",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    replaces_notice = table.Column<bool>(type: "INTEGER", nullable: false),
                    base_rate = table.Column<long>(type: "INTEGER", nullable: false),
                    demand_effect = table.Column<long>(type: "INTEGER", nullable: false),
                    cost_effect = table.Column<long>(type: "INTEGER", nullable: false),
                    interest_effect = table.Column<long>(type: "INTEGER", nullable: false),
                    already_recovered = table.Column<long>(type: "INTEGER", nullable: false),
                    rate = table.Column<long>(type: "INTEGER", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_revised_rates", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "stored_settings",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: false),
                    proposal = table.Column<string>(type: "TEXT", nullable: true),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_stored_settings", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "write_off_recoveries",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    invoice = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    cause = table.Column<string>(type: "TEXT", nullable: false),
                    basis = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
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
