CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);

BEGIN TRANSACTION;
CREATE TABLE "actions" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_actions" PRIMARY KEY,
    "recorded" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL
);

CREATE TRIGGER actions_no_delete BEFORE DELETE ON actions BEGIN SELECT RAISE(ABORT, 'actions is append-only'); END;

CREATE TRIGGER actions_no_update BEFORE UPDATE ON actions BEGIN SELECT RAISE(ABORT, 'actions is append-only'); END;

CREATE TRIGGER actions_no_replace BEFORE INSERT ON actions WHEN EXISTS (SELECT 1 FROM actions WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'actions is append-only'); END;

CREATE TABLE "adjacent_sales" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_adjacent_sales" PRIMARY KEY,
    "id" TEXT NULL,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "area" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "price" INTEGER NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER adjacent_sales_no_delete BEFORE DELETE ON adjacent_sales BEGIN SELECT RAISE(ABORT, 'adjacent_sales is append-only'); END;

CREATE TRIGGER adjacent_sales_no_update BEFORE UPDATE OF "row_id", "id", "date", "hour", "area", "mw", "price", "import_id", "source_row" ON adjacent_sales BEGIN SELECT RAISE(ABORT, 'adjacent_sales is append-only'); END;

CREATE TRIGGER adjacent_sales_replaced_once BEFORE UPDATE OF replaced_by ON adjacent_sales WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'adjacent_sales is append-only'); END;

CREATE TABLE "adjustments" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_adjustments" PRIMARY KEY,
    "id" TEXT NULL,
    "date" TEXT NOT NULL,
    "book" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER adjustments_no_delete BEFORE DELETE ON adjustments BEGIN SELECT RAISE(ABORT, 'adjustments is append-only'); END;

CREATE TRIGGER adjustments_no_update BEFORE UPDATE OF "row_id", "id", "date", "book", "sc", "amount", "reason", "import_id", "source_row" ON adjustments BEGIN SELECT RAISE(ABORT, 'adjustments is append-only'); END;

CREATE TRIGGER adjustments_replaced_once BEFORE UPDATE OF replaced_by ON adjustments WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'adjustments is append-only'); END;

CREATE TABLE "agreed_references" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_agreed_references" PRIMARY KEY,
    "resource" TEXT NOT NULL,
    "period" TEXT NOT NULL,
    "segment" INTEGER NOT NULL,
    "effective" TEXT NULL,
    "price" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER agreed_references_no_delete BEFORE DELETE ON agreed_references BEGIN SELECT RAISE(ABORT, 'agreed_references is append-only'); END;

CREATE TRIGGER agreed_references_no_update BEFORE UPDATE OF "row_id", "resource", "period", "segment", "effective", "price", "import_id", "source_row" ON agreed_references BEGIN SELECT RAISE(ABORT, 'agreed_references is append-only'); END;

CREATE TRIGGER agreed_references_replaced_once BEFORE UPDATE OF replaced_by ON agreed_references WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'agreed_references is append-only'); END;

CREATE TABLE "ancillary_awards" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_ancillary_awards" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "service" TEXT NOT NULL,
    "resource" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "bid_price" INTEGER NOT NULL,
    "cancelled" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER ancillary_awards_no_delete BEFORE DELETE ON ancillary_awards BEGIN SELECT RAISE(ABORT, 'ancillary_awards is append-only'); END;

CREATE TRIGGER ancillary_awards_no_update BEFORE UPDATE OF "row_id", "date", "hour", "service", "resource", "mw", "bid_price", "cancelled", "import_id", "source_row" ON ancillary_awards BEGIN SELECT RAISE(ABORT, 'ancillary_awards is append-only'); END;

CREATE TRIGGER ancillary_awards_replaced_once BEFORE UPDATE OF replaced_by ON ancillary_awards WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'ancillary_awards is append-only'); END;

CREATE TABLE "ancillary_obligations" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_ancillary_obligations" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "service" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER ancillary_obligations_no_delete BEFORE DELETE ON ancillary_obligations BEGIN SELECT RAISE(ABORT, 'ancillary_obligations is append-only'); END;

CREATE TRIGGER ancillary_obligations_no_update BEFORE UPDATE OF "row_id", "date", "hour", "service", "sc", "mw", "import_id", "source_row" ON ancillary_obligations BEGIN SELECT RAISE(ABORT, 'ancillary_obligations is append-only'); END;

CREATE TRIGGER ancillary_obligations_replaced_once BEFORE UPDATE OF replaced_by ON ancillary_obligations WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'ancillary_obligations is append-only'); END;

CREATE TABLE "api_tokens" (
    "sha256" TEXT NOT NULL CONSTRAINT "PK_api_tokens" PRIMARY KEY,
    "user" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "created" INTEGER NOT NULL,
    "revoked" INTEGER NULL
);

CREATE TABLE "assignments" (
    "book" TEXT NOT NULL,
    "receipt" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "invoice" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    CONSTRAINT "PK_assignments" PRIMARY KEY ("book", "receipt", "round", "invoice")
);

CREATE TRIGGER assignments_no_delete BEFORE DELETE ON assignments BEGIN SELECT RAISE(ABORT, 'assignments is append-only'); END;

CREATE TRIGGER assignments_no_update BEFORE UPDATE ON assignments BEGIN SELECT RAISE(ABORT, 'assignments is append-only'); END;

CREATE TRIGGER assignments_no_replace BEFORE INSERT ON assignments WHEN EXISTS (SELECT 1 FROM assignments WHERE "book" = NEW."book" AND "receipt" = NEW."receipt" AND "round" = NEW."round" AND "invoice" = NEW."invoice") BEGIN SELECT RAISE(ABORT, 'assignments is append-only'); END;

CREATE TABLE "bank_entries" (
    "number" TEXT NOT NULL CONSTRAINT "PK_bank_entries" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "statement" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "reference" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "is_interest" INTEGER NOT NULL
);

CREATE TRIGGER bank_entries_no_delete BEFORE DELETE ON bank_entries BEGIN SELECT RAISE(ABORT, 'bank_entries is append-only'); END;

CREATE TRIGGER bank_entries_no_update BEFORE UPDATE ON bank_entries BEGIN SELECT RAISE(ABORT, 'bank_entries is append-only'); END;

CREATE TRIGGER bank_entries_no_replace BEFORE INSERT ON bank_entries WHEN EXISTS (SELECT 1 FROM bank_entries WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'bank_entries is append-only'); END;

CREATE TABLE "bank_matches" (
    "entry" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "book" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "item" TEXT NOT NULL,
    "note" TEXT NOT NULL,
    "owner" TEXT NULL,
    "sc" TEXT NULL,
    "clears" TEXT NULL,
    CONSTRAINT "PK_bank_matches" PRIMARY KEY ("entry", "line")
);

CREATE TRIGGER bank_matches_no_delete BEFORE DELETE ON bank_matches BEGIN SELECT RAISE(ABORT, 'bank_matches is append-only'); END;

CREATE TRIGGER bank_matches_no_update BEFORE UPDATE ON bank_matches BEGIN SELECT RAISE(ABORT, 'bank_matches is append-only'); END;

CREATE TRIGGER bank_matches_no_replace BEFORE INSERT ON bank_matches WHEN EXISTS (SELECT 1 FROM bank_matches WHERE "entry" = NEW."entry" AND "line" = NEW."line") BEGIN SELECT RAISE(ABORT, 'bank_matches is append-only'); END;

CREATE TABLE "bank_statements" (
    "number" TEXT NOT NULL CONSTRAINT "PK_bank_statements" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "since" TEXT NOT NULL,
    "first" TEXT NOT NULL,
    "last" TEXT NOT NULL,
    "opening" INTEGER NOT NULL,
    "closing" INTEGER NOT NULL,
    "file_name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "stored_as" TEXT NOT NULL
);

CREATE TRIGGER bank_statements_no_delete BEFORE DELETE ON bank_statements BEGIN SELECT RAISE(ABORT, 'bank_statements is append-only'); END;

CREATE TRIGGER bank_statements_no_update BEFORE UPDATE ON bank_statements BEGIN SELECT RAISE(ABORT, 'bank_statements is append-only'); END;

CREATE TRIGGER bank_statements_no_replace BEFORE INSERT ON bank_statements WHEN EXISTS (SELECT 1 FROM bank_statements WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'bank_statements is append-only'); END;

CREATE TABLE "bids" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_bids" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "resource" TEXT NOT NULL,
    "from_mw" INTEGER NOT NULL,
    "to_mw" INTEGER NOT NULL,
    "price" TEXT NOT NULL,
    "submitted" INTEGER NULL,
    "ramp_rate" INTEGER NULL,
    "lapses" INTEGER NOT NULL,
    "hour_ahead" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER bids_no_delete BEFORE DELETE ON bids BEGIN SELECT RAISE(ABORT, 'bids is append-only'); END;

CREATE TRIGGER bids_no_update BEFORE UPDATE OF "row_id", "date", "hour", "resource", "from_mw", "to_mw", "price", "submitted", "ramp_rate", "lapses", "hour_ahead", "import_id", "source_row" ON bids BEGIN SELECT RAISE(ABORT, 'bids is append-only'); END;

CREATE TRIGGER bids_replaced_once BEFORE UPDATE OF replaced_by ON bids WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'bids is append-only'); END;

CREATE TABLE "capped_bids" (
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "serial" INTEGER NOT NULL,
    "interval" INTEGER NULL,
    "resource" TEXT NOT NULL,
    "segment" INTEGER NOT NULL,
    "from_mw" INTEGER NOT NULL,
    "to_mw" INTEGER NOT NULL,
    "bid" INTEGER NOT NULL,
    "reference" INTEGER NOT NULL,
    CONSTRAINT "PK_capped_bids" PRIMARY KEY ("date", "hour", "serial")
);

CREATE TRIGGER capped_bids_no_delete BEFORE DELETE ON capped_bids BEGIN SELECT RAISE(ABORT, 'capped_bids is append-only'); END;

CREATE TRIGGER capped_bids_no_update BEFORE UPDATE ON capped_bids BEGIN SELECT RAISE(ABORT, 'capped_bids is append-only'); END;

CREATE TRIGGER capped_bids_no_replace BEFORE INSERT ON capped_bids WHEN EXISTS (SELECT 1 FROM capped_bids WHERE "date" = NEW."date" AND "hour" = NEW."hour" AND "serial" = NEW."serial") BEGIN SELECT RAISE(ABORT, 'capped_bids is append-only'); END;

CREATE TABLE "closed_periods" (
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "bank_balance" INTEGER NOT NULL,
    "cash" INTEGER NOT NULL,
    CONSTRAINT "PK_closed_periods" PRIMARY KEY ("book", "month")
);

CREATE TRIGGER closed_periods_no_delete BEFORE DELETE ON closed_periods BEGIN SELECT RAISE(ABORT, 'closed_periods is append-only'); END;

CREATE TRIGGER closed_periods_no_update BEFORE UPDATE ON closed_periods BEGIN SELECT RAISE(ABORT, 'closed_periods is append-only'); END;

CREATE TRIGGER closed_periods_no_replace BEFORE INSERT ON closed_periods WHEN EXISTS (SELECT 1 FROM closed_periods WHERE "book" = NEW."book" AND "month" = NEW."month") BEGIN SELECT RAISE(ABORT, 'closed_periods is append-only'); END;

CREATE TABLE "congestion" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_congestion" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "cancelled" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER congestion_no_delete BEFORE DELETE ON congestion BEGIN SELECT RAISE(ABORT, 'congestion is append-only'); END;

CREATE TRIGGER congestion_no_update BEFORE UPDATE OF "row_id", "date", "hour", "zone", "cancelled", "import_id", "source_row" ON congestion BEGIN SELECT RAISE(ABORT, 'congestion is append-only'); END;

CREATE TRIGGER congestion_replaced_once BEFORE UPDATE OF replaced_by ON congestion WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'congestion is append-only'); END;

CREATE TABLE "coordinators" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_coordinators" PRIMARY KEY,
    "id" TEXT NULL,
    "name" TEXT NOT NULL,
    "address" TEXT NULL,
    "email" TEXT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER coordinators_no_delete BEFORE DELETE ON coordinators BEGIN SELECT RAISE(ABORT, 'coordinators is append-only'); END;

CREATE TRIGGER coordinators_no_update BEFORE UPDATE OF "row_id", "id", "name", "address", "email", "import_id", "source_row" ON coordinators BEGIN SELECT RAISE(ABORT, 'coordinators is append-only'); END;

