using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace CostRecovery.SqlServer.Migrations
{
    /// <inheritdoc />
    public partial class Browser : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "announcements",
                columns: table => new
                {
                    matter = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    reference = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    subject = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    deadline = table.Column<DateOnly>(type: "date", nullable: true),
                    recorded = table.Column<long>(type: "bigint", nullable: false),
                    sc = table.Column<string>(type: "nvarchar(max)", nullable: true, collation: "Latin1_General_100_BIN2"),
                    owner = table.Column<string>(type: "nvarchar(max)", nullable: true, collation: "Latin1_General_100_BIN2")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_announcements", x => new { x.matter, x.reference });
                });

            migrationBuilder.CreateTable(
                name: "claim_draft_files",
                columns: table => new
                {
                    draft = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    field = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    sha256 = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    file_name = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    content = table.Column<byte[]>(type: "varbinary(max)", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_claim_draft_files", x => new { x.draft, x.field, x.sha256 });
                });

            migrationBuilder.CreateTable(
                name: "claim_drafts",
                columns: table => new
                {
                    id = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    book = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    sc = table.Column<string>(type: "nvarchar(450)", nullable: true, collation: "Latin1_General_100_BIN2"),
                    owner = table.Column<string>(type: "nvarchar(max)", nullable: true, collation: "Latin1_General_100_BIN2"),
                    fields = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    author = table.Column<string>(type: "nvarchar(max)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    recorded = table.Column<long>(type: "bigint", nullable: false),
                    sent_as = table.Column<string>(type: "nvarchar(max)", nullable: true, collation: "Latin1_General_100_BIN2")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_claim_drafts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "news_readers",
                columns: table => new
                {
                    user = table.Column<string>(type: "nvarchar(450)", nullable: false, collation: "Latin1_General_100_BIN2"),
                    read_through = table.Column<long>(type: "bigint", nullable: false),
                    wants_summary = table.Column<bool>(type: "bit", nullable: false),
                    mailed_through = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_news_readers", x => x.user);
                });

            migrationBuilder.CreateIndex(
                name: "IX_proposals_recorded",
                table: "proposals",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_journal_entries_source_kind_recorded",
                table: "journal_entries",
                columns: new[] { "source_kind", "recorded" });

            migrationBuilder.CreateIndex(
                name: "IX_imports_recorded",
                table: "imports",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_dispute_notes_recorded",
                table: "dispute_notes",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_deliveries_recorded",
                table: "deliveries",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_decisions_recorded",
                table: "decisions",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_actions_recorded",
                table: "actions",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_announcements_recorded",
                table: "announcements",
                column: "recorded");

            migrationBuilder.CreateIndex(
                name: "IX_claim_drafts_sc",
                table: "claim_drafts",
                column: "sc",
                filter: "sent_as IS NULL");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "announcements");

            migrationBuilder.DropTable(
                name: "claim_draft_files");

            migrationBuilder.DropTable(
                name: "claim_drafts");

            migrationBuilder.DropTable(
                name: "news_readers");

            migrationBuilder.DropIndex(
                name: "IX_proposals_recorded",
                table: "proposals");

            migrationBuilder.DropIndex(
                name: "IX_journal_entries_source_kind_recorded",
                table: "journal_entries");

            migrationBuilder.DropIndex(
                name: "IX_imports_recorded",
                table: "imports");

            migrationBuilder.DropIndex(
                name: "IX_dispute_notes_recorded",
                table: "dispute_notes");

            migrationBuilder.DropIndex(
                name: "IX_deliveries_recorded",
                table: "deliveries");

            migrationBuilder.DropIndex(
                name: "IX_decisions_recorded",
                table: "decisions");

            migrationBuilder.DropIndex(
                name: "IX_actions_recorded",
                table: "actions");
        }
    }
}
