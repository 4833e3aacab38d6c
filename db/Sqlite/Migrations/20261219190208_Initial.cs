using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace CostRecovery.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "actions",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    action = table.Column<string>(type: "TEXT", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_actions", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "adjacent_sales",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    area = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    price = table.Column<long>(type: "INTEGER", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_adjacent_sales", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "adjustments",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_adjustments", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "agreed_references",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    period = table.Column<string>(type: "TEXT", nullable: false),
                    segment = table.Column<int>(type: "INTEGER", nullable: false),
                    effective = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    price = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_agreed_references", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "ancillary_awards",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    service = table.Column<string>(type: "TEXT", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    bid_price = table.Column<long>(type: "INTEGER", nullable: false),
                    cancelled = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ancillary_awards", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "ancillary_obligations",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    service = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ancillary_obligations", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "api_tokens",
                columns: table => new
                {
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    user = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    created = table.Column<long>(type: "INTEGER", nullable: false),
                    revoked = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_api_tokens", x => x.sha256);
                });

            migrationBuilder.CreateTable(
                name: "assignments",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    receipt = table.Column<string>(type: "TEXT", nullable: false),
                    round = table.Column<int>(type: "INTEGER", nullable: false),
                    invoice = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_assignments", x => new { x.book, x.receipt, x.round, x.invoice });
                });

            migrationBuilder.CreateTable(
                name: "bank_entries",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    statement = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    reference = table.Column<string>(type: "TEXT", nullable: false),
                    text = table.Column<string>(type: "TEXT", nullable: false),
                    is_interest = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_bank_entries", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "bank_matches",
                columns: table => new
                {
                    entry = table.Column<string>(type: "TEXT", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    item = table.Column<string>(type: "TEXT", nullable: false),
                    note = table.Column<string>(type: "TEXT", nullable: false),
                    owner = table.Column<string>(type: "TEXT", nullable: true),
                    sc = table.Column<string>(type: "TEXT", nullable: true),
                    clears = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_bank_matches", x => new { x.entry, x.line });
                });

            migrationBuilder.CreateTable(
                name: "bank_statements",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    since = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    first = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    last = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    opening = table.Column<long>(type: "INTEGER", nullable: false),
                    closing = table.Column<long>(type: "INTEGER", nullable: false),
                    file_name = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    stored_as = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_bank_statements", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "bids",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    from_mw = table.Column<long>(type: "INTEGER", nullable: false),
                    to_mw = table.Column<long>(type: "INTEGER", nullable: false),
                    price = table.Column<string>(type: "TEXT", nullable: false),
                    submitted = table.Column<long>(type: "INTEGER", nullable: true),
                    ramp_rate = table.Column<long>(type: "INTEGER", nullable: true),
                    lapses = table.Column<bool>(type: "INTEGER", nullable: false),
                    hour_ahead = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_bids", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "capped_bids",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    serial = table.Column<int>(type: "INTEGER", nullable: false),
                    interval = table.Column<int>(type: "INTEGER", nullable: true),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    segment = table.Column<int>(type: "INTEGER", nullable: false),
                    from_mw = table.Column<long>(type: "INTEGER", nullable: false),
                    to_mw = table.Column<long>(type: "INTEGER", nullable: false),
                    bid = table.Column<long>(type: "INTEGER", nullable: false),
                    reference = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_capped_bids", x => new { x.date, x.hour, x.serial });
                });

            migrationBuilder.CreateTable(
                name: "closed_periods",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    bank_balance = table.Column<long>(type: "INTEGER", nullable: false),
                    cash = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_closed_periods", x => new { x.book, x.month });
                });

            migrationBuilder.CreateTable(
                name: "congestion",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    zone = table.Column<string>(type: "TEXT", nullable: false),
                    cancelled = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_congestion", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "coordinators",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    address = table.Column<string>(type: "TEXT", nullable: true),
                    email = table.Column<string>(type: "TEXT", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_coordinators", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "decisions",
                columns: table => new
                {
                    proposal = table.Column<string>(type: "TEXT", nullable: false),
                    is_approved = table.Column<bool>(type: "INTEGER", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_decisions", x => x.proposal);
                });

            migrationBuilder.CreateTable(
                name: "deliveries",
                columns: table => new
                {
                    letter = table.Column<long>(type: "INTEGER", nullable: false),
                    failure = table.Column<string>(type: "TEXT", nullable: true),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_deliveries", x => x.letter);
                });

            migrationBuilder.CreateTable(
                name: "demand",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: true),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_demand", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "deviations",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    interval = table.Column<int>(type: "INTEGER", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    zone = table.Column<string>(type: "TEXT", nullable: false),
                    mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    cover_mwh = table.Column<long>(type: "INTEGER", nullable: true),
                    cancelled = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_deviations", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "dispatch",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    interval = table.Column<int>(type: "INTEGER", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    step = table.Column<int>(type: "INTEGER", nullable: false),
                    mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    bid_price = table.Column<long>(type: "INTEGER", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    local = table.Column<bool>(type: "INTEGER", nullable: false),
                    bid_kind = table.Column<string>(type: "TEXT", nullable: false),
                    cancelled = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_dispatch", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "dispute_files",
                columns: table => new
                {
                    dispute = table.Column<string>(type: "TEXT", nullable: false),
                    serial = table.Column<int>(type: "INTEGER", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    file_name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_dispute_files", x => new { x.dispute, x.serial, x.sha256 });
                });

            migrationBuilder.CreateTable(
                name: "dispute_notes",
                columns: table => new
                {
                    dispute = table.Column<string>(type: "TEXT", nullable: false),
                    serial = table.Column<int>(type: "INTEGER", nullable: false),
                    stage = table.Column<string>(type: "TEXT", nullable: false),
                    text = table.Column<string>(type: "TEXT", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_dispute_notes", x => new { x.dispute, x.serial });
                });

            migrationBuilder.CreateTable(
                name: "disputes",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    matter = table.Column<string>(type: "TEXT", nullable: false),
                    reference = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    owner = table.Column<string>(type: "TEXT", nullable: true),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    opened = table.Column<DateOnly>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_disputes", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "drafts",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    file_name = table.Column<string>(type: "TEXT", nullable: false),
                    content = table.Column<byte[]>(type: "BLOB", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_drafts", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "emergencies",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    stage = table.Column<int>(type: "INTEGER", nullable: false),
                    start = table.Column<long>(type: "INTEGER", nullable: false),
                    end = table.Column<long>(type: "INTEGER", nullable: false),
                    cancelled = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_emergencies", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "emissions_claims",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    district_cost = table.Column<long>(type: "INTEGER", nullable: false),
                    capital_cost = table.Column<long>(type: "INTEGER", nullable: false),
                    rmr_cost = table.Column<long>(type: "INTEGER", nullable: false),
                    dispatched_mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    total_mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    evidence = table.Column<string>(type: "TEXT", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    unit = table.Column<string>(type: "TEXT", nullable: false),
                    submitted = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    verified = table.Column<DateOnly>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_emissions_claims", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "evidence",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    claim = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    file_name = table.Column<string>(type: "TEXT", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_evidence", x => new { x.book, x.claim, x.sha256 });
                });

            migrationBuilder.CreateTable(
                name: "files",
                columns: table => new
                {
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_files", x => x.sha256);
                });

            migrationBuilder.CreateTable(
                name: "fixed_levels",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    fixed_on = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    inputs_version = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_fixed_levels", x => x.date);
                });

            migrationBuilder.CreateTable(
                name: "fixed_mitigation",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    fixed_on = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    inputs_version = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_fixed_mitigation", x => new { x.date, x.hour });
                });

            migrationBuilder.CreateTable(
                name: "forecasts",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    cost = table.Column<long>(type: "INTEGER", nullable: false),
                    interest = table.Column<long>(type: "INTEGER", nullable: false),
                    demand_mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_forecasts", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "gas_portfolio",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    owner = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    mmbtu = table.Column<long>(type: "INTEGER", nullable: false),
                    price = table.Column<long>(type: "INTEGER", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_gas_portfolio", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "gas_prices",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    price = table.Column<long>(type: "INTEGER", nullable: true),
                    nox_price = table.Column<long>(type: "INTEGER", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_gas_prices", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "go_live",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_go_live", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "heat_rates",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    unit = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    effective = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    heat_rate = table.Column<long>(type: "INTEGER", nullable: false),
                    nox_rate = table.Column<long>(type: "INTEGER", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_heat_rates", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "holidays",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    rule = table.Column<string>(type: "TEXT", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_holidays", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "import_profiles",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    keeper = table.Column<string>(type: "TEXT", nullable: false),
                    options = table.Column<string>(type: "TEXT", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_import_profiles", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "imports",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    table_name = table.Column<string>(type: "TEXT", nullable: false),
                    file_name = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    added = table.Column<int>(type: "INTEGER", nullable: false),
                    changed = table.Column<int>(type: "INTEGER", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false),
                    reading = table.Column<string>(type: "TEXT", nullable: false),
                    first_day = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    last_day = table.Column<DateOnly>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_imports", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "instructions",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_instructions", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "interest",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_interest", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "interval_prices",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    interval = table.Column<int>(type: "INTEGER", nullable: false),
                    zone = table.Column<string>(type: "TEXT", nullable: false),
                    settlement = table.Column<string>(type: "TEXT", nullable: false),
                    price = table.Column<long>(type: "INTEGER", nullable: false),
                    rule = table.Column<string>(type: "TEXT", nullable: false),
                    limit = table.Column<long>(type: "INTEGER", nullable: true),
                    is_emergency = table.Column<bool>(type: "INTEGER", nullable: false),
                    needs_review = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_interval_prices", x => new { x.settlement, x.date, x.hour, x.interval, x.zone });
                });

            migrationBuilder.CreateTable(
                name: "invoice_days",
                columns: table => new
                {
                    invoice = table.Column<string>(type: "TEXT", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    mwh = table.Column<long>(type: "INTEGER", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_invoice_days", x => new { x.invoice, x.line, x.date });
                });

            migrationBuilder.CreateTable(
                name: "invoice_lines",
                columns: table => new
                {
                    invoice = table.Column<string>(type: "TEXT", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    for_month = table.Column<string>(type: "TEXT", nullable: false),
                    mwh = table.Column<long>(type: "INTEGER", nullable: true),
                    rate = table.Column<long>(type: "INTEGER", nullable: true),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    adjustment_id = table.Column<string>(type: "TEXT", nullable: true),
                    description = table.Column<string>(type: "TEXT", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false),
                    charge = table.Column<string>(type: "TEXT", nullable: true),
                    basis = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_invoice_lines", x => new { x.invoice, x.line });
                });

            migrationBuilder.CreateTable(
                name: "invoices",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    due_date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    previous_balance = table.Column<long>(type: "INTEGER", nullable: false),
                    total = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_invoices", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "issued_documents",
                columns: table => new
                {
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_issued_documents", x => x.name);
                });

            migrationBuilder.CreateTable(
                name: "journal_entries",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    source_kind = table.Column<string>(type: "TEXT", nullable: false),
                    source_id = table.Column<string>(type: "TEXT", nullable: false),
                    source_digest = table.Column<string>(type: "TEXT", nullable: false),
                    description = table.Column<string>(type: "TEXT", nullable: false),
                    hash = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_journal_entries", x => new { x.book, x.sequence });
                });

            migrationBuilder.CreateTable(
                name: "judgements",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    claim = table.Column<string>(type: "TEXT", nullable: false),
                    unit = table.Column<string>(type: "TEXT", nullable: false),
                    payee = table.Column<string>(type: "TEXT", nullable: false),
                    owner = table.Column<string>(type: "TEXT", nullable: false),
                    cost_month = table.Column<string>(type: "TEXT", nullable: false),
                    submitted = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    verified = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    duplicate_key = table.Column<string>(type: "TEXT", nullable: false),
                    rejection = table.Column<string>(type: "TEXT", nullable: true),
                    held_for = table.Column<string>(type: "TEXT", nullable: true),
                    payable = table.Column<long>(type: "INTEGER", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_judgements", x => new { x.book, x.claim });
                });

            migrationBuilder.CreateTable(
                name: "justification_duties",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    product = table.Column<string>(type: "TEXT", nullable: false),
                    settlement = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    owner = table.Column<string>(type: "TEXT", nullable: false),
                    bid = table.Column<long>(type: "INTEGER", nullable: false),
                    threshold = table.Column<string>(type: "TEXT", nullable: false),
                    level = table.Column<long>(type: "INTEGER", nullable: false),
                    was_accepted = table.Column<bool>(type: "INTEGER", nullable: false),
                    open_to_refund = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_justification_duties", x => new { x.settlement, x.date, x.hour, x.resource, x.product });
                });

            migrationBuilder.CreateTable(
                name: "justifications",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: true),
                    filed = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    accepted = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    fuel = table.Column<long>(type: "INTEGER", nullable: true),
                    operations = table.Column<long>(type: "INTEGER", nullable: true),
                    purchased_power = table.Column<long>(type: "INTEGER", nullable: true),
                    transmission = table.Column<long>(type: "INTEGER", nullable: true),
                    emissions = table.Column<long>(type: "INTEGER", nullable: true),
                    startup = table.Column<long>(type: "INTEGER", nullable: true),
                    credit_risk = table.Column<long>(type: "INTEGER", nullable: true),
                    scarcity_rent = table.Column<long>(type: "INTEGER", nullable: true),
                    opportunity_cost = table.Column<long>(type: "INTEGER", nullable: true),
                    explanation = table.Column<string>(type: "TEXT", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_justifications", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "keyed_requests",
                columns: table => new
                {
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    fingerprint = table.Column<string>(type: "TEXT", nullable: false),
                    outcome = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_keyed_requests", x => new { x.author, x.key });
                });

            migrationBuilder.CreateTable(
                name: "letters",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    matter = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    reference = table.Column<string>(type: "TEXT", nullable: false),
                    recipient = table.Column<string>(type: "TEXT", nullable: false),
                    queued = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_letters", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "mend_lines",
                columns: table => new
                {
                    mend = table.Column<string>(type: "TEXT", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    about = table.Column<string>(type: "TEXT", nullable: false),
                    item = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    cash = table.Column<long>(type: "INTEGER", nullable: false),
                    receivable = table.Column<long>(type: "INTEGER", nullable: false),
                    cost = table.Column<long>(type: "INTEGER", nullable: false),
                    interest = table.Column<long>(type: "INTEGER", nullable: false),
                    written_off = table.Column<long>(type: "INTEGER", nullable: false),
                    surplus = table.Column<long>(type: "INTEGER", nullable: false),
                    payout = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_mend_lines", x => new { x.mend, x.line });
                });

            migrationBuilder.CreateTable(
                name: "mends",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    proposed_by = table.Column<string>(type: "TEXT", nullable: false),
                    description = table.Column<string>(type: "TEXT", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_mends", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "opening_accounts",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    credit = table.Column<long>(type: "INTEGER", nullable: false),
                    charged = table.Column<long>(type: "INTEGER", nullable: false),
                    cutover = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_opening_accounts", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "opening_claims",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    unit = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    submitted = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    payable = table.Column<long>(type: "INTEGER", nullable: false),
                    paid = table.Column<long>(type: "INTEGER", nullable: false),
                    evidence = table.Column<string>(type: "TEXT", nullable: true),
                    synchronized_at = table.Column<long>(type: "INTEGER", nullable: true),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    owner = table.Column<string>(type: "TEXT", nullable: false),
                    cutover = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_opening_claims", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "opening_invoices",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    due_date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    cutover = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_opening_invoices", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "opening_rates",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    rate = table.Column<long>(type: "INTEGER", nullable: false),
                    published = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_opening_rates", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "openings",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    cash = table.Column<long>(type: "INTEGER", nullable: false),
                    billed_through = table.Column<string>(type: "TEXT", nullable: false),
                    recovery = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_openings", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "payee_accounts",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    holder = table.Column<string>(type: "TEXT", nullable: false),
                    routing = table.Column<string>(type: "TEXT", nullable: false),
                    type = table.Column<string>(type: "TEXT", nullable: false),
                    masked = table.Column<string>(type: "TEXT", nullable: false),
                    @sealed = table.Column<byte[]>(name: "sealed", type: "BLOB", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    proposed_by = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_payee_accounts", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "payment_files",
                columns: table => new
                {
                    batch = table.Column<string>(type: "TEXT", nullable: false),
                    format = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    created = table.Column<long>(type: "INTEGER", nullable: false),
                    stored_as = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_payment_files", x => new { x.batch, x.format });
                });

            migrationBuilder.CreateTable(
                name: "payment_run_decisions",
                columns: table => new
                {
                    run = table.Column<string>(type: "TEXT", nullable: false),
                    outcome = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_payment_run_decisions", x => x.run);
                });

            migrationBuilder.CreateTable(
                name: "payment_run_lines",
                columns: table => new
                {
                    run = table.Column<string>(type: "TEXT", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    claim = table.Column<string>(type: "TEXT", nullable: false),
                    payee = table.Column<string>(type: "TEXT", nullable: false),
                    submission_month = table.Column<string>(type: "TEXT", nullable: false),
                    outstanding = table.Column<long>(type: "INTEGER", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_payment_run_lines", x => new { x.run, x.line });
                });

            migrationBuilder.CreateTable(
                name: "payment_runs",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    prepared_by = table.Column<string>(type: "TEXT", nullable: false),
                    funds = table.Column<long>(type: "INTEGER", nullable: false),
                    owed = table.Column<long>(type: "INTEGER", nullable: false),
                    total = table.Column<long>(type: "INTEGER", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_payment_runs", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "payments",
                columns: table => new
                {
                    run = table.Column<string>(type: "TEXT", nullable: false),
                    claim = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    payee = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    advice = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_payments", x => new { x.run, x.claim });
                });

            migrationBuilder.CreateTable(
                name: "postings",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sequence = table.Column<long>(type: "INTEGER", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    account = table.Column<string>(type: "TEXT", nullable: false),
                    party = table.Column<string>(type: "TEXT", nullable: false),
                    cents = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_postings", x => new { x.book, x.sequence, x.line });
                });

            migrationBuilder.CreateTable(
                name: "proposed_mends",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    proposed_by = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposed_mends", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "rate_notices",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    published = table.Column<DateOnly>(type: "TEXT", nullable: false),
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
                    table.PrimaryKey("PK_rate_notices", x => new { x.book, x.month });
                });

            migrationBuilder.CreateTable(
                name: "receipts",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_receipts", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "reference_levels",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    period = table.Column<string>(type: "TEXT", nullable: false),
                    segment = table.Column<int>(type: "INTEGER", nullable: false),
                    level = table.Column<long>(type: "INTEGER", nullable: true),
                    method = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_reference_levels", x => new { x.date, x.resource, x.period, x.segment });
                });

            migrationBuilder.CreateTable(
                name: "refunds",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_refunds", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "requirements",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    zone = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_requirements", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "resources",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    effective = table.Column<DateOnly>(type: "TEXT", nullable: true),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    owner = table.Column<string>(type: "TEXT", nullable: false),
                    zone = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    fuel = table.Column<string>(type: "TEXT", nullable: false),
                    must_offer = table.Column<bool>(type: "INTEGER", nullable: false),
                    agreement = table.Column<bool>(type: "INTEGER", nullable: false),
                    pmin = table.Column<long>(type: "INTEGER", nullable: false),
                    pmax = table.Column<long>(type: "INTEGER", nullable: false),
                    startup_minutes = table.Column<long>(type: "INTEGER", nullable: true),
                    energy_limited = table.Column<bool>(type: "INTEGER", nullable: false),
                    om_cost = table.Column<long>(type: "INTEGER", nullable: true),
                    hourly_only = table.Column<bool>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_resources", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "schedules",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    resource = table.Column<string>(type: "TEXT", nullable: false),
                    mw = table.Column<long>(type: "INTEGER", nullable: false),
                    available_mw = table.Column<long>(type: "INTEGER", nullable: true),
                    self_provided_mw = table.Column<long>(type: "INTEGER", nullable: true),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_schedules", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "service_prices",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    service = table.Column<string>(type: "TEXT", nullable: false),
                    settlement = table.Column<string>(type: "TEXT", nullable: false),
                    price = table.Column<long>(type: "INTEGER", nullable: false),
                    rule = table.Column<string>(type: "TEXT", nullable: false),
                    limit = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_service_prices", x => new { x.settlement, x.date, x.hour, x.service });
                });

            migrationBuilder.CreateTable(
                name: "set_offs",
                columns: table => new
                {
                    run = table.Column<string>(type: "TEXT", nullable: false),
                    advice = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    workings = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_set_offs", x => new { x.run, x.advice });
                });

            migrationBuilder.CreateTable(
                name: "settled_amounts",
                columns: table => new
                {
                    settlement = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: false),
                    charge = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_settled_amounts", x => new { x.settlement, x.sc, x.charge });
                });

            migrationBuilder.CreateTable(
                name: "settled_days",
                columns: table => new
                {
                    settlement = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    opening = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_settled_days", x => new { x.settlement, x.date });
                });

            migrationBuilder.CreateTable(
                name: "settlement_attempts",
                columns: table => new
                {
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    inputs_version = table.Column<long>(type: "INTEGER", nullable: false),
                    missing = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_settlement_attempts", x => new { x.month, x.inputs_version });
                });

            migrationBuilder.CreateTable(
                name: "settlements",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    inputs_version = table.Column<long>(type: "INTEGER", nullable: false),
                    previous = table.Column<string>(type: "TEXT", nullable: true),
                    opening = table.Column<string>(type: "TEXT", nullable: false),
                    closing = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_settlements", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "sign_in_keys",
                columns: table => new
                {
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    xml = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_sign_in_keys", x => x.name);
                });

            migrationBuilder.CreateTable(
                name: "startup_claims",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    instruction_at = table.Column<long>(type: "INTEGER", nullable: true),
                    first_fire_at = table.Column<long>(type: "INTEGER", nullable: false),
                    last_synchronized_at = table.Column<long>(type: "INTEGER", nullable: true),
                    synchronized_at = table.Column<long>(type: "INTEGER", nullable: false),
                    fuel_mmbtu = table.Column<long>(type: "INTEGER", nullable: false),
                    gas_price = table.Column<long>(type: "INTEGER", nullable: true),
                    rmr_cost = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false),
                    id = table.Column<string>(type: "TEXT", nullable: true),
                    unit = table.Column<string>(type: "TEXT", nullable: false),
                    submitted = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    verified = table.Column<DateOnly>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_startup_claims", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "steps",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    rate = table.Column<long>(type: "INTEGER", nullable: true),
                    outcome = table.Column<string>(type: "TEXT", nullable: false),
                    inputs_version = table.Column<long>(type: "INTEGER", nullable: false),
                    author = table.Column<string>(type: "TEXT", nullable: false),
                    recorded = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_steps", x => new { x.book, x.kind, x.month });
                });

            migrationBuilder.CreateTable(
                name: "tariff_orders",
                columns: table => new
                {
                    row_id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    effective = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    parameter = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<long>(type: "INTEGER", nullable: false),
                    import_id = table.Column<long>(type: "INTEGER", nullable: false),
                    replaced_by = table.Column<long>(type: "INTEGER", nullable: true),
                    source_row = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_tariff_orders", x => x.row_id);
                });

            migrationBuilder.CreateTable(
                name: "transfers",
                columns: table => new
                {
                    batch = table.Column<string>(type: "TEXT", nullable: false),
                    format = table.Column<string>(type: "TEXT", nullable: false),
                    reference = table.Column<string>(type: "TEXT", nullable: false),
                    account = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    trace = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_transfers", x => new { x.batch, x.format, x.reference });
                });

            migrationBuilder.CreateTable(
                name: "undone_matches",
                columns: table => new
                {
                    match = table.Column<string>(type: "TEXT", nullable: false),
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    amount = table.Column<long>(type: "INTEGER", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_undone_matches", x => x.match);
                });

            migrationBuilder.CreateTable(
                name: "user_logins",
                columns: table => new
                {
                    login_provider = table.Column<string>(type: "TEXT", nullable: false),
                    provider_key = table.Column<string>(type: "TEXT", nullable: false),
                    provider_display_name = table.Column<string>(type: "TEXT", nullable: true),
                    user_id = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_user_logins", x => new { x.login_provider, x.provider_key });
                });

            migrationBuilder.CreateTable(
                name: "user_secrets",
                columns: table => new
                {
                    user_id = table.Column<string>(type: "TEXT", nullable: false),
                    login_provider = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_user_secrets", x => new { x.user_id, x.login_provider, x.name });
                });

            migrationBuilder.CreateTable(
                name: "users",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    role = table.Column<string>(type: "TEXT", nullable: false),
                    sc = table.Column<string>(type: "TEXT", nullable: true),
                    owner = table.Column<string>(type: "TEXT", nullable: true),
                    is_disabled = table.Column<bool>(type: "INTEGER", nullable: false),
                    user_name = table.Column<string>(type: "TEXT", nullable: true),
                    normalized_user_name = table.Column<string>(type: "TEXT", nullable: true),
                    email = table.Column<string>(type: "TEXT", nullable: true),
                    normalized_email = table.Column<string>(type: "TEXT", nullable: true),
                    email_confirmed = table.Column<bool>(type: "INTEGER", nullable: false),
                    password_hash = table.Column<string>(type: "TEXT", nullable: true),
                    security_stamp = table.Column<string>(type: "TEXT", nullable: true),
                    concurrency_stamp = table.Column<string>(type: "TEXT", nullable: true),
                    two_factor_enabled = table.Column<bool>(type: "INTEGER", nullable: false),
                    lockout_end = table.Column<long>(type: "INTEGER", nullable: true),
                    lockout_enabled = table.Column<bool>(type: "INTEGER", nullable: false),
                    access_failed_count = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_users", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "verify_outcomes",
                columns: table => new
                {
                    recorded = table.Column<long>(type: "INTEGER", nullable: false),
                    entries = table.Column<long>(type: "INTEGER", nullable: false),
                    faults = table.Column<int>(type: "INTEGER", nullable: false),
                    first_fault = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_verify_outcomes", x => x.recorded);
                });

            migrationBuilder.CreateTable(
                name: "worked_days",
                columns: table => new
                {
                    book = table.Column<string>(type: "TEXT", nullable: false),
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_worked_days", x => new { x.book, x.date });
                });

            migrationBuilder.CreateTable(
                name: "zone_mitigation",
                columns: table => new
                {
                    date = table.Column<DateOnly>(type: "TEXT", nullable: false),
                    hour = table.Column<int>(type: "INTEGER", nullable: false),
                    zone = table.Column<string>(type: "TEXT", nullable: false),
                    projected = table.Column<long>(type: "INTEGER", nullable: true),
                    first = table.Column<long>(type: "INTEGER", nullable: true),
                    second = table.Column<long>(type: "INTEGER", nullable: true),
                    result = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_zone_mitigation", x => new { x.date, x.hour, x.zone });
                });

            migrationBuilder.CreateIndex(
                name: "IX_adjacent_sales_id",
                table: "adjacent_sales",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_adjustments_id",
                table: "adjustments",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_agreed_references_resource_period_segment_effective",
                table: "agreed_references",
                columns: new[] { "resource", "period", "segment", "effective" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_ancillary_awards_date",
                table: "ancillary_awards",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_ancillary_awards_date_hour_service_resource",
                table: "ancillary_awards",
                columns: new[] { "date", "hour", "service", "resource" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_ancillary_obligations_date",
                table: "ancillary_obligations",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_ancillary_obligations_date_hour_service_sc",
                table: "ancillary_obligations",
                columns: new[] { "date", "hour", "service", "sc" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_bids_date",
                table: "bids",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_bids_date_hour_resource_from_mw",
                table: "bids",
                columns: new[] { "date", "hour", "resource", "from_mw" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_congestion_date",
                table: "congestion",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_congestion_date_hour_zone",
                table: "congestion",
                columns: new[] { "date", "hour", "zone" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_coordinators_id",
                table: "coordinators",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_demand_date",
                table: "demand",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_demand_date_sc_kind_hour",
                table: "demand",
                columns: new[] { "date", "sc", "kind", "hour" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_deviations_date",
                table: "deviations",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_deviations_date_hour_interval_sc_zone",
                table: "deviations",
                columns: new[] { "date", "hour", "interval", "sc", "zone" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_dispatch_date",
                table: "dispatch",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_dispatch_date_hour_interval_resource_step",
                table: "dispatch",
                columns: new[] { "date", "hour", "interval", "resource", "step" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_emergencies_stage_start",
                table: "emergencies",
                columns: new[] { "stage", "start" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_emissions_claims_id",
                table: "emissions_claims",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_forecasts_book_month",
                table: "forecasts",
                columns: new[] { "book", "month" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_gas_portfolio_id",
                table: "gas_portfolio",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_gas_prices_date",
                table: "gas_prices",
                column: "date",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_heat_rates_unit_mw_effective",
                table: "heat_rates",
                columns: new[] { "unit", "mw", "effective" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_holidays_name",
                table: "holidays",
                column: "name",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_imports_sha256",
                table: "imports",
                column: "sha256");

            migrationBuilder.CreateIndex(
                name: "IX_instructions_id",
                table: "instructions",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_interest_id",
                table: "interest",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_invoice_lines_for_month",
                table: "invoice_lines",
                column: "for_month");

            migrationBuilder.CreateIndex(
                name: "IX_invoices_book_month_sc",
                table: "invoices",
                columns: new[] { "book", "month", "sc" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_journal_entries_book_source_kind_source_id",
                table: "journal_entries",
                columns: new[] { "book", "source_kind", "source_id" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_journal_entries_date",
                table: "journal_entries",
                column: "date");

            migrationBuilder.CreateIndex(
                name: "IX_justifications_id",
                table: "justifications",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_letters_matter_book_reference_recipient",
                table: "letters",
                columns: new[] { "matter", "book", "reference", "recipient" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_opening_accounts_book_sc",
                table: "opening_accounts",
                columns: new[] { "book", "sc" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_opening_claims_book_id",
                table: "opening_claims",
                columns: new[] { "book", "id" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_opening_invoices_id",
                table: "opening_invoices",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_opening_rates_book_month",
                table: "opening_rates",
                columns: new[] { "book", "month" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_openings_book",
                table: "openings",
                column: "book",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_payment_run_lines_claim",
                table: "payment_run_lines",
                column: "claim");

            migrationBuilder.CreateIndex(
                name: "IX_payments_book_claim",
                table: "payments",
                columns: new[] { "book", "claim" });

            migrationBuilder.CreateIndex(
                name: "IX_postings_book_account_party_date_cents",
                table: "postings",
                columns: new[] { "book", "account", "party", "date", "cents" });

            migrationBuilder.CreateIndex(
                name: "IX_receipts_id",
                table: "receipts",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_refunds_id",
                table: "refunds",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_requirements_date",
                table: "requirements",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_requirements_date_hour_zone",
                table: "requirements",
                columns: new[] { "date", "hour", "zone" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_resources_id_effective",
                table: "resources",
                columns: new[] { "id", "effective" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_schedules_date",
                table: "schedules",
                column: "date",
                filter: "replaced_by IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_schedules_date_hour_resource",
                table: "schedules",
                columns: new[] { "date", "hour", "resource" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_startup_claims_id",
                table: "startup_claims",
                column: "id",
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_tariff_orders_parameter_effective",
                table: "tariff_orders",
                columns: new[] { "parameter", "effective" },
                unique: true,
                filter: "replaced_by IS NULL");

            migrationBuilder.CreateIndex(
                name: "IX_users_normalized_user_name",
                table: "users",
                column: "normalized_user_name",
                unique: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "actions");

            migrationBuilder.DropTable(
                name: "adjacent_sales");

            migrationBuilder.DropTable(
                name: "adjustments");

            migrationBuilder.DropTable(
                name: "agreed_references");

            migrationBuilder.DropTable(
                name: "ancillary_awards");

            migrationBuilder.DropTable(
                name: "ancillary_obligations");

            migrationBuilder.DropTable(
                name: "api_tokens");

            migrationBuilder.DropTable(
                name: "assignments");

            migrationBuilder.DropTable(
                name: "bank_entries");

            migrationBuilder.DropTable(
                name: "bank_matches");

            migrationBuilder.DropTable(
                name: "bank_statements");

            migrationBuilder.DropTable(
                name: "bids");

            migrationBuilder.DropTable(
                name: "capped_bids");

            migrationBuilder.DropTable(
                name: "closed_periods");

            migrationBuilder.DropTable(
                name: "congestion");

            migrationBuilder.DropTable(
                name: "coordinators");

            migrationBuilder.DropTable(
                name: "decisions");

            migrationBuilder.DropTable(
                name: "deliveries");

            migrationBuilder.DropTable(
                name: "demand");

            migrationBuilder.DropTable(
                name: "deviations");

            migrationBuilder.DropTable(
                name: "dispatch");

            migrationBuilder.DropTable(
                name: "dispute_files");

            migrationBuilder.DropTable(
                name: "dispute_notes");

            migrationBuilder.DropTable(
                name: "disputes");

            migrationBuilder.DropTable(
                name: "drafts");

            migrationBuilder.DropTable(
                name: "emergencies");

            migrationBuilder.DropTable(
                name: "emissions_claims");

            migrationBuilder.DropTable(
                name: "evidence");

            migrationBuilder.DropTable(
                name: "files");

            migrationBuilder.DropTable(
                name: "fixed_levels");

            migrationBuilder.DropTable(
                name: "fixed_mitigation");

            migrationBuilder.DropTable(
                name: "forecasts");

            migrationBuilder.DropTable(
                name: "gas_portfolio");

            migrationBuilder.DropTable(
                name: "gas_prices");

            migrationBuilder.DropTable(
                name: "go_live");

            migrationBuilder.DropTable(
                name: "heat_rates");

            migrationBuilder.DropTable(
                name: "holidays");

            migrationBuilder.DropTable(
                name: "import_profiles");

            migrationBuilder.DropTable(
                name: "imports");

            migrationBuilder.DropTable(
                name: "instructions");

            migrationBuilder.DropTable(
                name: "interest");

            migrationBuilder.DropTable(
                name: "interval_prices");

            migrationBuilder.DropTable(
                name: "invoice_days");

            migrationBuilder.DropTable(
                name: "invoice_lines");

            migrationBuilder.DropTable(
                name: "invoices");

            migrationBuilder.DropTable(
                name: "issued_documents");

            migrationBuilder.DropTable(
                name: "journal_entries");

            migrationBuilder.DropTable(
                name: "judgements");

            migrationBuilder.DropTable(
                name: "justification_duties");

            migrationBuilder.DropTable(
                name: "justifications");

            migrationBuilder.DropTable(
                name: "keyed_requests");

            migrationBuilder.DropTable(
                name: "letters");

            migrationBuilder.DropTable(
                name: "mend_lines");

            migrationBuilder.DropTable(
                name: "mends");

            migrationBuilder.DropTable(
                name: "opening_accounts");

            migrationBuilder.DropTable(
                name: "opening_claims");

            migrationBuilder.DropTable(
                name: "opening_invoices");

            migrationBuilder.DropTable(
                name: "opening_rates");

            migrationBuilder.DropTable(
                name: "openings");

            migrationBuilder.DropTable(
                name: "payee_accounts");

            migrationBuilder.DropTable(
                name: "payment_files");

            migrationBuilder.DropTable(
                name: "payment_run_decisions");

            migrationBuilder.DropTable(
                name: "payment_run_lines");

            migrationBuilder.DropTable(
                name: "payment_runs");

            migrationBuilder.DropTable(
                name: "payments");

            migrationBuilder.DropTable(
                name: "postings");

            migrationBuilder.DropTable(
                name: "proposed_mends");

            migrationBuilder.DropTable(
                name: "rate_notices");

            migrationBuilder.DropTable(
                name: "receipts");

            migrationBuilder.DropTable(
                name: "reference_levels");

            migrationBuilder.DropTable(
                name: "refunds");

            migrationBuilder.DropTable(
                name: "requirements");

            migrationBuilder.DropTable(
                name: "resources");

            migrationBuilder.DropTable(
                name: "schedules");

            migrationBuilder.DropTable(
                name: "service_prices");

            migrationBuilder.DropTable(
                name: "set_offs");

            migrationBuilder.DropTable(
                name: "settled_amounts");

            migrationBuilder.DropTable(
                name: "settled_days");

            migrationBuilder.DropTable(
                name: "settlement_attempts");

            migrationBuilder.DropTable(
                name: "settlements");

            migrationBuilder.DropTable(
                name: "sign_in_keys");

            migrationBuilder.DropTable(
                name: "startup_claims");

            migrationBuilder.DropTable(
                name: "steps");

            migrationBuilder.DropTable(
                name: "tariff_orders");

            migrationBuilder.DropTable(
                name: "transfers");

            migrationBuilder.DropTable(
                name: "undone_matches");

            migrationBuilder.DropTable(
                name: "user_logins");

            migrationBuilder.DropTable(
                name: "user_secrets");

            migrationBuilder.DropTable(
                name: "users");

            migrationBuilder.DropTable(
                name: "verify_outcomes");

            migrationBuilder.DropTable(
                name: "worked_days");

            migrationBuilder.DropTable(
                name: "zone_mitigation");
        }
    }
}