CREATE TRIGGER coordinators_replaced_once BEFORE UPDATE OF replaced_by ON coordinators WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'coordinators is append-only'); END;

CREATE TABLE "decisions" (
    "proposal" TEXT NOT NULL CONSTRAINT "PK_decisions" PRIMARY KEY,
    "is_approved" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER decisions_no_delete BEFORE DELETE ON decisions BEGIN SELECT RAISE(ABORT, 'decisions is append-only'); END;

CREATE TRIGGER decisions_no_update BEFORE UPDATE ON decisions BEGIN SELECT RAISE(ABORT, 'decisions is append-only'); END;

CREATE TRIGGER decisions_no_replace BEFORE INSERT ON decisions WHEN EXISTS (SELECT 1 FROM decisions WHERE "proposal" = NEW."proposal") BEGIN SELECT RAISE(ABORT, 'decisions is append-only'); END;

CREATE TABLE "deliveries" (
    "letter" INTEGER NOT NULL CONSTRAINT "PK_deliveries" PRIMARY KEY,
    "failure" TEXT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER deliveries_no_delete BEFORE DELETE ON deliveries BEGIN SELECT RAISE(ABORT, 'deliveries is append-only'); END;

CREATE TRIGGER deliveries_no_update BEFORE UPDATE ON deliveries BEGIN SELECT RAISE(ABORT, 'deliveries is append-only'); END;

CREATE TRIGGER deliveries_no_replace BEFORE INSERT ON deliveries WHEN EXISTS (SELECT 1 FROM deliveries WHERE "letter" = NEW."letter") BEGIN SELECT RAISE(ABORT, 'deliveries is append-only'); END;

CREATE TABLE "demand" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_demand" PRIMARY KEY,
    "sc" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "hour" INTEGER NULL,
    "kind" TEXT NOT NULL,
    "mwh" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER demand_no_delete BEFORE DELETE ON demand BEGIN SELECT RAISE(ABORT, 'demand is append-only'); END;

CREATE TRIGGER demand_no_update BEFORE UPDATE OF "row_id", "sc", "date", "hour", "kind", "mwh", "import_id", "source_row" ON demand BEGIN SELECT RAISE(ABORT, 'demand is append-only'); END;

CREATE TRIGGER demand_replaced_once BEFORE UPDATE OF replaced_by ON demand WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'demand is append-only'); END;

CREATE TABLE "deviations" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_deviations" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "interval" INTEGER NOT NULL,
    "sc" TEXT NOT NULL,
    "zone" TEXT NOT NULL,
    "mwh" INTEGER NOT NULL,
    "cover_mwh" INTEGER NULL,
    "cancelled" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER deviations_no_delete BEFORE DELETE ON deviations BEGIN SELECT RAISE(ABORT, 'deviations is append-only'); END;

CREATE TRIGGER deviations_no_update BEFORE UPDATE OF "row_id", "date", "hour", "interval", "sc", "zone", "mwh", "cover_mwh", "cancelled", "import_id", "source_row" ON deviations BEGIN SELECT RAISE(ABORT, 'deviations is append-only'); END;

CREATE TRIGGER deviations_replaced_once BEFORE UPDATE OF replaced_by ON deviations WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'deviations is append-only'); END;

CREATE TABLE "dispatch" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_dispatch" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "interval" INTEGER NOT NULL,
    "resource" TEXT NOT NULL,
    "step" INTEGER NOT NULL,
    "mwh" INTEGER NOT NULL,
    "bid_price" INTEGER NOT NULL,
    "mw" INTEGER NOT NULL,
    "local" INTEGER NOT NULL,
    "bid_kind" TEXT NOT NULL,
    "cancelled" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER dispatch_no_delete BEFORE DELETE ON dispatch BEGIN SELECT RAISE(ABORT, 'dispatch is append-only'); END;

CREATE TRIGGER dispatch_no_update BEFORE UPDATE OF "row_id", "date", "hour", "interval", "resource", "step", "mwh", "bid_price", "mw", "local", "bid_kind", "cancelled", "import_id", "source_row" ON dispatch BEGIN SELECT RAISE(ABORT, 'dispatch is append-only'); END;

CREATE TRIGGER dispatch_replaced_once BEFORE UPDATE OF replaced_by ON dispatch WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'dispatch is append-only'); END;

CREATE TABLE "dispute_files" (
    "dispute" TEXT NOT NULL,
    "serial" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    CONSTRAINT "PK_dispute_files" PRIMARY KEY ("dispute", "serial", "sha256")
);

CREATE TRIGGER dispute_files_no_delete BEFORE DELETE ON dispute_files BEGIN SELECT RAISE(ABORT, 'dispute_files is append-only'); END;

CREATE TRIGGER dispute_files_no_update BEFORE UPDATE ON dispute_files BEGIN SELECT RAISE(ABORT, 'dispute_files is append-only'); END;

CREATE TRIGGER dispute_files_no_replace BEFORE INSERT ON dispute_files WHEN EXISTS (SELECT 1 FROM dispute_files WHERE "dispute" = NEW."dispute" AND "serial" = NEW."serial" AND "sha256" = NEW."sha256") BEGIN SELECT RAISE(ABORT, 'dispute_files is append-only'); END;

CREATE TABLE "dispute_notes" (
    "dispute" TEXT NOT NULL,
    "serial" INTEGER NOT NULL,
    "stage" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    CONSTRAINT "PK_dispute_notes" PRIMARY KEY ("dispute", "serial")
);

CREATE TRIGGER dispute_notes_no_delete BEFORE DELETE ON dispute_notes BEGIN SELECT RAISE(ABORT, 'dispute_notes is append-only'); END;

CREATE TRIGGER dispute_notes_no_update BEFORE UPDATE ON dispute_notes BEGIN SELECT RAISE(ABORT, 'dispute_notes is append-only'); END;

CREATE TRIGGER dispute_notes_no_replace BEFORE INSERT ON dispute_notes WHEN EXISTS (SELECT 1 FROM dispute_notes WHERE "dispute" = NEW."dispute" AND "serial" = NEW."serial") BEGIN SELECT RAISE(ABORT, 'dispute_notes is append-only'); END;

CREATE TABLE "disputes" (
    "number" TEXT NOT NULL CONSTRAINT "PK_disputes" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "matter" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "owner" TEXT NULL,
    "amount" INTEGER NOT NULL,
    "opened" TEXT NOT NULL
);

CREATE TRIGGER disputes_no_delete BEFORE DELETE ON disputes BEGIN SELECT RAISE(ABORT, 'disputes is append-only'); END;

CREATE TRIGGER disputes_no_update BEFORE UPDATE ON disputes BEGIN SELECT RAISE(ABORT, 'disputes is append-only'); END;

CREATE TRIGGER disputes_no_replace BEFORE INSERT ON disputes WHEN EXISTS (SELECT 1 FROM disputes WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'disputes is append-only'); END;

CREATE TABLE "drafts" (
    "id" TEXT NOT NULL CONSTRAINT "PK_drafts" PRIMARY KEY,
    "author" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    "content" BLOB NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TABLE "emergencies" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_emergencies" PRIMARY KEY,
    "stage" INTEGER NOT NULL,
    "start" INTEGER NOT NULL,
    "end" INTEGER NOT NULL,
    "cancelled" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER emergencies_no_delete BEFORE DELETE ON emergencies BEGIN SELECT RAISE(ABORT, 'emergencies is append-only'); END;

CREATE TRIGGER emergencies_no_update BEFORE UPDATE OF "row_id", "stage", "start", "end", "cancelled", "import_id", "source_row" ON emergencies BEGIN SELECT RAISE(ABORT, 'emergencies is append-only'); END;

CREATE TRIGGER emergencies_replaced_once BEFORE UPDATE OF replaced_by ON emergencies WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'emergencies is append-only'); END;

CREATE TABLE "emissions_claims" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_emissions_claims" PRIMARY KEY,
    "month" TEXT NOT NULL,
    "district_cost" INTEGER NOT NULL,
    "capital_cost" INTEGER NOT NULL,
    "rmr_cost" INTEGER NOT NULL,
    "dispatched_mwh" INTEGER NOT NULL,
    "total_mwh" INTEGER NOT NULL,
    "evidence" TEXT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL,
    "id" TEXT NULL,
    "unit" TEXT NOT NULL,
    "submitted" TEXT NOT NULL,
    "verified" TEXT NULL
);

CREATE TRIGGER emissions_claims_no_delete BEFORE DELETE ON emissions_claims BEGIN SELECT RAISE(ABORT, 'emissions_claims is append-only'); END;

CREATE TRIGGER emissions_claims_no_update BEFORE UPDATE OF "row_id", "month", "district_cost", "capital_cost", "rmr_cost", "dispatched_mwh", "total_mwh", "evidence", "import_id", "source_row", "id", "unit", "submitted", "verified" ON emissions_claims BEGIN SELECT RAISE(ABORT, 'emissions_claims is append-only'); END;

CREATE TRIGGER emissions_claims_replaced_once BEFORE UPDATE OF replaced_by ON emissions_claims WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'emissions_claims is append-only'); END;

CREATE TABLE "evidence" (
    "book" TEXT NOT NULL,
    "claim" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    CONSTRAINT "PK_evidence" PRIMARY KEY ("book", "claim", "sha256")
);

CREATE TRIGGER evidence_no_delete BEFORE DELETE ON evidence BEGIN SELECT RAISE(ABORT, 'evidence is append-only'); END;

CREATE TRIGGER evidence_no_update BEFORE UPDATE ON evidence BEGIN SELECT RAISE(ABORT, 'evidence is append-only'); END;

CREATE TRIGGER evidence_no_replace BEFORE INSERT ON evidence WHEN EXISTS (SELECT 1 FROM evidence WHERE "book" = NEW."book" AND "claim" = NEW."claim" AND "sha256" = NEW."sha256") BEGIN SELECT RAISE(ABORT, 'evidence is append-only'); END;

CREATE TABLE "files" (
    "sha256" TEXT NOT NULL CONSTRAINT "PK_files" PRIMARY KEY,
    "content" BLOB NOT NULL
);

CREATE TRIGGER files_no_delete BEFORE DELETE ON files BEGIN SELECT RAISE(ABORT, 'files is append-only'); END;

CREATE TRIGGER files_no_update BEFORE UPDATE ON files BEGIN SELECT RAISE(ABORT, 'files is append-only'); END;

CREATE TRIGGER files_no_replace BEFORE INSERT ON files WHEN EXISTS (SELECT 1 FROM files WHERE "sha256" = NEW."sha256") BEGIN SELECT RAISE(ABORT, 'files is append-only'); END;

CREATE TABLE "fixed_levels" (
    "date" TEXT NOT NULL CONSTRAINT "PK_fixed_levels" PRIMARY KEY,
    "fixed_on" TEXT NOT NULL,
    "inputs_version" INTEGER NOT NULL
);

CREATE TRIGGER fixed_levels_no_delete BEFORE DELETE ON fixed_levels BEGIN SELECT RAISE(ABORT, 'fixed_levels is append-only'); END;

CREATE TRIGGER fixed_levels_no_update BEFORE UPDATE ON fixed_levels BEGIN SELECT RAISE(ABORT, 'fixed_levels is append-only'); END;

CREATE TRIGGER fixed_levels_no_replace BEFORE INSERT ON fixed_levels WHEN EXISTS (SELECT 1 FROM fixed_levels WHERE "date" = NEW."date") BEGIN SELECT RAISE(ABORT, 'fixed_levels is append-only'); END;

CREATE TABLE "fixed_mitigation" (
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "fixed_on" TEXT NOT NULL,
    "inputs_version" INTEGER NOT NULL,
    CONSTRAINT "PK_fixed_mitigation" PRIMARY KEY ("date", "hour")
);

CREATE TRIGGER fixed_mitigation_no_delete BEFORE DELETE ON fixed_mitigation BEGIN SELECT RAISE(ABORT, 'fixed_mitigation is append-only'); END;

CREATE TRIGGER fixed_mitigation_no_update BEFORE UPDATE ON fixed_mitigation BEGIN SELECT RAISE(ABORT, 'fixed_mitigation is append-only'); END;

CREATE TRIGGER fixed_mitigation_no_replace BEFORE INSERT ON fixed_mitigation WHEN EXISTS (SELECT 1 FROM fixed_mitigation WHERE "date" = NEW."date" AND "hour" = NEW."hour") BEGIN SELECT RAISE(ABORT, 'fixed_mitigation is append-only'); END;

CREATE TABLE "forecasts" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_forecasts" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "cost" INTEGER NOT NULL,
    "interest" INTEGER NOT NULL,
    "demand_mwh" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER forecasts_no_delete BEFORE DELETE ON forecasts BEGIN SELECT RAISE(ABORT, 'forecasts is append-only'); END;

CREATE TRIGGER forecasts_no_update BEFORE UPDATE OF "row_id", "book", "month", "cost", "interest", "demand_mwh", "import_id", "source_row" ON forecasts BEGIN SELECT RAISE(ABORT, 'forecasts is append-only'); END;

CREATE TRIGGER forecasts_replaced_once BEFORE UPDATE OF replaced_by ON forecasts WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'forecasts is append-only'); END;

CREATE TABLE "gas_portfolio" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_gas_portfolio" PRIMARY KEY,
    "id" TEXT NULL,
    "owner" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "mmbtu" INTEGER NOT NULL,
    "price" INTEGER NOT NULL,
    "sc" TEXT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER gas_portfolio_no_delete BEFORE DELETE ON gas_portfolio BEGIN SELECT RAISE(ABORT, 'gas_portfolio is append-only'); END;

CREATE TRIGGER gas_portfolio_no_update BEFORE UPDATE OF "row_id", "id", "owner", "date", "mmbtu", "price", "sc", "import_id", "source_row" ON gas_portfolio BEGIN SELECT RAISE(ABORT, 'gas_portfolio is append-only'); END;

CREATE TRIGGER gas_portfolio_replaced_once BEFORE UPDATE OF replaced_by ON gas_portfolio WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'gas_portfolio is append-only'); END;

CREATE TABLE "gas_prices" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_gas_prices" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "price" INTEGER NULL,
    "nox_price" INTEGER NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER gas_prices_no_delete BEFORE DELETE ON gas_prices BEGIN SELECT RAISE(ABORT, 'gas_prices is append-only'); END;

CREATE TRIGGER gas_prices_no_update BEFORE UPDATE OF "row_id", "date", "price", "nox_price", "import_id", "source_row" ON gas_prices BEGIN SELECT RAISE(ABORT, 'gas_prices is append-only'); END;

CREATE TRIGGER gas_prices_replaced_once BEFORE UPDATE OF replaced_by ON gas_prices WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'gas_prices is append-only'); END;

CREATE TABLE "go_live" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_go_live" PRIMARY KEY,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER go_live_no_delete BEFORE DELETE ON go_live BEGIN SELECT RAISE(ABORT, 'go_live is append-only'); END;

CREATE TRIGGER go_live_no_update BEFORE UPDATE ON go_live BEGIN SELECT RAISE(ABORT, 'go_live is append-only'); END;

CREATE TRIGGER go_live_no_replace BEFORE INSERT ON go_live WHEN EXISTS (SELECT 1 FROM go_live WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'go_live is append-only'); END;

CREATE TABLE "heat_rates" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_heat_rates" PRIMARY KEY,
    "unit" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "effective" TEXT NULL,
    "heat_rate" INTEGER NOT NULL,
    "nox_rate" INTEGER NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER heat_rates_no_delete BEFORE DELETE ON heat_rates BEGIN SELECT RAISE(ABORT, 'heat_rates is append-only'); END;

CREATE TRIGGER heat_rates_no_update BEFORE UPDATE OF "row_id", "unit", "mw", "effective", "heat_rate", "nox_rate", "import_id", "source_row" ON heat_rates BEGIN SELECT RAISE(ABORT, 'heat_rates is append-only'); END;

CREATE TRIGGER heat_rates_replaced_once BEFORE UPDATE OF replaced_by ON heat_rates WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'heat_rates is append-only'); END;

CREATE TABLE "holidays" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_holidays" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "rule" TEXT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER holidays_no_delete BEFORE DELETE ON holidays BEGIN SELECT RAISE(ABORT, 'holidays is append-only'); END;

CREATE TRIGGER holidays_no_update BEFORE UPDATE OF "row_id", "name", "rule", "import_id", "source_row" ON holidays BEGIN SELECT RAISE(ABORT, 'holidays is append-only'); END;

CREATE TRIGGER holidays_replaced_once BEFORE UPDATE OF replaced_by ON holidays WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'holidays is append-only'); END;

CREATE TABLE "import_profiles" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_import_profiles" PRIMARY KEY,
    "name" TEXT NOT NULL,
    "keeper" TEXT NOT NULL,
    "options" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER import_profiles_no_delete BEFORE DELETE ON import_profiles BEGIN SELECT RAISE(ABORT, 'import_profiles is append-only'); END;

CREATE TRIGGER import_profiles_no_update BEFORE UPDATE ON import_profiles BEGIN SELECT RAISE(ABORT, 'import_profiles is append-only'); END;

CREATE TRIGGER import_profiles_no_replace BEFORE INSERT ON import_profiles WHEN EXISTS (SELECT 1 FROM import_profiles WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'import_profiles is append-only'); END;

CREATE TABLE "imports" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_imports" PRIMARY KEY,
    "table_name" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "added" INTEGER NOT NULL,
    "changed" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    "reading" TEXT NOT NULL,
    "first_day" TEXT NULL,
    "last_day" TEXT NULL
);

CREATE TRIGGER imports_no_delete BEFORE DELETE ON imports BEGIN SELECT RAISE(ABORT, 'imports is append-only'); END;

CREATE TRIGGER imports_no_update BEFORE UPDATE ON imports BEGIN SELECT RAISE(ABORT, 'imports is append-only'); END;

CREATE TRIGGER imports_no_replace BEFORE INSERT ON imports WHEN EXISTS (SELECT 1 FROM imports WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'imports is append-only'); END;

CREATE TABLE "instructions" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_instructions" PRIMARY KEY,
    "id" TEXT NULL,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "resource" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER instructions_no_delete BEFORE DELETE ON instructions BEGIN SELECT RAISE(ABORT, 'instructions is append-only'); END;

CREATE TRIGGER instructions_no_update BEFORE UPDATE OF "row_id", "id", "date", "hour", "resource", "mw", "import_id", "source_row" ON instructions BEGIN SELECT RAISE(ABORT, 'instructions is append-only'); END;

CREATE TRIGGER instructions_replaced_once BEFORE UPDATE OF replaced_by ON instructions WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'instructions is append-only'); END;

CREATE TABLE "interest" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_interest" PRIMARY KEY,
    "id" TEXT NULL,
    "date" TEXT NOT NULL,
    "book" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER interest_no_delete BEFORE DELETE ON interest BEGIN SELECT RAISE(ABORT, 'interest is append-only'); END;

CREATE TRIGGER interest_no_update BEFORE UPDATE OF "row_id", "id", "date", "book", "amount", "import_id", "source_row" ON interest BEGIN SELECT RAISE(ABORT, 'interest is append-only'); END;

CREATE TRIGGER interest_replaced_once BEFORE UPDATE OF replaced_by ON interest WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'interest is append-only'); END;

CREATE TABLE "interval_prices" (
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "interval" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "settlement" TEXT NOT NULL,
    "price" INTEGER NOT NULL,
    "rule" TEXT NOT NULL,
    "limit" INTEGER NULL,
    "is_emergency" INTEGER NOT NULL,
    "needs_review" INTEGER NOT NULL,
    CONSTRAINT "PK_interval_prices" PRIMARY KEY ("settlement", "date", "hour", "interval", "zone")
);

CREATE TRIGGER interval_prices_no_delete BEFORE DELETE ON interval_prices BEGIN SELECT RAISE(ABORT, 'interval_prices is append-only'); END;

CREATE TRIGGER interval_prices_no_update BEFORE UPDATE ON interval_prices BEGIN SELECT RAISE(ABORT, 'interval_prices is append-only'); END;

CREATE TRIGGER interval_prices_no_replace BEFORE INSERT ON interval_prices WHEN EXISTS (SELECT 1 FROM interval_prices WHERE "settlement" = NEW."settlement" AND "date" = NEW."date" AND "hour" = NEW."hour" AND "interval" = NEW."interval" AND "zone" = NEW."zone") BEGIN SELECT RAISE(ABORT, 'interval_prices is append-only'); END;

CREATE TABLE "invoice_days" (
    "invoice" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "mwh" INTEGER NOT NULL,
    "amount" INTEGER NULL,
    CONSTRAINT "PK_invoice_days" PRIMARY KEY ("invoice", "line", "date")
);

CREATE TRIGGER invoice_days_no_delete BEFORE DELETE ON invoice_days BEGIN SELECT RAISE(ABORT, 'invoice_days is append-only'); END;

CREATE TRIGGER invoice_days_no_update BEFORE UPDATE ON invoice_days BEGIN SELECT RAISE(ABORT, 'invoice_days is append-only'); END;

CREATE TRIGGER invoice_days_no_replace BEFORE INSERT ON invoice_days WHEN EXISTS (SELECT 1 FROM invoice_days WHERE "invoice" = NEW."invoice" AND "line" = NEW."line" AND "date" = NEW."date") BEGIN SELECT RAISE(ABORT, 'invoice_days is append-only'); END;

CREATE TABLE "invoice_lines" (
    "invoice" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "for_month" TEXT NOT NULL,
    "mwh" INTEGER NULL,
    "rate" INTEGER NULL,
    "amount" INTEGER NOT NULL,
    "adjustment_id" TEXT NULL,
    "description" TEXT NOT NULL,
    "workings" TEXT NOT NULL,
    "charge" TEXT NULL,
    "basis" TEXT NULL,
    CONSTRAINT "PK_invoice_lines" PRIMARY KEY ("invoice", "line")
);

CREATE TRIGGER invoice_lines_no_delete BEFORE DELETE ON invoice_lines BEGIN SELECT RAISE(ABORT, 'invoice_lines is append-only'); END;

CREATE TRIGGER invoice_lines_no_update BEFORE UPDATE ON invoice_lines BEGIN SELECT RAISE(ABORT, 'invoice_lines is append-only'); END;

CREATE TRIGGER invoice_lines_no_replace BEFORE INSERT ON invoice_lines WHEN EXISTS (SELECT 1 FROM invoice_lines WHERE "invoice" = NEW."invoice" AND "line" = NEW."line") BEGIN SELECT RAISE(ABORT, 'invoice_lines is append-only'); END;

CREATE TABLE "invoices" (
    "number" TEXT NOT NULL CONSTRAINT "PK_invoices" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "due_date" TEXT NOT NULL,
    "previous_balance" INTEGER NOT NULL,
    "total" INTEGER NOT NULL
);

CREATE TRIGGER invoices_no_delete BEFORE DELETE ON invoices BEGIN SELECT RAISE(ABORT, 'invoices is append-only'); END;

CREATE TRIGGER invoices_no_update BEFORE UPDATE ON invoices BEGIN SELECT RAISE(ABORT, 'invoices is append-only'); END;

CREATE TRIGGER invoices_no_replace BEFORE INSERT ON invoices WHEN EXISTS (SELECT 1 FROM invoices WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'invoices is append-only'); END;

CREATE TABLE "issued_documents" (
    "name" TEXT NOT NULL CONSTRAINT "PK_issued_documents" PRIMARY KEY,
    "sha256" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER issued_documents_no_delete BEFORE DELETE ON issued_documents BEGIN SELECT RAISE(ABORT, 'issued_documents is append-only'); END;

CREATE TRIGGER issued_documents_no_update BEFORE UPDATE ON issued_documents BEGIN SELECT RAISE(ABORT, 'issued_documents is append-only'); END;

CREATE TRIGGER issued_documents_no_replace BEFORE INSERT ON issued_documents WHEN EXISTS (SELECT 1 FROM issued_documents WHERE "name" = NEW."name") BEGIN SELECT RAISE(ABORT, 'issued_documents is append-only'); END;

CREATE TABLE "journal_entries" (
    "book" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "source_kind" TEXT NOT NULL,
    "source_id" TEXT NOT NULL,
    "source_digest" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    CONSTRAINT "PK_journal_entries" PRIMARY KEY ("book", "sequence")
) WITHOUT ROWID;

CREATE TRIGGER journal_entries_no_delete BEFORE DELETE ON journal_entries BEGIN SELECT RAISE(ABORT, 'journal_entries is append-only'); END;

CREATE TRIGGER journal_entries_no_update BEFORE UPDATE ON journal_entries BEGIN SELECT RAISE(ABORT, 'journal_entries is append-only'); END;

CREATE TRIGGER journal_entries_no_replace BEFORE INSERT ON journal_entries WHEN EXISTS (SELECT 1 FROM journal_entries WHERE "book" = NEW."book" AND "sequence" = NEW."sequence") BEGIN SELECT RAISE(ABORT, 'journal_entries is append-only'); END;

CREATE TABLE "judgements" (
    "book" TEXT NOT NULL,
    "claim" TEXT NOT NULL,
    "unit" TEXT NOT NULL,
    "payee" TEXT NOT NULL,
    "owner" TEXT NOT NULL,
    "cost_month" TEXT NOT NULL,
    "submitted" TEXT NOT NULL,
    "verified" TEXT NULL,
    "duplicate_key" TEXT NOT NULL,
    "rejection" TEXT NULL,
    "held_for" TEXT NULL,
    "payable" INTEGER NOT NULL,
    "workings" TEXT NOT NULL,
    CONSTRAINT "PK_judgements" PRIMARY KEY ("book", "claim")
);

CREATE TRIGGER judgements_no_delete BEFORE DELETE ON judgements BEGIN SELECT RAISE(ABORT, 'judgements is append-only'); END;

CREATE TRIGGER judgements_no_update BEFORE UPDATE ON judgements BEGIN SELECT RAISE(ABORT, 'judgements is append-only'); END;

CREATE TRIGGER judgements_no_replace BEFORE INSERT ON judgements WHEN EXISTS (SELECT 1 FROM judgements WHERE "book" = NEW."book" AND "claim" = NEW."claim") BEGIN SELECT RAISE(ABORT, 'judgements is append-only'); END;

CREATE TABLE "justification_duties" (
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "resource" TEXT NOT NULL,
    "product" TEXT NOT NULL,
    "settlement" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "owner" TEXT NOT NULL,
    "bid" INTEGER NOT NULL,
    "threshold" TEXT NOT NULL,
    "level" INTEGER NOT NULL,
    "was_accepted" INTEGER NOT NULL,
    "open_to_refund" INTEGER NOT NULL,
    CONSTRAINT "PK_justification_duties" PRIMARY KEY ("settlement", "date", "hour", "resource", "product")
);

CREATE TRIGGER justification_duties_no_delete BEFORE DELETE ON justification_duties BEGIN SELECT RAISE(ABORT, 'justification_duties is append-only'); END;

CREATE TRIGGER justification_duties_no_update BEFORE UPDATE ON justification_duties BEGIN SELECT RAISE(ABORT, 'justification_duties is append-only'); END;

CREATE TRIGGER justification_duties_no_replace BEFORE INSERT ON justification_duties WHEN EXISTS (SELECT 1 FROM justification_duties WHERE "settlement" = NEW."settlement" AND "date" = NEW."date" AND "hour" = NEW."hour" AND "resource" = NEW."resource" AND "product" = NEW."product") BEGIN SELECT RAISE(ABORT, 'justification_duties is append-only'); END;

CREATE TABLE "justifications" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_justifications" PRIMARY KEY,
    "id" TEXT NULL,
    "resource" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "hour" INTEGER NULL,
    "filed" TEXT NOT NULL,
    "accepted" TEXT NULL,
    "fuel" INTEGER NULL,
    "operations" INTEGER NULL,
    "purchased_power" INTEGER NULL,
    "transmission" INTEGER NULL,
    "emissions" INTEGER NULL,
    "startup" INTEGER NULL,
    "credit_risk" INTEGER NULL,
    "scarcity_rent" INTEGER NULL,
    "opportunity_cost" INTEGER NULL,
    "explanation" TEXT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER justifications_no_delete BEFORE DELETE ON justifications BEGIN SELECT RAISE(ABORT, 'justifications is append-only'); END;

CREATE TRIGGER justifications_no_update BEFORE UPDATE OF "row_id", "id", "resource", "date", "hour", "filed", "accepted", "fuel", "operations", "purchased_power", "transmission", "emissions", "startup", "credit_risk", "scarcity_rent", "opportunity_cost", "explanation", "import_id", "source_row" ON justifications BEGIN SELECT RAISE(ABORT, 'justifications is append-only'); END;

CREATE TRIGGER justifications_replaced_once BEFORE UPDATE OF replaced_by ON justifications WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'justifications is append-only'); END;

CREATE TABLE "keyed_requests" (
    "author" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    CONSTRAINT "PK_keyed_requests" PRIMARY KEY ("author", "key")
);

CREATE TRIGGER keyed_requests_no_delete BEFORE DELETE ON keyed_requests BEGIN SELECT RAISE(ABORT, 'keyed_requests is append-only'); END;

CREATE TRIGGER keyed_requests_no_update BEFORE UPDATE ON keyed_requests BEGIN SELECT RAISE(ABORT, 'keyed_requests is append-only'); END;

CREATE TRIGGER keyed_requests_no_replace BEFORE INSERT ON keyed_requests WHEN EXISTS (SELECT 1 FROM keyed_requests WHERE "author" = NEW."author" AND "key" = NEW."key") BEGIN SELECT RAISE(ABORT, 'keyed_requests is append-only'); END;

CREATE TABLE "letters" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_letters" PRIMARY KEY,
    "matter" TEXT NOT NULL,
    "book" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "recipient" TEXT NOT NULL,
    "queued" INTEGER NOT NULL
);

CREATE TRIGGER letters_no_delete BEFORE DELETE ON letters BEGIN SELECT RAISE(ABORT, 'letters is append-only'); END;

CREATE TRIGGER letters_no_update BEFORE UPDATE ON letters BEGIN SELECT RAISE(ABORT, 'letters is append-only'); END;

CREATE TRIGGER letters_no_replace BEFORE INSERT ON letters WHEN EXISTS (SELECT 1 FROM letters WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'letters is append-only'); END;

CREATE TABLE "mend_lines" (
    "mend" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "about" TEXT NOT NULL,
    "item" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "cash" INTEGER NOT NULL,
    "receivable" INTEGER NOT NULL,
    "cost" INTEGER NOT NULL,
    "interest" INTEGER NOT NULL,
    "written_off" INTEGER NOT NULL,
    "surplus" INTEGER NOT NULL,
    "payout" TEXT NULL,
    CONSTRAINT "PK_mend_lines" PRIMARY KEY ("mend", "line")
);

CREATE TRIGGER mend_lines_no_delete BEFORE DELETE ON mend_lines BEGIN SELECT RAISE(ABORT, 'mend_lines is append-only'); END;

CREATE TRIGGER mend_lines_no_update BEFORE UPDATE ON mend_lines BEGIN SELECT RAISE(ABORT, 'mend_lines is append-only'); END;

CREATE TRIGGER mend_lines_no_replace BEFORE INSERT ON mend_lines WHEN EXISTS (SELECT 1 FROM mend_lines WHERE "mend" = NEW."mend" AND "line" = NEW."line") BEGIN SELECT RAISE(ABORT, 'mend_lines is append-only'); END;

CREATE TABLE "mends" (
    "number" TEXT NOT NULL CONSTRAINT "PK_mends" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "proposed_by" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "workings" TEXT NOT NULL
);

CREATE TRIGGER mends_no_delete BEFORE DELETE ON mends BEGIN SELECT RAISE(ABORT, 'mends is append-only'); END;

CREATE TRIGGER mends_no_update BEFORE UPDATE ON mends BEGIN SELECT RAISE(ABORT, 'mends is append-only'); END;

CREATE TRIGGER mends_no_replace BEFORE INSERT ON mends WHEN EXISTS (SELECT 1 FROM mends WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'mends is append-only'); END;

CREATE TABLE "opening_accounts" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_opening_accounts" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "credit" INTEGER NOT NULL,
    "charged" INTEGER NOT NULL,
    "cutover" TEXT NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER opening_accounts_no_delete BEFORE DELETE ON opening_accounts BEGIN SELECT RAISE(ABORT, 'opening_accounts is append-only'); END;

CREATE TRIGGER opening_accounts_no_update BEFORE UPDATE OF "row_id", "book", "sc", "credit", "charged", "cutover", "import_id", "source_row" ON opening_accounts BEGIN SELECT RAISE(ABORT, 'opening_accounts is append-only'); END;

CREATE TRIGGER opening_accounts_replaced_once BEFORE UPDATE OF replaced_by ON opening_accounts WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'opening_accounts is append-only'); END;

CREATE TABLE "opening_claims" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_opening_claims" PRIMARY KEY,
    "id" TEXT NULL,
    "book" TEXT NOT NULL,
    "unit" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "submitted" TEXT NOT NULL,
    "payable" INTEGER NOT NULL,
    "paid" INTEGER NOT NULL,
    "evidence" TEXT NULL,
    "synchronized_at" INTEGER NULL,
    "sc" TEXT NOT NULL,
    "owner" TEXT NOT NULL,
    "cutover" TEXT NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER opening_claims_no_delete BEFORE DELETE ON opening_claims BEGIN SELECT RAISE(ABORT, 'opening_claims is append-only'); END;

CREATE TRIGGER opening_claims_no_update BEFORE UPDATE OF "row_id", "id", "book", "unit", "month", "submitted", "payable", "paid", "evidence", "synchronized_at", "sc", "owner", "cutover", "import_id", "source_row" ON opening_claims BEGIN SELECT RAISE(ABORT, 'opening_claims is append-only'); END;

CREATE TRIGGER opening_claims_replaced_once BEFORE UPDATE OF replaced_by ON opening_claims WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'opening_claims is append-only'); END;

CREATE TABLE "opening_invoices" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_opening_invoices" PRIMARY KEY,
    "id" TEXT NULL,
    "book" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "due_date" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "cutover" TEXT NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER opening_invoices_no_delete BEFORE DELETE ON opening_invoices BEGIN SELECT RAISE(ABORT, 'opening_invoices is append-only'); END;

CREATE TRIGGER opening_invoices_no_update BEFORE UPDATE OF "row_id", "id", "book", "sc", "month", "date", "due_date", "amount", "cutover", "import_id", "source_row" ON opening_invoices BEGIN SELECT RAISE(ABORT, 'opening_invoices is append-only'); END;

CREATE TRIGGER opening_invoices_replaced_once BEFORE UPDATE OF replaced_by ON opening_invoices WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'opening_invoices is append-only'); END;

CREATE TABLE "opening_rates" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_opening_rates" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "rate" INTEGER NOT NULL,
    "published" TEXT NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER opening_rates_no_delete BEFORE DELETE ON opening_rates BEGIN SELECT RAISE(ABORT, 'opening_rates is append-only'); END;

CREATE TRIGGER opening_rates_no_update BEFORE UPDATE OF "row_id", "book", "month", "rate", "published", "import_id", "source_row" ON opening_rates BEGIN SELECT RAISE(ABORT, 'opening_rates is append-only'); END;

CREATE TRIGGER opening_rates_replaced_once BEFORE UPDATE OF replaced_by ON opening_rates WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'opening_rates is append-only'); END;

CREATE TABLE "openings" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_openings" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "cash" INTEGER NOT NULL,
    "billed_through" TEXT NOT NULL,
    "recovery" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER openings_no_delete BEFORE DELETE ON openings BEGIN SELECT RAISE(ABORT, 'openings is append-only'); END;

CREATE TRIGGER openings_no_update BEFORE UPDATE OF "row_id", "book", "date", "cash", "billed_through", "recovery", "import_id", "source_row" ON openings BEGIN SELECT RAISE(ABORT, 'openings is append-only'); END;

CREATE TRIGGER openings_replaced_once BEFORE UPDATE OF replaced_by ON openings WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'openings is append-only'); END;

CREATE TABLE "payee_accounts" (
    "number" TEXT NOT NULL CONSTRAINT "PK_payee_accounts" PRIMARY KEY,
    "sc" TEXT NOT NULL,
    "holder" TEXT NOT NULL,
    "routing" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "masked" TEXT NOT NULL,
    "sealed" BLOB NOT NULL,
    "reason" TEXT NOT NULL,
    "proposed_by" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER payee_accounts_no_delete BEFORE DELETE ON payee_accounts BEGIN SELECT RAISE(ABORT, 'payee_accounts is append-only'); END;

CREATE TRIGGER payee_accounts_no_update BEFORE UPDATE ON payee_accounts BEGIN SELECT RAISE(ABORT, 'payee_accounts is append-only'); END;

CREATE TRIGGER payee_accounts_no_replace BEFORE INSERT ON payee_accounts WHEN EXISTS (SELECT 1 FROM payee_accounts WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'payee_accounts is append-only'); END;

CREATE TABLE "payment_files" (
    "batch" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "book" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "created" INTEGER NOT NULL,
    "stored_as" TEXT NOT NULL,
    CONSTRAINT "PK_payment_files" PRIMARY KEY ("batch", "format")
);

CREATE TRIGGER payment_files_no_delete BEFORE DELETE ON payment_files BEGIN SELECT RAISE(ABORT, 'payment_files is append-only'); END;

CREATE TRIGGER payment_files_no_update BEFORE UPDATE ON payment_files BEGIN SELECT RAISE(ABORT, 'payment_files is append-only'); END;

CREATE TRIGGER payment_files_no_replace BEFORE INSERT ON payment_files WHEN EXISTS (SELECT 1 FROM payment_files WHERE "batch" = NEW."batch" AND "format" = NEW."format") BEGIN SELECT RAISE(ABORT, 'payment_files is append-only'); END;

CREATE TABLE "payment_run_decisions" (
    "run" TEXT NOT NULL CONSTRAINT "PK_payment_run_decisions" PRIMARY KEY,
    "outcome" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER payment_run_decisions_no_delete BEFORE DELETE ON payment_run_decisions BEGIN SELECT RAISE(ABORT, 'payment_run_decisions is append-only'); END;

CREATE TRIGGER payment_run_decisions_no_update BEFORE UPDATE ON payment_run_decisions BEGIN SELECT RAISE(ABORT, 'payment_run_decisions is append-only'); END;

CREATE TRIGGER payment_run_decisions_no_replace BEFORE INSERT ON payment_run_decisions WHEN EXISTS (SELECT 1 FROM payment_run_decisions WHERE "run" = NEW."run") BEGIN SELECT RAISE(ABORT, 'payment_run_decisions is append-only'); END;

CREATE TABLE "payment_run_lines" (
    "run" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "claim" TEXT NOT NULL,
    "payee" TEXT NOT NULL,
    "submission_month" TEXT NOT NULL,
    "outstanding" INTEGER NOT NULL,
    "amount" INTEGER NOT NULL,
    "workings" TEXT NOT NULL,
    CONSTRAINT "PK_payment_run_lines" PRIMARY KEY ("run", "line")
);

CREATE TRIGGER payment_run_lines_no_delete BEFORE DELETE ON payment_run_lines BEGIN SELECT RAISE(ABORT, 'payment_run_lines is append-only'); END;

CREATE TRIGGER payment_run_lines_no_update BEFORE UPDATE ON payment_run_lines BEGIN SELECT RAISE(ABORT, 'payment_run_lines is append-only'); END;

CREATE TRIGGER payment_run_lines_no_replace BEFORE INSERT ON payment_run_lines WHEN EXISTS (SELECT 1 FROM payment_run_lines WHERE "run" = NEW."run" AND "line" = NEW."line") BEGIN SELECT RAISE(ABORT, 'payment_run_lines is append-only'); END;

CREATE TABLE "payment_runs" (
    "number" TEXT NOT NULL CONSTRAINT "PK_payment_runs" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "prepared_by" TEXT NOT NULL,
    "funds" INTEGER NOT NULL,
    "owed" INTEGER NOT NULL,
    "total" INTEGER NOT NULL,
    "workings" TEXT NOT NULL
);

CREATE TRIGGER payment_runs_no_delete BEFORE DELETE ON payment_runs BEGIN SELECT RAISE(ABORT, 'payment_runs is append-only'); END;

CREATE TRIGGER payment_runs_no_update BEFORE UPDATE ON payment_runs BEGIN SELECT RAISE(ABORT, 'payment_runs is append-only'); END;

CREATE TRIGGER payment_runs_no_replace BEFORE INSERT ON payment_runs WHEN EXISTS (SELECT 1 FROM payment_runs WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'payment_runs is append-only'); END;

CREATE TABLE "payments" (
    "run" TEXT NOT NULL,
    "claim" TEXT NOT NULL,
    "book" TEXT NOT NULL,
    "payee" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "advice" TEXT NOT NULL,
    CONSTRAINT "PK_payments" PRIMARY KEY ("run", "claim")
);

CREATE TRIGGER payments_no_delete BEFORE DELETE ON payments BEGIN SELECT RAISE(ABORT, 'payments is append-only'); END;

CREATE TRIGGER payments_no_update BEFORE UPDATE ON payments BEGIN SELECT RAISE(ABORT, 'payments is append-only'); END;

CREATE TRIGGER payments_no_replace BEFORE INSERT ON payments WHEN EXISTS (SELECT 1 FROM payments WHERE "run" = NEW."run" AND "claim" = NEW."claim") BEGIN SELECT RAISE(ABORT, 'payments is append-only'); END;

CREATE TABLE "postings" (
    "book" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "party" TEXT NOT NULL,
    "cents" INTEGER NOT NULL,
    CONSTRAINT "PK_postings" PRIMARY KEY ("book", "sequence", "line")
) WITHOUT ROWID;

CREATE TRIGGER postings_no_delete BEFORE DELETE ON postings BEGIN SELECT RAISE(ABORT, 'postings is append-only'); END;

CREATE TRIGGER postings_no_update BEFORE UPDATE ON postings BEGIN SELECT RAISE(ABORT, 'postings is append-only'); END;

CREATE TRIGGER postings_no_replace BEFORE INSERT ON postings WHEN EXISTS (SELECT 1 FROM postings WHERE "book" = NEW."book" AND "sequence" = NEW."sequence" AND "line" = NEW."line") BEGIN SELECT RAISE(ABORT, 'postings is append-only'); END;

CREATE TABLE "proposed_mends" (
    "number" TEXT NOT NULL CONSTRAINT "PK_proposed_mends" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "proposed_by" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER proposed_mends_no_delete BEFORE DELETE ON proposed_mends BEGIN SELECT RAISE(ABORT, 'proposed_mends is append-only'); END;

CREATE TRIGGER proposed_mends_no_update BEFORE UPDATE ON proposed_mends BEGIN SELECT RAISE(ABORT, 'proposed_mends is append-only'); END;

CREATE TRIGGER proposed_mends_no_replace BEFORE INSERT ON proposed_mends WHEN EXISTS (SELECT 1 FROM proposed_mends WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'proposed_mends is append-only'); END;

CREATE TABLE "rate_notices" (
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "published" TEXT NOT NULL,
    "base_rate" INTEGER NOT NULL,
    "demand_effect" INTEGER NOT NULL,
    "cost_effect" INTEGER NOT NULL,
    "interest_effect" INTEGER NOT NULL,
    "already_recovered" INTEGER NOT NULL,
    "rate" INTEGER NOT NULL,
    "workings" TEXT NOT NULL,
    CONSTRAINT "PK_rate_notices" PRIMARY KEY ("book", "month")
);

CREATE TRIGGER rate_notices_no_delete BEFORE DELETE ON rate_notices BEGIN SELECT RAISE(ABORT, 'rate_notices is append-only'); END;

CREATE TRIGGER rate_notices_no_update BEFORE UPDATE ON rate_notices BEGIN SELECT RAISE(ABORT, 'rate_notices is append-only'); END;

CREATE TRIGGER rate_notices_no_replace BEFORE INSERT ON rate_notices WHEN EXISTS (SELECT 1 FROM rate_notices WHERE "book" = NEW."book" AND "month" = NEW."month") BEGIN SELECT RAISE(ABORT, 'rate_notices is append-only'); END;

CREATE TABLE "receipts" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_receipts" PRIMARY KEY,
    "id" TEXT NULL,
    "date" TEXT NOT NULL,
    "book" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER receipts_no_delete BEFORE DELETE ON receipts BEGIN SELECT RAISE(ABORT, 'receipts is append-only'); END;

CREATE TRIGGER receipts_no_update BEFORE UPDATE OF "row_id", "id", "date", "book", "sc", "amount", "import_id", "source_row" ON receipts BEGIN SELECT RAISE(ABORT, 'receipts is append-only'); END;

CREATE TRIGGER receipts_replaced_once BEFORE UPDATE OF replaced_by ON receipts WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'receipts is append-only'); END;

CREATE TABLE "reference_levels" (
    "date" TEXT NOT NULL,
    "resource" TEXT NOT NULL,
    "period" TEXT NOT NULL,
    "segment" INTEGER NOT NULL,
    "level" INTEGER NULL,
    "method" TEXT NOT NULL,
    CONSTRAINT "PK_reference_levels" PRIMARY KEY ("date", "resource", "period", "segment")
);

CREATE TRIGGER reference_levels_no_delete BEFORE DELETE ON reference_levels BEGIN SELECT RAISE(ABORT, 'reference_levels is append-only'); END;

CREATE TRIGGER reference_levels_no_update BEFORE UPDATE ON reference_levels BEGIN SELECT RAISE(ABORT, 'reference_levels is append-only'); END;

CREATE TRIGGER reference_levels_no_replace BEFORE INSERT ON reference_levels WHEN EXISTS (SELECT 1 FROM reference_levels WHERE "date" = NEW."date" AND "resource" = NEW."resource" AND "period" = NEW."period" AND "segment" = NEW."segment") BEGIN SELECT RAISE(ABORT, 'reference_levels is append-only'); END;

CREATE TABLE "refunds" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_refunds" PRIMARY KEY,
    "id" TEXT NULL,
    "date" TEXT NOT NULL,
    "resource" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER refunds_no_delete BEFORE DELETE ON refunds BEGIN SELECT RAISE(ABORT, 'refunds is append-only'); END;

CREATE TRIGGER refunds_no_update BEFORE UPDATE OF "row_id", "id", "date", "resource", "month", "amount", "reason", "import_id", "source_row" ON refunds BEGIN SELECT RAISE(ABORT, 'refunds is append-only'); END;

CREATE TRIGGER refunds_replaced_once BEFORE UPDATE OF replaced_by ON refunds WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'refunds is append-only'); END;

CREATE TABLE "requirements" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_requirements" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER requirements_no_delete BEFORE DELETE ON requirements BEGIN SELECT RAISE(ABORT, 'requirements is append-only'); END;

CREATE TRIGGER requirements_no_update BEFORE UPDATE OF "row_id", "date", "hour", "zone", "mw", "import_id", "source_row" ON requirements BEGIN SELECT RAISE(ABORT, 'requirements is append-only'); END;

CREATE TRIGGER requirements_replaced_once BEFORE UPDATE OF replaced_by ON requirements WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'requirements is append-only'); END;

CREATE TABLE "resources" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_resources" PRIMARY KEY,
    "id" TEXT NULL,
    "effective" TEXT NULL,
    "name" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "owner" TEXT NOT NULL,
    "zone" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "fuel" TEXT NOT NULL,
    "must_offer" INTEGER NOT NULL,
    "agreement" INTEGER NOT NULL,
    "pmin" INTEGER NOT NULL,
    "pmax" INTEGER NOT NULL,
    "startup_minutes" INTEGER NULL,
    "energy_limited" INTEGER NOT NULL,
    "om_cost" INTEGER NULL,
    "hourly_only" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER resources_no_delete BEFORE DELETE ON resources BEGIN SELECT RAISE(ABORT, 'resources is append-only'); END;

CREATE TRIGGER resources_no_update BEFORE UPDATE OF "row_id", "id", "effective", "name", "sc", "owner", "zone", "kind", "fuel", "must_offer", "agreement", "pmin", "pmax", "startup_minutes", "energy_limited", "om_cost", "hourly_only", "import_id", "source_row" ON resources BEGIN SELECT RAISE(ABORT, 'resources is append-only'); END;

CREATE TRIGGER resources_replaced_once BEFORE UPDATE OF replaced_by ON resources WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'resources is append-only'); END;

CREATE TABLE "schedules" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_schedules" PRIMARY KEY,
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "resource" TEXT NOT NULL,
    "mw" INTEGER NOT NULL,
    "available_mw" INTEGER NULL,
    "self_provided_mw" INTEGER NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER schedules_no_delete BEFORE DELETE ON schedules BEGIN SELECT RAISE(ABORT, 'schedules is append-only'); END;

CREATE TRIGGER schedules_no_update BEFORE UPDATE OF "row_id", "date", "hour", "resource", "mw", "available_mw", "self_provided_mw", "import_id", "source_row" ON schedules BEGIN SELECT RAISE(ABORT, 'schedules is append-only'); END;

CREATE TRIGGER schedules_replaced_once BEFORE UPDATE OF replaced_by ON schedules WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'schedules is append-only'); END;

CREATE TABLE "service_prices" (
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "service" TEXT NOT NULL,
    "settlement" TEXT NOT NULL,
    "price" INTEGER NOT NULL,
    "rule" TEXT NOT NULL,
    "limit" INTEGER NULL,
    CONSTRAINT "PK_service_prices" PRIMARY KEY ("settlement", "date", "hour", "service")
);

CREATE TRIGGER service_prices_no_delete BEFORE DELETE ON service_prices BEGIN SELECT RAISE(ABORT, 'service_prices is append-only'); END;

CREATE TRIGGER service_prices_no_update BEFORE UPDATE ON service_prices BEGIN SELECT RAISE(ABORT, 'service_prices is append-only'); END;

CREATE TRIGGER service_prices_no_replace BEFORE INSERT ON service_prices WHEN EXISTS (SELECT 1 FROM service_prices WHERE "settlement" = NEW."settlement" AND "date" = NEW."date" AND "hour" = NEW."hour" AND "service" = NEW."service") BEGIN SELECT RAISE(ABORT, 'service_prices is append-only'); END;

CREATE TABLE "set_offs" (
    "run" TEXT NOT NULL,
    "advice" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "workings" TEXT NOT NULL,
    CONSTRAINT "PK_set_offs" PRIMARY KEY ("run", "advice")
);

CREATE TRIGGER set_offs_no_delete BEFORE DELETE ON set_offs BEGIN SELECT RAISE(ABORT, 'set_offs is append-only'); END;

CREATE TRIGGER set_offs_no_update BEFORE UPDATE ON set_offs BEGIN SELECT RAISE(ABORT, 'set_offs is append-only'); END;

CREATE TRIGGER set_offs_no_replace BEFORE INSERT ON set_offs WHEN EXISTS (SELECT 1 FROM set_offs WHERE "run" = NEW."run" AND "advice" = NEW."advice") BEGIN SELECT RAISE(ABORT, 'set_offs is append-only'); END;

CREATE TABLE "settled_amounts" (
    "settlement" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "charge" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    CONSTRAINT "PK_settled_amounts" PRIMARY KEY ("settlement", "sc", "charge")
);

CREATE TRIGGER settled_amounts_no_delete BEFORE DELETE ON settled_amounts BEGIN SELECT RAISE(ABORT, 'settled_amounts is append-only'); END;

CREATE TRIGGER settled_amounts_no_update BEFORE UPDATE ON settled_amounts BEGIN SELECT RAISE(ABORT, 'settled_amounts is append-only'); END;

CREATE TRIGGER settled_amounts_no_replace BEFORE INSERT ON settled_amounts WHEN EXISTS (SELECT 1 FROM settled_amounts WHERE "settlement" = NEW."settlement" AND "sc" = NEW."sc" AND "charge" = NEW."charge") BEGIN SELECT RAISE(ABORT, 'settled_amounts is append-only'); END;

CREATE TABLE "settled_days" (
    "settlement" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "opening" TEXT NOT NULL,
    CONSTRAINT "PK_settled_days" PRIMARY KEY ("settlement", "date")
);

CREATE TRIGGER settled_days_no_delete BEFORE DELETE ON settled_days BEGIN SELECT RAISE(ABORT, 'settled_days is append-only'); END;

CREATE TRIGGER settled_days_no_update BEFORE UPDATE ON settled_days BEGIN SELECT RAISE(ABORT, 'settled_days is append-only'); END;

CREATE TRIGGER settled_days_no_replace BEFORE INSERT ON settled_days WHEN EXISTS (SELECT 1 FROM settled_days WHERE "settlement" = NEW."settlement" AND "date" = NEW."date") BEGIN SELECT RAISE(ABORT, 'settled_days is append-only'); END;

CREATE TABLE "settlement_attempts" (
    "month" TEXT NOT NULL,
    "inputs_version" INTEGER NOT NULL,
    "missing" TEXT NULL,
    CONSTRAINT "PK_settlement_attempts" PRIMARY KEY ("month", "inputs_version")
);

CREATE TRIGGER settlement_attempts_no_delete BEFORE DELETE ON settlement_attempts BEGIN SELECT RAISE(ABORT, 'settlement_attempts is append-only'); END;

CREATE TRIGGER settlement_attempts_no_update BEFORE UPDATE ON settlement_attempts BEGIN SELECT RAISE(ABORT, 'settlement_attempts is append-only'); END;

CREATE TRIGGER settlement_attempts_no_replace BEFORE INSERT ON settlement_attempts WHEN EXISTS (SELECT 1 FROM settlement_attempts WHERE "month" = NEW."month" AND "inputs_version" = NEW."inputs_version") BEGIN SELECT RAISE(ABORT, 'settlement_attempts is append-only'); END;

CREATE TABLE "settlements" (
    "number" TEXT NOT NULL CONSTRAINT "PK_settlements" PRIMARY KEY,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "inputs_version" INTEGER NOT NULL,
    "previous" TEXT NULL,
    "opening" TEXT NOT NULL,
    "closing" TEXT NOT NULL
);

CREATE TRIGGER settlements_no_delete BEFORE DELETE ON settlements BEGIN SELECT RAISE(ABORT, 'settlements is append-only'); END;

CREATE TRIGGER settlements_no_update BEFORE UPDATE ON settlements BEGIN SELECT RAISE(ABORT, 'settlements is append-only'); END;

CREATE TRIGGER settlements_no_replace BEFORE INSERT ON settlements WHEN EXISTS (SELECT 1 FROM settlements WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'settlements is append-only'); END;

CREATE TABLE "sign_in_keys" (
    "name" TEXT NOT NULL CONSTRAINT "PK_sign_in_keys" PRIMARY KEY,
    "xml" TEXT NOT NULL
);

CREATE TABLE "startup_claims" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_startup_claims" PRIMARY KEY,
    "instruction_at" INTEGER NULL,
    "first_fire_at" INTEGER NOT NULL,
    "last_synchronized_at" INTEGER NULL,
    "synchronized_at" INTEGER NOT NULL,
    "fuel_mmbtu" INTEGER NOT NULL,
    "gas_price" INTEGER NULL,
    "rmr_cost" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL,
    "id" TEXT NULL,
    "unit" TEXT NOT NULL,
    "submitted" TEXT NOT NULL,
    "verified" TEXT NULL
);

CREATE TRIGGER startup_claims_no_delete BEFORE DELETE ON startup_claims BEGIN SELECT RAISE(ABORT, 'startup_claims is append-only'); END;

CREATE TRIGGER startup_claims_no_update BEFORE UPDATE OF "row_id", "instruction_at", "first_fire_at", "last_synchronized_at", "synchronized_at", "fuel_mmbtu", "gas_price", "rmr_cost", "import_id", "source_row", "id", "unit", "submitted", "verified" ON startup_claims BEGIN SELECT RAISE(ABORT, 'startup_claims is append-only'); END;

CREATE TRIGGER startup_claims_replaced_once BEFORE UPDATE OF replaced_by ON startup_claims WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'startup_claims is append-only'); END;

CREATE TABLE "steps" (
    "book" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "rate" INTEGER NULL,
    "outcome" TEXT NOT NULL,
    "inputs_version" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    CONSTRAINT "PK_steps" PRIMARY KEY ("book", "kind", "month")
);

CREATE TRIGGER steps_no_delete BEFORE DELETE ON steps BEGIN SELECT RAISE(ABORT, 'steps is append-only'); END;

CREATE TRIGGER steps_no_update BEFORE UPDATE ON steps BEGIN SELECT RAISE(ABORT, 'steps is append-only'); END;

CREATE TRIGGER steps_no_replace BEFORE INSERT ON steps WHEN EXISTS (SELECT 1 FROM steps WHERE "book" = NEW."book" AND "kind" = NEW."kind" AND "month" = NEW."month") BEGIN SELECT RAISE(ABORT, 'steps is append-only'); END;

CREATE TABLE "tariff_orders" (
    "row_id" INTEGER NOT NULL CONSTRAINT "PK_tariff_orders" PRIMARY KEY,
    "effective" TEXT NOT NULL,
    "parameter" TEXT NOT NULL,
    "value" INTEGER NOT NULL,
    "import_id" INTEGER NOT NULL,
    "replaced_by" INTEGER NULL,
    "source_row" INTEGER NOT NULL
);

CREATE TRIGGER tariff_orders_no_delete BEFORE DELETE ON tariff_orders BEGIN SELECT RAISE(ABORT, 'tariff_orders is append-only'); END;

CREATE TRIGGER tariff_orders_no_update BEFORE UPDATE OF "row_id", "effective", "parameter", "value", "import_id", "source_row" ON tariff_orders BEGIN SELECT RAISE(ABORT, 'tariff_orders is append-only'); END;

CREATE TRIGGER tariff_orders_replaced_once BEFORE UPDATE OF replaced_by ON tariff_orders WHEN OLD.replaced_by IS NOT NULL BEGIN SELECT RAISE(ABORT, 'tariff_orders is append-only'); END;

CREATE TABLE "transfers" (
    "batch" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "trace" TEXT NOT NULL,
    CONSTRAINT "PK_transfers" PRIMARY KEY ("batch", "format", "reference")
);

CREATE TRIGGER transfers_no_delete BEFORE DELETE ON transfers BEGIN SELECT RAISE(ABORT, 'transfers is append-only'); END;

CREATE TRIGGER transfers_no_update BEFORE UPDATE ON transfers BEGIN SELECT RAISE(ABORT, 'transfers is append-only'); END;

CREATE TRIGGER transfers_no_replace BEFORE INSERT ON transfers WHEN EXISTS (SELECT 1 FROM transfers WHERE "batch" = NEW."batch" AND "format" = NEW."format" AND "reference" = NEW."reference") BEGIN SELECT RAISE(ABORT, 'transfers is append-only'); END;

CREATE TABLE "undone_matches" (
    "match" TEXT NOT NULL CONSTRAINT "PK_undone_matches" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "reason" TEXT NOT NULL
);

CREATE TRIGGER undone_matches_no_delete BEFORE DELETE ON undone_matches BEGIN SELECT RAISE(ABORT, 'undone_matches is append-only'); END;

CREATE TRIGGER undone_matches_no_update BEFORE UPDATE ON undone_matches BEGIN SELECT RAISE(ABORT, 'undone_matches is append-only'); END;

CREATE TRIGGER undone_matches_no_replace BEFORE INSERT ON undone_matches WHEN EXISTS (SELECT 1 FROM undone_matches WHERE "match" = NEW."match") BEGIN SELECT RAISE(ABORT, 'undone_matches is append-only'); END;

CREATE TABLE "user_logins" (
    "login_provider" TEXT NOT NULL,
    "provider_key" TEXT NOT NULL,
    "provider_display_name" TEXT NULL,
    "user_id" TEXT NULL,
    CONSTRAINT "PK_user_logins" PRIMARY KEY ("login_provider", "provider_key")
);

CREATE TABLE "user_secrets" (
    "user_id" TEXT NOT NULL,
    "login_provider" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "value" TEXT NULL,
    CONSTRAINT "PK_user_secrets" PRIMARY KEY ("user_id", "login_provider", "name")
);

CREATE TABLE "users" (
    "id" TEXT NOT NULL CONSTRAINT "PK_users" PRIMARY KEY,
    "role" TEXT NOT NULL,
    "sc" TEXT NULL,
    "owner" TEXT NULL,
    "is_disabled" INTEGER NOT NULL,
    "user_name" TEXT NULL,
    "normalized_user_name" TEXT NULL,
    "email" TEXT NULL,
    "normalized_email" TEXT NULL,
    "email_confirmed" INTEGER NOT NULL,
    "password_hash" TEXT NULL,
    "security_stamp" TEXT NULL,
    "concurrency_stamp" TEXT NULL,
    "two_factor_enabled" INTEGER NOT NULL,
    "lockout_end" INTEGER NULL,
    "lockout_enabled" INTEGER NOT NULL,
    "access_failed_count" INTEGER NOT NULL
);

CREATE TABLE "verify_outcomes" (
    "recorded" INTEGER NOT NULL CONSTRAINT "PK_verify_outcomes" PRIMARY KEY,
    "entries" INTEGER NOT NULL,
    "faults" INTEGER NOT NULL,
    "first_fault" TEXT NOT NULL
);

CREATE TRIGGER verify_outcomes_no_delete BEFORE DELETE ON verify_outcomes BEGIN SELECT RAISE(ABORT, 'verify_outcomes is append-only'); END;

CREATE TRIGGER verify_outcomes_no_update BEFORE UPDATE ON verify_outcomes BEGIN SELECT RAISE(ABORT, 'verify_outcomes is append-only'); END;

CREATE TRIGGER verify_outcomes_no_replace BEFORE INSERT ON verify_outcomes WHEN EXISTS (SELECT 1 FROM verify_outcomes WHERE "recorded" = NEW."recorded") BEGIN SELECT RAISE(ABORT, 'verify_outcomes is append-only'); END;

CREATE TABLE "worked_days" (
    "book" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    CONSTRAINT "PK_worked_days" PRIMARY KEY ("book", "date")
);

CREATE TRIGGER worked_days_no_delete BEFORE DELETE ON worked_days BEGIN SELECT RAISE(ABORT, 'worked_days is append-only'); END;

CREATE TRIGGER worked_days_no_update BEFORE UPDATE ON worked_days BEGIN SELECT RAISE(ABORT, 'worked_days is append-only'); END;

CREATE TRIGGER worked_days_no_replace BEFORE INSERT ON worked_days WHEN EXISTS (SELECT 1 FROM worked_days WHERE "book" = NEW."book" AND "date" = NEW."date") BEGIN SELECT RAISE(ABORT, 'worked_days is append-only'); END;

CREATE TABLE "zone_mitigation" (
    "date" TEXT NOT NULL,
    "hour" INTEGER NOT NULL,
    "zone" TEXT NOT NULL,
    "projected" INTEGER NULL,
    "first" INTEGER NULL,
    "second" INTEGER NULL,
    "result" TEXT NOT NULL,
    CONSTRAINT "PK_zone_mitigation" PRIMARY KEY ("date", "hour", "zone")
);

CREATE TRIGGER zone_mitigation_no_delete BEFORE DELETE ON zone_mitigation BEGIN SELECT RAISE(ABORT, 'zone_mitigation is append-only'); END;

CREATE TRIGGER zone_mitigation_no_update BEFORE UPDATE ON zone_mitigation BEGIN SELECT RAISE(ABORT, 'zone_mitigation is append-only'); END;

CREATE TRIGGER zone_mitigation_no_replace BEFORE INSERT ON zone_mitigation WHEN EXISTS (SELECT 1 FROM zone_mitigation WHERE "date" = NEW."date" AND "hour" = NEW."hour" AND "zone" = NEW."zone") BEGIN SELECT RAISE(ABORT, 'zone_mitigation is append-only'); END;

CREATE UNIQUE INDEX "IX_adjacent_sales_id" ON "adjacent_sales" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_adjustments_id" ON "adjustments" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_agreed_references_resource_period_segment_effective" ON "agreed_references" ("resource", "period", "segment", "effective") WHERE replaced_by IS NULL;

CREATE INDEX "IX_ancillary_awards_date" ON "ancillary_awards" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_ancillary_awards_date_hour_service_resource" ON "ancillary_awards" ("date", "hour", "service", "resource") WHERE replaced_by IS NULL;

CREATE INDEX "IX_ancillary_obligations_date" ON "ancillary_obligations" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_ancillary_obligations_date_hour_service_sc" ON "ancillary_obligations" ("date", "hour", "service", "sc") WHERE replaced_by IS NULL;

CREATE INDEX "IX_bids_date" ON "bids" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_bids_date_hour_resource_from_mw" ON "bids" ("date", "hour", "resource", "from_mw") WHERE replaced_by IS NULL;

CREATE INDEX "IX_congestion_date" ON "congestion" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_congestion_date_hour_zone" ON "congestion" ("date", "hour", "zone") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_coordinators_id" ON "coordinators" ("id") WHERE replaced_by IS NULL;

CREATE INDEX "IX_demand_date" ON "demand" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_demand_date_sc_kind_hour" ON "demand" ("date", "sc", "kind", "hour") WHERE replaced_by IS NULL;

CREATE INDEX "IX_deviations_date" ON "deviations" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_deviations_date_hour_interval_sc_zone" ON "deviations" ("date", "hour", "interval", "sc", "zone") WHERE replaced_by IS NULL;

CREATE INDEX "IX_dispatch_date" ON "dispatch" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_dispatch_date_hour_interval_resource_step" ON "dispatch" ("date", "hour", "interval", "resource", "step") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_emergencies_stage_start" ON "emergencies" ("stage", "start") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_emissions_claims_id" ON "emissions_claims" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_forecasts_book_month" ON "forecasts" ("book", "month") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_gas_portfolio_id" ON "gas_portfolio" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_gas_prices_date" ON "gas_prices" ("date") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_heat_rates_unit_mw_effective" ON "heat_rates" ("unit", "mw", "effective") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_holidays_name" ON "holidays" ("name") WHERE replaced_by IS NULL;

CREATE INDEX "IX_imports_sha256" ON "imports" ("sha256");

CREATE UNIQUE INDEX "IX_instructions_id" ON "instructions" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_interest_id" ON "interest" ("id") WHERE replaced_by IS NULL;

CREATE INDEX "IX_invoice_lines_for_month" ON "invoice_lines" ("for_month");

CREATE UNIQUE INDEX "IX_invoices_book_month_sc" ON "invoices" ("book", "month", "sc");

CREATE UNIQUE INDEX "IX_journal_entries_book_source_kind_source_id" ON "journal_entries" ("book", "source_kind", "source_id");

CREATE INDEX "IX_journal_entries_date" ON "journal_entries" ("date");

CREATE UNIQUE INDEX "IX_justifications_id" ON "justifications" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_letters_matter_book_reference_recipient" ON "letters" ("matter", "book", "reference", "recipient");

CREATE UNIQUE INDEX "IX_opening_accounts_book_sc" ON "opening_accounts" ("book", "sc") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_opening_claims_book_id" ON "opening_claims" ("book", "id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_opening_invoices_id" ON "opening_invoices" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_opening_rates_book_month" ON "opening_rates" ("book", "month") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_openings_book" ON "openings" ("book") WHERE replaced_by IS NULL;

CREATE INDEX "IX_payment_run_lines_claim" ON "payment_run_lines" ("claim");

CREATE INDEX "IX_payments_book_claim" ON "payments" ("book", "claim");

CREATE INDEX "IX_postings_book_account_party_date_cents" ON "postings" ("book", "account", "party", "date", "cents");

CREATE UNIQUE INDEX "IX_receipts_id" ON "receipts" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_refunds_id" ON "refunds" ("id") WHERE replaced_by IS NULL;

CREATE INDEX "IX_requirements_date" ON "requirements" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_requirements_date_hour_zone" ON "requirements" ("date", "hour", "zone") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_resources_id_effective" ON "resources" ("id", "effective") WHERE replaced_by IS NULL;

CREATE INDEX "IX_schedules_date" ON "schedules" ("date") WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX "IX_schedules_date_hour_resource" ON "schedules" ("date", "hour", "resource") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_startup_claims_id" ON "startup_claims" ("id") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_tariff_orders_parameter_effective" ON "tariff_orders" ("parameter", "effective") WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX "IX_users_normalized_user_name" ON "users" ("normalized_user_name");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261219190208_Initial', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "receipts" ADD "invoice" TEXT NULL;

DROP TRIGGER receipts_no_update;

CREATE TRIGGER receipts_no_update BEFORE UPDATE OF "row_id", "amount", "book", "date", "id", "import_id", "invoice", "sc", "source_row" ON receipts BEGIN SELECT RAISE(ABORT, 'receipts is append-only'); END;

ALTER TABLE "proposed_mends" ADD "rate" INTEGER NULL;

ALTER TABLE "mend_lines" ADD "credit_note" TEXT NULL;

ALTER TABLE "mend_lines" ADD "credited" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "mend_lines" ADD "opening" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "mend_lines" ADD "opening_recovery" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "coordinators" ADD "left" TEXT NULL;

DROP TRIGGER coordinators_no_update;

CREATE TRIGGER coordinators_no_update BEFORE UPDATE OF "row_id", "address", "email", "id", "import_id", "left", "name", "source_row" ON coordinators BEGIN SELECT RAISE(ABORT, 'coordinators is append-only'); END;

ALTER TABLE "closed_periods" ADD "round" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "control_switches" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_control_switches" PRIMARY KEY,
    "is_on" INTEGER NOT NULL,
    "proposal" TEXT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER control_switches_no_delete BEFORE DELETE ON control_switches BEGIN SELECT RAISE(ABORT, 'control_switches is append-only'); END;

CREATE TRIGGER control_switches_no_update BEFORE UPDATE ON control_switches BEGIN SELECT RAISE(ABORT, 'control_switches is append-only'); END;

CREATE TRIGGER control_switches_no_replace BEFORE INSERT ON control_switches WHEN EXISTS (SELECT 1 FROM control_switches WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'control_switches is append-only'); END;

CREATE TABLE "exceptions" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_exceptions" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "step" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "detail" TEXT NOT NULL,
    "release" TEXT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER exceptions_no_delete BEFORE DELETE ON exceptions BEGIN SELECT RAISE(ABORT, 'exceptions is append-only'); END;

CREATE TRIGGER exceptions_no_update BEFORE UPDATE ON exceptions BEGIN SELECT RAISE(ABORT, 'exceptions is append-only'); END;

CREATE TRIGGER exceptions_no_replace BEFORE INSERT ON exceptions WHEN EXISTS (SELECT 1 FROM exceptions WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'exceptions is append-only'); END;

CREATE TABLE "proposals" (
    "number" TEXT NOT NULL CONSTRAINT "PK_proposals" PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "proposed_by" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER proposals_no_delete BEFORE DELETE ON proposals BEGIN SELECT RAISE(ABORT, 'proposals is append-only'); END;

CREATE TRIGGER proposals_no_update BEFORE UPDATE ON proposals BEGIN SELECT RAISE(ABORT, 'proposals is append-only'); END;

CREATE TRIGGER proposals_no_replace BEFORE INSERT ON proposals WHEN EXISTS (SELECT 1 FROM proposals WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'proposals is append-only'); END;

CREATE TABLE "revised_rates" (
    "number" TEXT NOT NULL CONSTRAINT "PK_revised_rates" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "replaces_notice" INTEGER NOT NULL,
    "base_rate" INTEGER NOT NULL,
    "demand_effect" INTEGER NOT NULL,
    "cost_effect" INTEGER NOT NULL,
    "interest_effect" INTEGER NOT NULL,
    "already_recovered" INTEGER NOT NULL,
    "rate" INTEGER NOT NULL,
    "workings" TEXT NOT NULL
);

CREATE TRIGGER revised_rates_no_delete BEFORE DELETE ON revised_rates BEGIN SELECT RAISE(ABORT, 'revised_rates is append-only'); END;

CREATE TRIGGER revised_rates_no_update BEFORE UPDATE ON revised_rates BEGIN SELECT RAISE(ABORT, 'revised_rates is append-only'); END;

CREATE TRIGGER revised_rates_no_replace BEFORE INSERT ON revised_rates WHEN EXISTS (SELECT 1 FROM revised_rates WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'revised_rates is append-only'); END;

CREATE TABLE "stored_settings" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_stored_settings" PRIMARY KEY,
    "key" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "proposal" TEXT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER stored_settings_no_delete BEFORE DELETE ON stored_settings BEGIN SELECT RAISE(ABORT, 'stored_settings is append-only'); END;

CREATE TRIGGER stored_settings_no_update BEFORE UPDATE ON stored_settings BEGIN SELECT RAISE(ABORT, 'stored_settings is append-only'); END;

CREATE TRIGGER stored_settings_no_replace BEFORE INSERT ON stored_settings WHEN EXISTS (SELECT 1 FROM stored_settings WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'stored_settings is append-only'); END;

CREATE TABLE "write_off_recoveries" (
    "number" TEXT NOT NULL CONSTRAINT "PK_write_off_recoveries" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "invoice" TEXT NOT NULL,
    "sc" TEXT NOT NULL,
    "date" TEXT NOT NULL,
    "cause" TEXT NOT NULL,
    "basis" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "workings" TEXT NOT NULL
);

CREATE TRIGGER write_off_recoveries_no_delete BEFORE DELETE ON write_off_recoveries BEGIN SELECT RAISE(ABORT, 'write_off_recoveries is append-only'); END;

CREATE TRIGGER write_off_recoveries_no_update BEFORE UPDATE ON write_off_recoveries BEGIN SELECT RAISE(ABORT, 'write_off_recoveries is append-only'); END;

CREATE TRIGGER write_off_recoveries_no_replace BEFORE INSERT ON write_off_recoveries WHEN EXISTS (SELECT 1 FROM write_off_recoveries WHERE "number" = NEW."number") BEGIN SELECT RAISE(ABORT, 'write_off_recoveries is append-only'); END;

CREATE TABLE "ef_temp_closed_periods" (
    "book" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "bank_balance" INTEGER NOT NULL,
    "cash" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    CONSTRAINT "PK_closed_periods" PRIMARY KEY ("book", "month", "round")
);

INSERT INTO "ef_temp_closed_periods" ("book", "month", "round", "bank_balance", "cash", "date")
SELECT "book", "month", "round", "bank_balance", "cash", "date"
FROM "closed_periods";

DROP TABLE "closed_periods";

ALTER TABLE "ef_temp_closed_periods" RENAME TO "closed_periods";

CREATE TRIGGER closed_periods_no_delete BEFORE DELETE ON closed_periods BEGIN SELECT RAISE(ABORT, 'closed_periods is append-only'); END;

CREATE TRIGGER closed_periods_no_update BEFORE UPDATE ON closed_periods BEGIN SELECT RAISE(ABORT, 'closed_periods is append-only'); END;

CREATE TRIGGER closed_periods_no_replace BEFORE INSERT ON closed_periods WHEN EXISTS (SELECT 1 FROM closed_periods WHERE "book" = NEW."book" AND "month" = NEW."month" AND "round" = NEW."round") BEGIN SELECT RAISE(ABORT, 'closed_periods is append-only'); END;

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261220014628_Controls', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "payment_runs" ADD "unconfirmed" INTEGER NULL;

ALTER TABLE "api_tokens" ADD "expires" INTEGER NULL;

ALTER TABLE "api_tokens" ADD "is_login" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "api_tokens" ADD "is_read_only" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "api_tokens" ADD "last_used" INTEGER NULL;

ALTER TABLE "actions" ADD "after" TEXT NULL;

ALTER TABLE "actions" ADD "before" TEXT NULL;

ALTER TABLE "actions" ADD "door" TEXT NULL;

CREATE TABLE "administrator_resets" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_administrator_resets" PRIMARY KEY,
    "user" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER administrator_resets_no_delete BEFORE DELETE ON administrator_resets BEGIN SELECT RAISE(ABORT, 'administrator_resets is append-only'); END;

CREATE TRIGGER administrator_resets_no_update BEFORE UPDATE ON administrator_resets BEGIN SELECT RAISE(ABORT, 'administrator_resets is append-only'); END;

CREATE TRIGGER administrator_resets_no_replace BEFORE INSERT ON administrator_resets WHEN EXISTS (SELECT 1 FROM administrator_resets WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'administrator_resets is append-only'); END;

CREATE TABLE "ended_sessions" (
    "id" TEXT NOT NULL CONSTRAINT "PK_ended_sessions" PRIMARY KEY,
    "user" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER ended_sessions_no_delete BEFORE DELETE ON ended_sessions BEGIN SELECT RAISE(ABORT, 'ended_sessions is append-only'); END;

CREATE TRIGGER ended_sessions_no_update BEFORE UPDATE ON ended_sessions BEGIN SELECT RAISE(ABORT, 'ended_sessions is append-only'); END;

CREATE TRIGGER ended_sessions_no_replace BEFORE INSERT ON ended_sessions WHEN EXISTS (SELECT 1 FROM ended_sessions WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'ended_sessions is append-only'); END;

CREATE TABLE "imported_files" (
    "sha256" TEXT NOT NULL,
    "part" INTEGER NOT NULL,
    "content" BLOB NOT NULL,
    CONSTRAINT "PK_imported_files" PRIMARY KEY ("sha256", "part")
);

CREATE TRIGGER imported_files_no_delete BEFORE DELETE ON imported_files BEGIN SELECT RAISE(ABORT, 'imported_files is append-only'); END;

CREATE TRIGGER imported_files_no_update BEFORE UPDATE ON imported_files BEGIN SELECT RAISE(ABORT, 'imported_files is append-only'); END;

CREATE TRIGGER imported_files_no_replace BEFORE INSERT ON imported_files WHEN EXISTS (SELECT 1 FROM imported_files WHERE "sha256" = NEW."sha256" AND "part" = NEW."part") BEGIN SELECT RAISE(ABORT, 'imported_files is append-only'); END;

CREATE TABLE "payment_run_requests" (
    "run" TEXT NOT NULL CONSTRAINT "PK_payment_run_requests" PRIMARY KEY,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL
);

CREATE TRIGGER payment_run_requests_no_delete BEFORE DELETE ON payment_run_requests BEGIN SELECT RAISE(ABORT, 'payment_run_requests is append-only'); END;

CREATE TRIGGER payment_run_requests_no_update BEFORE UPDATE ON payment_run_requests BEGIN SELECT RAISE(ABORT, 'payment_run_requests is append-only'); END;

CREATE TRIGGER payment_run_requests_no_replace BEFORE INSERT ON payment_run_requests WHEN EXISTS (SELECT 1 FROM payment_run_requests WHERE "run" = NEW."run") BEGIN SELECT RAISE(ABORT, 'payment_run_requests is append-only'); END;

CREATE TABLE "seals" (
    "sequence" INTEGER NOT NULL CONSTRAINT "PK_seals" PRIMARY KEY,
    "recorded" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "is_opening" INTEGER NOT NULL,
    "contents" BLOB NOT NULL,
    "public_key" BLOB NOT NULL,
    "hash" TEXT NOT NULL,
    "signature" BLOB NOT NULL
);

CREATE TRIGGER seals_no_delete BEFORE DELETE ON seals BEGIN SELECT RAISE(ABORT, 'seals is append-only'); END;

CREATE TRIGGER seals_no_update BEFORE UPDATE ON seals BEGIN SELECT RAISE(ABORT, 'seals is append-only'); END;

CREATE TRIGGER seals_no_replace BEFORE INSERT ON seals WHEN EXISTS (SELECT 1 FROM seals WHERE "sequence" = NEW."sequence") BEGIN SELECT RAISE(ABORT, 'seals is append-only'); END;

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261220042008_Audit', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "transfers" ADD "round" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "transfers" ADD "is_wire" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "payment_files" ADD "round" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "payee_accounts" ADD "address" TEXT NULL;

ALTER TABLE "payee_accounts" ADD "wants_wire" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "bank_statements" ADD "dropped" TEXT NULL;

ALTER TABLE "bank_statements" ADD "has_other_accounts" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "bank_statements" ADD "is_closing_inferred" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "bank_statements" ADD "is_interim" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "bank_statements" ADD "page" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "bank_entries" ADD "details" TEXT NULL;

ALTER TABLE "bank_entries" ADD "is_reversal" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "transfer_events" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_transfer_events" PRIMARY KEY,
    "batch" TEXT NOT NULL,
    "format" TEXT NULL,
    "round" INTEGER NOT NULL,
    "reference" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "detail" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    "report" TEXT NULL,
    "reported" INTEGER NULL
);

CREATE TRIGGER transfer_events_no_delete BEFORE DELETE ON transfer_events BEGIN SELECT RAISE(ABORT, 'transfer_events is append-only'); END;

CREATE TRIGGER transfer_events_no_update BEFORE UPDATE ON transfer_events BEGIN SELECT RAISE(ABORT, 'transfer_events is append-only'); END;

CREATE TRIGGER transfer_events_no_replace BEFORE INSERT ON transfer_events WHEN EXISTS (SELECT 1 FROM transfer_events WHERE "id" = NEW."id") BEGIN SELECT RAISE(ABORT, 'transfer_events is append-only'); END;

CREATE TABLE "ef_temp_transfers" (
    "batch" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "reference" TEXT NOT NULL,
    "account" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "is_wire" INTEGER NOT NULL,
    "trace" TEXT NOT NULL,
    CONSTRAINT "PK_transfers" PRIMARY KEY ("batch", "format", "round", "reference")
);

INSERT INTO "ef_temp_transfers" ("batch", "format", "round", "reference", "account", "amount", "is_wire", "trace")
SELECT "batch", "format", "round", "reference", "account", "amount", "is_wire", "trace"
FROM "transfers";

CREATE TABLE "ef_temp_payment_files" (
    "batch" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "book" TEXT NOT NULL,
    "created" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "stored_as" TEXT NOT NULL,
    CONSTRAINT "PK_payment_files" PRIMARY KEY ("batch", "format", "round")
);

INSERT INTO "ef_temp_payment_files" ("batch", "format", "round", "book", "created", "date", "stored_as")
SELECT "batch", "format", "round", "book", "created", "date", "stored_as"
FROM "payment_files";

DROP TABLE "transfers";

ALTER TABLE "ef_temp_transfers" RENAME TO "transfers";

CREATE TRIGGER transfers_no_delete BEFORE DELETE ON transfers BEGIN SELECT RAISE(ABORT, 'transfers is append-only'); END;

CREATE TRIGGER transfers_no_update BEFORE UPDATE ON transfers BEGIN SELECT RAISE(ABORT, 'transfers is append-only'); END;

CREATE TRIGGER transfers_no_replace BEFORE INSERT ON transfers WHEN EXISTS (SELECT 1 FROM transfers WHERE "batch" = NEW."batch" AND "format" = NEW."format" AND "round" = NEW."round" AND "reference" = NEW."reference") BEGIN SELECT RAISE(ABORT, 'transfers is append-only'); END;

DROP TABLE "payment_files";

ALTER TABLE "ef_temp_payment_files" RENAME TO "payment_files";

CREATE TRIGGER payment_files_no_delete BEFORE DELETE ON payment_files BEGIN SELECT RAISE(ABORT, 'payment_files is append-only'); END;

CREATE TRIGGER payment_files_no_update BEFORE UPDATE ON payment_files BEGIN SELECT RAISE(ABORT, 'payment_files is append-only'); END;

CREATE TRIGGER payment_files_no_replace BEFORE INSERT ON payment_files WHEN EXISTS (SELECT 1 FROM payment_files WHERE "batch" = NEW."batch" AND "format" = NEW."format" AND "round" = NEW."round") BEGIN SELECT RAISE(ABORT, 'payment_files is append-only'); END;

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261220045806_Bank', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
CREATE TABLE "announcements" (
    "matter" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "deadline" TEXT NULL,
    "recorded" INTEGER NOT NULL,
    "sc" TEXT NULL,
    "owner" TEXT NULL,
    CONSTRAINT "PK_announcements" PRIMARY KEY ("matter", "reference")
);

CREATE TRIGGER announcements_no_delete BEFORE DELETE ON announcements BEGIN SELECT RAISE(ABORT, 'announcements is append-only'); END;

CREATE TRIGGER announcements_no_update BEFORE UPDATE ON announcements BEGIN SELECT RAISE(ABORT, 'announcements is append-only'); END;

CREATE TRIGGER announcements_no_replace BEFORE INSERT ON announcements WHEN EXISTS (SELECT 1 FROM announcements WHERE "matter" = NEW."matter" AND "reference" = NEW."reference") BEGIN SELECT RAISE(ABORT, 'announcements is append-only'); END;

CREATE TABLE "claim_draft_files" (
    "draft" TEXT NOT NULL,
    "field" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "file_name" TEXT NOT NULL,
    "content" BLOB NOT NULL,
    CONSTRAINT "PK_claim_draft_files" PRIMARY KEY ("draft", "field", "sha256")
);

CREATE TABLE "claim_drafts" (
    "id" TEXT NOT NULL CONSTRAINT "PK_claim_drafts" PRIMARY KEY,
    "book" TEXT NOT NULL,
    "sc" TEXT NULL,
    "owner" TEXT NULL,
    "fields" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "recorded" INTEGER NOT NULL,
    "sent_as" TEXT NULL
);

CREATE TABLE "news_readers" (
    "user" TEXT NOT NULL CONSTRAINT "PK_news_readers" PRIMARY KEY,
    "read_through" INTEGER NOT NULL,
    "wants_summary" INTEGER NOT NULL,
    "mailed_through" INTEGER NOT NULL
);

CREATE INDEX "IX_proposals_recorded" ON "proposals" ("recorded");

CREATE INDEX "IX_journal_entries_source_kind_recorded" ON "journal_entries" ("source_kind", "recorded");

CREATE INDEX "IX_imports_recorded" ON "imports" ("recorded");

CREATE INDEX "IX_dispute_notes_recorded" ON "dispute_notes" ("recorded");

CREATE INDEX "IX_deliveries_recorded" ON "deliveries" ("recorded");

CREATE INDEX "IX_decisions_recorded" ON "decisions" ("recorded");

CREATE INDEX "IX_actions_recorded" ON "actions" ("recorded");

CREATE INDEX "IX_announcements_recorded" ON "announcements" ("recorded");

CREATE INDEX "IX_claim_drafts_sc" ON "claim_drafts" ("sc") WHERE sent_as IS NULL;

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261220075407_Browser', '10.0.15');

COMMIT;

