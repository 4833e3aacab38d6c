IF OBJECT_ID(N'[__EFMigrationsHistory]') IS NULL
BEGIN
    CREATE TABLE [__EFMigrationsHistory] (
        [MigrationId] nvarchar(150) NOT NULL,
        [ProductVersion] nvarchar(32) NOT NULL,
        CONSTRAINT [PK___EFMigrationsHistory] PRIMARY KEY ([MigrationId])
    );
END;
GO

ALTER DATABASE CURRENT SET ALLOW_SNAPSHOT_ISOLATION ON;
GO

BEGIN TRANSACTION;
CREATE TABLE [actions] (
    [id] bigint NOT NULL IDENTITY,
    [recorded] bigint NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [action] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [subject] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_actions] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [actions_no_delete] ON [actions] AFTER DELETE AS THROW 50000, ''actions is append-only'', 1;');

EXEC(N'CREATE TRIGGER [actions_no_update] ON [actions] AFTER UPDATE AS THROW 50000, ''actions is append-only'', 1;');

CREATE TABLE [adjacent_sales] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [area] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [price] bigint NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_adjacent_sales] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [adjacent_sales_no_delete] ON [adjacent_sales] AFTER DELETE AS THROW 50000, ''adjacent_sales is append-only'', 1;');

EXEC(N'CREATE TRIGGER [adjacent_sales_no_update] ON [adjacent_sales] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([area]) OR UPDATE([mw]) OR UPDATE([price]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''adjacent_sales is append-only'', 1;');

CREATE TABLE [adjustments] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [date] date NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_adjustments] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [adjustments_no_delete] ON [adjustments] AFTER DELETE AS THROW 50000, ''adjustments is append-only'', 1;');

EXEC(N'CREATE TRIGGER [adjustments_no_update] ON [adjustments] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([date]) OR UPDATE([book]) OR UPDATE([sc]) OR UPDATE([amount]) OR UPDATE([reason]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''adjustments is append-only'', 1;');

CREATE TABLE [agreed_references] (
    [row_id] bigint NOT NULL IDENTITY,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [period] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [segment] int NOT NULL,
    [effective] date NULL,
    [price] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_agreed_references] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [agreed_references_no_delete] ON [agreed_references] AFTER DELETE AS THROW 50000, ''agreed_references is append-only'', 1;');

EXEC(N'CREATE TRIGGER [agreed_references_no_update] ON [agreed_references] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([resource]) OR UPDATE([period]) OR UPDATE([segment]) OR UPDATE([effective]) OR UPDATE([price]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''agreed_references is append-only'', 1;');

CREATE TABLE [ancillary_awards] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [service] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [bid_price] bigint NOT NULL,
    [cancelled] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_ancillary_awards] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [ancillary_awards_no_delete] ON [ancillary_awards] AFTER DELETE AS THROW 50000, ''ancillary_awards is append-only'', 1;');

EXEC(N'CREATE TRIGGER [ancillary_awards_no_update] ON [ancillary_awards] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([service]) OR UPDATE([resource]) OR UPDATE([mw]) OR UPDATE([bid_price]) OR UPDATE([cancelled]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''ancillary_awards is append-only'', 1;');

CREATE TABLE [ancillary_obligations] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [service] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_ancillary_obligations] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [ancillary_obligations_no_delete] ON [ancillary_obligations] AFTER DELETE AS THROW 50000, ''ancillary_obligations is append-only'', 1;');

EXEC(N'CREATE TRIGGER [ancillary_obligations_no_update] ON [ancillary_obligations] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([service]) OR UPDATE([sc]) OR UPDATE([mw]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''ancillary_obligations is append-only'', 1;');

CREATE TABLE [api_tokens] (
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [user] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [created] bigint NOT NULL,
    [revoked] bigint NULL,
    CONSTRAINT [PK_api_tokens] PRIMARY KEY ([sha256])
);

CREATE TABLE [assignments] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [receipt] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [round] int NOT NULL,
    [invoice] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [amount] bigint NOT NULL,
    CONSTRAINT [PK_assignments] PRIMARY KEY ([book], [receipt], [round], [invoice])
);

EXEC(N'CREATE TRIGGER [assignments_no_delete] ON [assignments] AFTER DELETE AS THROW 50000, ''assignments is append-only'', 1;');

EXEC(N'CREATE TRIGGER [assignments_no_update] ON [assignments] AFTER UPDATE AS THROW 50000, ''assignments is append-only'', 1;');

CREATE TABLE [bank_entries] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [statement] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [amount] bigint NOT NULL,
    [reference] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [text] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [is_interest] bit NOT NULL,
    CONSTRAINT [PK_bank_entries] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [bank_entries_no_delete] ON [bank_entries] AFTER DELETE AS THROW 50000, ''bank_entries is append-only'', 1;');

EXEC(N'CREATE TRIGGER [bank_entries_no_update] ON [bank_entries] AFTER UPDATE AS THROW 50000, ''bank_entries is append-only'', 1;');

CREATE TABLE [bank_matches] (
    [entry] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [line] int NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [item] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [note] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [clears] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_bank_matches] PRIMARY KEY ([entry], [line])
);

EXEC(N'CREATE TRIGGER [bank_matches_no_delete] ON [bank_matches] AFTER DELETE AS THROW 50000, ''bank_matches is append-only'', 1;');

EXEC(N'CREATE TRIGGER [bank_matches_no_update] ON [bank_matches] AFTER UPDATE AS THROW 50000, ''bank_matches is append-only'', 1;');

CREATE TABLE [bank_statements] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [since] date NOT NULL,
    [first] date NOT NULL,
    [last] date NOT NULL,
    [opening] bigint NOT NULL,
    [closing] bigint NOT NULL,
    [file_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sha256] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [stored_as] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_bank_statements] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [bank_statements_no_delete] ON [bank_statements] AFTER DELETE AS THROW 50000, ''bank_statements is append-only'', 1;');

EXEC(N'CREATE TRIGGER [bank_statements_no_update] ON [bank_statements] AFTER UPDATE AS THROW 50000, ''bank_statements is append-only'', 1;');

CREATE TABLE [bids] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [from_mw] bigint NOT NULL,
    [to_mw] bigint NOT NULL,
    [price] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [submitted] bigint NULL,
    [ramp_rate] bigint NULL,
    [lapses] bit NOT NULL,
    [hour_ahead] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_bids] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [bids_no_delete] ON [bids] AFTER DELETE AS THROW 50000, ''bids is append-only'', 1;');

EXEC(N'CREATE TRIGGER [bids_no_update] ON [bids] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([resource]) OR UPDATE([from_mw]) OR UPDATE([to_mw]) OR UPDATE([price]) OR UPDATE([submitted]) OR UPDATE([ramp_rate]) OR UPDATE([lapses]) OR UPDATE([hour_ahead]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''bids is append-only'', 1;');

CREATE TABLE [capped_bids] (
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [serial] int NOT NULL,
    [interval] int NULL,
    [resource] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [segment] int NOT NULL,
    [from_mw] bigint NOT NULL,
    [to_mw] bigint NOT NULL,
    [bid] bigint NOT NULL,
    [reference] bigint NOT NULL,
    CONSTRAINT [PK_capped_bids] PRIMARY KEY ([date], [hour], [serial])
);

EXEC(N'CREATE TRIGGER [capped_bids_no_delete] ON [capped_bids] AFTER DELETE AS THROW 50000, ''capped_bids is append-only'', 1;');

EXEC(N'CREATE TRIGGER [capped_bids_no_update] ON [capped_bids] AFTER UPDATE AS THROW 50000, ''capped_bids is append-only'', 1;');

CREATE TABLE [closed_periods] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [bank_balance] bigint NOT NULL,
    [cash] bigint NOT NULL,
    CONSTRAINT [PK_closed_periods] PRIMARY KEY ([book], [month])
);

EXEC(N'CREATE TRIGGER [closed_periods_no_delete] ON [closed_periods] AFTER DELETE AS THROW 50000, ''closed_periods is append-only'', 1;');

EXEC(N'CREATE TRIGGER [closed_periods_no_update] ON [closed_periods] AFTER UPDATE AS THROW 50000, ''closed_periods is append-only'', 1;');

CREATE TABLE [congestion] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [zone] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cancelled] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_congestion] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [congestion_no_delete] ON [congestion] AFTER DELETE AS THROW 50000, ''congestion is append-only'', 1;');

EXEC(N'CREATE TRIGGER [congestion_no_update] ON [congestion] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([zone]) OR UPDATE([cancelled]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''congestion is append-only'', 1;');

CREATE TABLE [coordinators] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [address] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [email] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_coordinators] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [coordinators_no_delete] ON [coordinators] AFTER DELETE AS THROW 50000, ''coordinators is append-only'', 1;');

EXEC(N'CREATE TRIGGER [coordinators_no_update] ON [coordinators] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([name]) OR UPDATE([address]) OR UPDATE([email]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''coordinators is append-only'', 1;');

CREATE TABLE [decisions] (
    [proposal] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [is_approved] bit NOT NULL,
    [date] date NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_decisions] PRIMARY KEY ([proposal])
);

EXEC(N'CREATE TRIGGER [decisions_no_delete] ON [decisions] AFTER DELETE AS THROW 50000, ''decisions is append-only'', 1;');

EXEC(N'CREATE TRIGGER [decisions_no_update] ON [decisions] AFTER UPDATE AS THROW 50000, ''decisions is append-only'', 1;');

CREATE TABLE [deliveries] (
    [letter] bigint NOT NULL,
    [failure] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_deliveries] PRIMARY KEY ([letter])
);

EXEC(N'CREATE TRIGGER [deliveries_no_delete] ON [deliveries] AFTER DELETE AS THROW 50000, ''deliveries is append-only'', 1;');

EXEC(N'CREATE TRIGGER [deliveries_no_update] ON [deliveries] AFTER UPDATE AS THROW 50000, ''deliveries is append-only'', 1;');

CREATE TABLE [demand] (
    [row_id] bigint NOT NULL IDENTITY,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [hour] int NULL,
    [kind] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mwh] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_demand] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [demand_no_delete] ON [demand] AFTER DELETE AS THROW 50000, ''demand is append-only'', 1;');

EXEC(N'CREATE TRIGGER [demand_no_update] ON [demand] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([sc]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([kind]) OR UPDATE([mwh]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''demand is append-only'', 1;');

CREATE TABLE [deviations] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [interval] int NOT NULL,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [zone] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mwh] bigint NOT NULL,
    [cover_mwh] bigint NULL,
    [cancelled] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_deviations] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [deviations_no_delete] ON [deviations] AFTER DELETE AS THROW 50000, ''deviations is append-only'', 1;');

EXEC(N'CREATE TRIGGER [deviations_no_update] ON [deviations] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([interval]) OR UPDATE([sc]) OR UPDATE([zone]) OR UPDATE([mwh]) OR UPDATE([cover_mwh]) OR UPDATE([cancelled]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''deviations is append-only'', 1;');

CREATE TABLE [dispatch] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [interval] int NOT NULL,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [step] int NOT NULL,
    [mwh] bigint NOT NULL,
    [bid_price] bigint NOT NULL,
    [mw] bigint NOT NULL,
    [local] bit NOT NULL,
    [bid_kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cancelled] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_dispatch] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [dispatch_no_delete] ON [dispatch] AFTER DELETE AS THROW 50000, ''dispatch is append-only'', 1;');

EXEC(N'CREATE TRIGGER [dispatch_no_update] ON [dispatch] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([interval]) OR UPDATE([resource]) OR UPDATE([step]) OR UPDATE([mwh]) OR UPDATE([bid_price]) OR UPDATE([mw]) OR UPDATE([local]) OR UPDATE([bid_kind]) OR UPDATE([cancelled]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''dispatch is append-only'', 1;');

CREATE TABLE [dispute_files] (
    [dispute] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [serial] int NOT NULL,
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [file_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_dispute_files] PRIMARY KEY ([dispute], [serial], [sha256])
);

EXEC(N'CREATE TRIGGER [dispute_files_no_delete] ON [dispute_files] AFTER DELETE AS THROW 50000, ''dispute_files is append-only'', 1;');

EXEC(N'CREATE TRIGGER [dispute_files_no_update] ON [dispute_files] AFTER UPDATE AS THROW 50000, ''dispute_files is append-only'', 1;');

CREATE TABLE [dispute_notes] (
    [dispute] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [serial] int NOT NULL,
    [stage] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [text] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_dispute_notes] PRIMARY KEY ([dispute], [serial])
);

EXEC(N'CREATE TRIGGER [dispute_notes_no_delete] ON [dispute_notes] AFTER DELETE AS THROW 50000, ''dispute_notes is append-only'', 1;');

EXEC(N'CREATE TRIGGER [dispute_notes_no_update] ON [dispute_notes] AFTER UPDATE AS THROW 50000, ''dispute_notes is append-only'', 1;');

CREATE TABLE [disputes] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [matter] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [reference] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [amount] bigint NOT NULL,
    [opened] date NOT NULL,
    CONSTRAINT [PK_disputes] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [disputes_no_delete] ON [disputes] AFTER DELETE AS THROW 50000, ''disputes is append-only'', 1;');

EXEC(N'CREATE TRIGGER [disputes_no_update] ON [disputes] AFTER UPDATE AS THROW 50000, ''disputes is append-only'', 1;');

CREATE TABLE [drafts] (
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [file_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [content] varbinary(max) NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_drafts] PRIMARY KEY ([id])
);

CREATE TABLE [emergencies] (
    [row_id] bigint NOT NULL IDENTITY,
    [stage] int NOT NULL,
    [start] bigint NOT NULL,
    [end] bigint NOT NULL,
    [cancelled] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_emergencies] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [emergencies_no_delete] ON [emergencies] AFTER DELETE AS THROW 50000, ''emergencies is append-only'', 1;');

EXEC(N'CREATE TRIGGER [emergencies_no_update] ON [emergencies] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([stage]) OR UPDATE([start]) OR UPDATE([end]) OR UPDATE([cancelled]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''emergencies is append-only'', 1;');

CREATE TABLE [emissions_claims] (
    [row_id] bigint NOT NULL IDENTITY,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [district_cost] bigint NOT NULL,
    [capital_cost] bigint NOT NULL,
    [rmr_cost] bigint NOT NULL,
    [dispatched_mwh] bigint NOT NULL,
    [total_mwh] bigint NOT NULL,
    [evidence] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [unit] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [submitted] date NOT NULL,
    [verified] date NULL,
    CONSTRAINT [PK_emissions_claims] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [emissions_claims_no_delete] ON [emissions_claims] AFTER DELETE AS THROW 50000, ''emissions_claims is append-only'', 1;');

EXEC(N'CREATE TRIGGER [emissions_claims_no_update] ON [emissions_claims] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([month]) OR UPDATE([district_cost]) OR UPDATE([capital_cost]) OR UPDATE([rmr_cost]) OR UPDATE([dispatched_mwh]) OR UPDATE([total_mwh]) OR UPDATE([evidence]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR UPDATE([id]) OR UPDATE([unit]) OR UPDATE([submitted]) OR UPDATE([verified]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''emissions_claims is append-only'', 1;');

CREATE TABLE [evidence] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [claim] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [file_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_evidence] PRIMARY KEY ([book], [claim], [sha256])
);

EXEC(N'CREATE TRIGGER [evidence_no_delete] ON [evidence] AFTER DELETE AS THROW 50000, ''evidence is append-only'', 1;');

EXEC(N'CREATE TRIGGER [evidence_no_update] ON [evidence] AFTER UPDATE AS THROW 50000, ''evidence is append-only'', 1;');

CREATE TABLE [files] (
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [content] varbinary(max) NOT NULL,
    CONSTRAINT [PK_files] PRIMARY KEY ([sha256])
);

EXEC(N'CREATE TRIGGER [files_no_delete] ON [files] AFTER DELETE AS THROW 50000, ''files is append-only'', 1;');

EXEC(N'CREATE TRIGGER [files_no_update] ON [files] AFTER UPDATE AS THROW 50000, ''files is append-only'', 1;');

CREATE TABLE [fixed_levels] (
    [date] date NOT NULL,
    [fixed_on] date NOT NULL,
    [inputs_version] bigint NOT NULL,
    CONSTRAINT [PK_fixed_levels] PRIMARY KEY ([date])
);

EXEC(N'CREATE TRIGGER [fixed_levels_no_delete] ON [fixed_levels] AFTER DELETE AS THROW 50000, ''fixed_levels is append-only'', 1;');

EXEC(N'CREATE TRIGGER [fixed_levels_no_update] ON [fixed_levels] AFTER UPDATE AS THROW 50000, ''fixed_levels is append-only'', 1;');

CREATE TABLE [fixed_mitigation] (
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [fixed_on] date NOT NULL,
    [inputs_version] bigint NOT NULL,
    CONSTRAINT [PK_fixed_mitigation] PRIMARY KEY ([date], [hour])
);

EXEC(N'CREATE TRIGGER [fixed_mitigation_no_delete] ON [fixed_mitigation] AFTER DELETE AS THROW 50000, ''fixed_mitigation is append-only'', 1;');

EXEC(N'CREATE TRIGGER [fixed_mitigation_no_update] ON [fixed_mitigation] AFTER UPDATE AS THROW 50000, ''fixed_mitigation is append-only'', 1;');

CREATE TABLE [forecasts] (
    [row_id] bigint NOT NULL IDENTITY,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cost] bigint NOT NULL,
    [interest] bigint NOT NULL,
    [demand_mwh] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_forecasts] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [forecasts_no_delete] ON [forecasts] AFTER DELETE AS THROW 50000, ''forecasts is append-only'', 1;');

EXEC(N'CREATE TRIGGER [forecasts_no_update] ON [forecasts] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([book]) OR UPDATE([month]) OR UPDATE([cost]) OR UPDATE([interest]) OR UPDATE([demand_mwh]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''forecasts is append-only'', 1;');

CREATE TABLE [gas_portfolio] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [mmbtu] bigint NOT NULL,
    [price] bigint NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_gas_portfolio] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [gas_portfolio_no_delete] ON [gas_portfolio] AFTER DELETE AS THROW 50000, ''gas_portfolio is append-only'', 1;');

EXEC(N'CREATE TRIGGER [gas_portfolio_no_update] ON [gas_portfolio] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([owner]) OR UPDATE([date]) OR UPDATE([mmbtu]) OR UPDATE([price]) OR UPDATE([sc]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''gas_portfolio is append-only'', 1;');

CREATE TABLE [gas_prices] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [price] bigint NULL,
    [nox_price] bigint NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_gas_prices] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [gas_prices_no_delete] ON [gas_prices] AFTER DELETE AS THROW 50000, ''gas_prices is append-only'', 1;');

EXEC(N'CREATE TRIGGER [gas_prices_no_update] ON [gas_prices] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([price]) OR UPDATE([nox_price]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''gas_prices is append-only'', 1;');

CREATE TABLE [go_live] (
    [id] int NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_go_live] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [go_live_no_delete] ON [go_live] AFTER DELETE AS THROW 50000, ''go_live is append-only'', 1;');

EXEC(N'CREATE TRIGGER [go_live_no_update] ON [go_live] AFTER UPDATE AS THROW 50000, ''go_live is append-only'', 1;');

CREATE TABLE [heat_rates] (
    [row_id] bigint NOT NULL IDENTITY,
    [unit] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [effective] date NULL,
    [heat_rate] bigint NOT NULL,
    [nox_rate] bigint NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_heat_rates] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [heat_rates_no_delete] ON [heat_rates] AFTER DELETE AS THROW 50000, ''heat_rates is append-only'', 1;');

EXEC(N'CREATE TRIGGER [heat_rates_no_update] ON [heat_rates] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([unit]) OR UPDATE([mw]) OR UPDATE([effective]) OR UPDATE([heat_rate]) OR UPDATE([nox_rate]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''heat_rates is append-only'', 1;');

CREATE TABLE [holidays] (
    [row_id] bigint NOT NULL IDENTITY,
    [name] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [rule] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_holidays] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [holidays_no_delete] ON [holidays] AFTER DELETE AS THROW 50000, ''holidays is append-only'', 1;');

EXEC(N'CREATE TRIGGER [holidays_no_update] ON [holidays] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([name]) OR UPDATE([rule]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''holidays is append-only'', 1;');

CREATE TABLE [import_profiles] (
    [id] bigint NOT NULL IDENTITY,
    [name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [keeper] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [options] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_import_profiles] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [import_profiles_no_delete] ON [import_profiles] AFTER DELETE AS THROW 50000, ''import_profiles is append-only'', 1;');

EXEC(N'CREATE TRIGGER [import_profiles_no_update] ON [import_profiles] AFTER UPDATE AS THROW 50000, ''import_profiles is append-only'', 1;');

CREATE TABLE [imports] (
    [id] bigint NOT NULL,
    [table_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [file_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [added] int NOT NULL,
    [changed] int NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    [reading] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [first_day] date NULL,
    [last_day] date NULL,
    CONSTRAINT [PK_imports] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [imports_no_delete] ON [imports] AFTER DELETE AS THROW 50000, ''imports is append-only'', 1;');

EXEC(N'CREATE TRIGGER [imports_no_update] ON [imports] AFTER UPDATE AS THROW 50000, ''imports is append-only'', 1;');

CREATE TABLE [instructions] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [resource] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_instructions] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [instructions_no_delete] ON [instructions] AFTER DELETE AS THROW 50000, ''instructions is append-only'', 1;');

EXEC(N'CREATE TRIGGER [instructions_no_update] ON [instructions] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([resource]) OR UPDATE([mw]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''instructions is append-only'', 1;');

CREATE TABLE [interest] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [date] date NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_interest] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [interest_no_delete] ON [interest] AFTER DELETE AS THROW 50000, ''interest is append-only'', 1;');

EXEC(N'CREATE TRIGGER [interest_no_update] ON [interest] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([date]) OR UPDATE([book]) OR UPDATE([amount]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''interest is append-only'', 1;');

CREATE TABLE [interval_prices] (
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [interval] int NOT NULL,
    [zone] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [settlement] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [price] bigint NOT NULL,
    [rule] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [limit] bigint NULL,
    [is_emergency] bit NOT NULL,
    [needs_review] bit NOT NULL,
    CONSTRAINT [PK_interval_prices] PRIMARY KEY ([settlement], [date], [hour], [interval], [zone])
);

EXEC(N'CREATE TRIGGER [interval_prices_no_delete] ON [interval_prices] AFTER DELETE AS THROW 50000, ''interval_prices is append-only'', 1;');

EXEC(N'CREATE TRIGGER [interval_prices_no_update] ON [interval_prices] AFTER UPDATE AS THROW 50000, ''interval_prices is append-only'', 1;');

CREATE TABLE [invoice_days] (
    [invoice] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [line] int NOT NULL,
    [date] date NOT NULL,
    [mwh] bigint NOT NULL,
    [amount] bigint NULL,
    CONSTRAINT [PK_invoice_days] PRIMARY KEY ([invoice], [line], [date])
);

EXEC(N'CREATE TRIGGER [invoice_days_no_delete] ON [invoice_days] AFTER DELETE AS THROW 50000, ''invoice_days is append-only'', 1;');

EXEC(N'CREATE TRIGGER [invoice_days_no_update] ON [invoice_days] AFTER UPDATE AS THROW 50000, ''invoice_days is append-only'', 1;');

CREATE TABLE [invoice_lines] (
    [invoice] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [line] int NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [for_month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mwh] bigint NULL,
    [rate] bigint NULL,
    [amount] bigint NOT NULL,
    [adjustment_id] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [description] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [charge] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [basis] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_invoice_lines] PRIMARY KEY ([invoice], [line])
);

EXEC(N'CREATE TRIGGER [invoice_lines_no_delete] ON [invoice_lines] AFTER DELETE AS THROW 50000, ''invoice_lines is append-only'', 1;');

EXEC(N'CREATE TRIGGER [invoice_lines_no_update] ON [invoice_lines] AFTER UPDATE AS THROW 50000, ''invoice_lines is append-only'', 1;');

CREATE TABLE [invoices] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [due_date] date NOT NULL,
    [previous_balance] bigint NOT NULL,
    [total] bigint NOT NULL,
    CONSTRAINT [PK_invoices] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [invoices_no_delete] ON [invoices] AFTER DELETE AS THROW 50000, ''invoices is append-only'', 1;');

EXEC(N'CREATE TRIGGER [invoices_no_update] ON [invoices] AFTER UPDATE AS THROW 50000, ''invoices is append-only'', 1;');

CREATE TABLE [issued_documents] (
    [name] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sha256] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_issued_documents] PRIMARY KEY ([name])
);

EXEC(N'CREATE TRIGGER [issued_documents_no_delete] ON [issued_documents] AFTER DELETE AS THROW 50000, ''issued_documents is append-only'', 1;');

EXEC(N'CREATE TRIGGER [issued_documents_no_update] ON [issued_documents] AFTER UPDATE AS THROW 50000, ''issued_documents is append-only'', 1;');

CREATE TABLE [journal_entries] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sequence] bigint NOT NULL,
    [date] date NOT NULL,
    [recorded] bigint NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [source_kind] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [source_id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [source_digest] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [description] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [hash] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_journal_entries] PRIMARY KEY ([book], [sequence])
);

EXEC(N'CREATE TRIGGER [journal_entries_no_delete] ON [journal_entries] AFTER DELETE AS THROW 50000, ''journal_entries is append-only'', 1;');

EXEC(N'CREATE TRIGGER [journal_entries_no_update] ON [journal_entries] AFTER UPDATE AS THROW 50000, ''journal_entries is append-only'', 1;');

CREATE TABLE [judgements] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [claim] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [unit] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [payee] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cost_month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [submitted] date NOT NULL,
    [verified] date NULL,
    [duplicate_key] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [rejection] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [held_for] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [payable] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_judgements] PRIMARY KEY ([book], [claim])
);

EXEC(N'CREATE TRIGGER [judgements_no_delete] ON [judgements] AFTER DELETE AS THROW 50000, ''judgements is append-only'', 1;');

EXEC(N'CREATE TRIGGER [judgements_no_update] ON [judgements] AFTER UPDATE AS THROW 50000, ''judgements is append-only'', 1;');

CREATE TABLE [justification_duties] (
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [product] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [settlement] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [bid] bigint NOT NULL,
    [threshold] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [level] bigint NOT NULL,
    [was_accepted] bit NOT NULL,
    [open_to_refund] bigint NOT NULL,
    CONSTRAINT [PK_justification_duties] PRIMARY KEY ([settlement], [date], [hour], [resource], [product])
);

EXEC(N'CREATE TRIGGER [justification_duties_no_delete] ON [justification_duties] AFTER DELETE AS THROW 50000, ''justification_duties is append-only'', 1;');

EXEC(N'CREATE TRIGGER [justification_duties_no_update] ON [justification_duties] AFTER UPDATE AS THROW 50000, ''justification_duties is append-only'', 1;');

CREATE TABLE [justifications] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [resource] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [hour] int NULL,
    [filed] date NOT NULL,
    [accepted] date NULL,
    [fuel] bigint NULL,
    [operations] bigint NULL,
    [purchased_power] bigint NULL,
    [transmission] bigint NULL,
    [emissions] bigint NULL,
    [startup] bigint NULL,
    [credit_risk] bigint NULL,
    [scarcity_rent] bigint NULL,
    [opportunity_cost] bigint NULL,
    [explanation] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_justifications] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [justifications_no_delete] ON [justifications] AFTER DELETE AS THROW 50000, ''justifications is append-only'', 1;');

EXEC(N'CREATE TRIGGER [justifications_no_update] ON [justifications] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([resource]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([filed]) OR UPDATE([accepted]) OR UPDATE([fuel]) OR UPDATE([operations]) OR UPDATE([purchased_power]) OR UPDATE([transmission]) OR UPDATE([emissions]) OR UPDATE([startup]) OR UPDATE([credit_risk]) OR UPDATE([scarcity_rent]) OR UPDATE([opportunity_cost]) OR UPDATE([explanation]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''justifications is append-only'', 1;');

CREATE TABLE [keyed_requests] (
    [author] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [key] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [fingerprint] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [outcome] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_keyed_requests] PRIMARY KEY ([author], [key])
);

EXEC(N'CREATE TRIGGER [keyed_requests_no_delete] ON [keyed_requests] AFTER DELETE AS THROW 50000, ''keyed_requests is append-only'', 1;');

EXEC(N'CREATE TRIGGER [keyed_requests_no_update] ON [keyed_requests] AFTER UPDATE AS THROW 50000, ''keyed_requests is append-only'', 1;');

CREATE TABLE [letters] (
    [id] bigint NOT NULL IDENTITY,
    [matter] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [reference] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recipient] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [queued] bigint NOT NULL,
    CONSTRAINT [PK_letters] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [letters_no_delete] ON [letters] AFTER DELETE AS THROW 50000, ''letters is append-only'', 1;');

EXEC(N'CREATE TRIGGER [letters_no_update] ON [letters] AFTER UPDATE AS THROW 50000, ''letters is append-only'', 1;');

CREATE TABLE [mend_lines] (
    [mend] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [line] int NOT NULL,
    [about] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [item] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cash] bigint NOT NULL,
    [receivable] bigint NOT NULL,
    [cost] bigint NOT NULL,
    [interest] bigint NOT NULL,
    [written_off] bigint NOT NULL,
    [surplus] bigint NOT NULL,
    [payout] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_mend_lines] PRIMARY KEY ([mend], [line])
);

EXEC(N'CREATE TRIGGER [mend_lines_no_delete] ON [mend_lines] AFTER DELETE AS THROW 50000, ''mend_lines is append-only'', 1;');

EXEC(N'CREATE TRIGGER [mend_lines_no_update] ON [mend_lines] AFTER UPDATE AS THROW 50000, ''mend_lines is append-only'', 1;');

CREATE TABLE [mends] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [subject] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [proposed_by] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [description] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_mends] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [mends_no_delete] ON [mends] AFTER DELETE AS THROW 50000, ''mends is append-only'', 1;');

EXEC(N'CREATE TRIGGER [mends_no_update] ON [mends] AFTER UPDATE AS THROW 50000, ''mends is append-only'', 1;');

CREATE TABLE [opening_accounts] (
    [row_id] bigint NOT NULL IDENTITY,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [credit] bigint NOT NULL,
    [charged] bigint NOT NULL,
    [cutover] date NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_opening_accounts] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [opening_accounts_no_delete] ON [opening_accounts] AFTER DELETE AS THROW 50000, ''opening_accounts is append-only'', 1;');

EXEC(N'CREATE TRIGGER [opening_accounts_no_update] ON [opening_accounts] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([book]) OR UPDATE([sc]) OR UPDATE([credit]) OR UPDATE([charged]) OR UPDATE([cutover]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''opening_accounts is append-only'', 1;');

CREATE TABLE [opening_claims] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [unit] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [submitted] date NOT NULL,
    [payable] bigint NOT NULL,
    [paid] bigint NOT NULL,
    [evidence] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [synchronized_at] bigint NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cutover] date NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_opening_claims] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [opening_claims_no_delete] ON [opening_claims] AFTER DELETE AS THROW 50000, ''opening_claims is append-only'', 1;');

EXEC(N'CREATE TRIGGER [opening_claims_no_update] ON [opening_claims] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([book]) OR UPDATE([unit]) OR UPDATE([month]) OR UPDATE([submitted]) OR UPDATE([payable]) OR UPDATE([paid]) OR UPDATE([evidence]) OR UPDATE([synchronized_at]) OR UPDATE([sc]) OR UPDATE([owner]) OR UPDATE([cutover]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''opening_claims is append-only'', 1;');

CREATE TABLE [opening_invoices] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [due_date] date NOT NULL,
    [amount] bigint NOT NULL,
    [cutover] date NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_opening_invoices] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [opening_invoices_no_delete] ON [opening_invoices] AFTER DELETE AS THROW 50000, ''opening_invoices is append-only'', 1;');

EXEC(N'CREATE TRIGGER [opening_invoices_no_update] ON [opening_invoices] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([book]) OR UPDATE([sc]) OR UPDATE([month]) OR UPDATE([date]) OR UPDATE([due_date]) OR UPDATE([amount]) OR UPDATE([cutover]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''opening_invoices is append-only'', 1;');

CREATE TABLE [opening_rates] (
    [row_id] bigint NOT NULL IDENTITY,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [rate] bigint NOT NULL,
    [published] date NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_opening_rates] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [opening_rates_no_delete] ON [opening_rates] AFTER DELETE AS THROW 50000, ''opening_rates is append-only'', 1;');

EXEC(N'CREATE TRIGGER [opening_rates_no_update] ON [opening_rates] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([book]) OR UPDATE([month]) OR UPDATE([rate]) OR UPDATE([published]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''opening_rates is append-only'', 1;');

CREATE TABLE [openings] (
    [row_id] bigint NOT NULL IDENTITY,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [cash] bigint NOT NULL,
    [billed_through] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recovery] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_openings] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [openings_no_delete] ON [openings] AFTER DELETE AS THROW 50000, ''openings is append-only'', 1;');

EXEC(N'CREATE TRIGGER [openings_no_update] ON [openings] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([book]) OR UPDATE([date]) OR UPDATE([cash]) OR UPDATE([billed_through]) OR UPDATE([recovery]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''openings is append-only'', 1;');

CREATE TABLE [payee_accounts] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [holder] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [routing] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [type] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [masked] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sealed] varbinary(max) NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [proposed_by] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_payee_accounts] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [payee_accounts_no_delete] ON [payee_accounts] AFTER DELETE AS THROW 50000, ''payee_accounts is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payee_accounts_no_update] ON [payee_accounts] AFTER UPDATE AS THROW 50000, ''payee_accounts is append-only'', 1;');

CREATE TABLE [payment_files] (
    [batch] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [format] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [created] bigint NOT NULL,
    [stored_as] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_payment_files] PRIMARY KEY ([batch], [format])
);

EXEC(N'CREATE TRIGGER [payment_files_no_delete] ON [payment_files] AFTER DELETE AS THROW 50000, ''payment_files is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payment_files_no_update] ON [payment_files] AFTER UPDATE AS THROW 50000, ''payment_files is append-only'', 1;');

CREATE TABLE [payment_run_decisions] (
    [run] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [outcome] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_payment_run_decisions] PRIMARY KEY ([run])
);

EXEC(N'CREATE TRIGGER [payment_run_decisions_no_delete] ON [payment_run_decisions] AFTER DELETE AS THROW 50000, ''payment_run_decisions is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payment_run_decisions_no_update] ON [payment_run_decisions] AFTER UPDATE AS THROW 50000, ''payment_run_decisions is append-only'', 1;');

CREATE TABLE [payment_run_lines] (
    [run] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [line] int NOT NULL,
    [claim] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [payee] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [submission_month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [outstanding] bigint NOT NULL,
    [amount] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_payment_run_lines] PRIMARY KEY ([run], [line])
);

EXEC(N'CREATE TRIGGER [payment_run_lines_no_delete] ON [payment_run_lines] AFTER DELETE AS THROW 50000, ''payment_run_lines is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payment_run_lines_no_update] ON [payment_run_lines] AFTER UPDATE AS THROW 50000, ''payment_run_lines is append-only'', 1;');

CREATE TABLE [payment_runs] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [prepared_by] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [funds] bigint NOT NULL,
    [owed] bigint NOT NULL,
    [total] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_payment_runs] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [payment_runs_no_delete] ON [payment_runs] AFTER DELETE AS THROW 50000, ''payment_runs is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payment_runs_no_update] ON [payment_runs] AFTER UPDATE AS THROW 50000, ''payment_runs is append-only'', 1;');

CREATE TABLE [payments] (
    [run] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [claim] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [payee] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [amount] bigint NOT NULL,
    [advice] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_payments] PRIMARY KEY ([run], [claim])
);

EXEC(N'CREATE TRIGGER [payments_no_delete] ON [payments] AFTER DELETE AS THROW 50000, ''payments is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payments_no_update] ON [payments] AFTER UPDATE AS THROW 50000, ''payments is append-only'', 1;');

CREATE TABLE [postings] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sequence] bigint NOT NULL,
    [line] int NOT NULL,
    [date] date NOT NULL,
    [account] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [party] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [cents] bigint NOT NULL,
    CONSTRAINT [PK_postings] PRIMARY KEY ([book], [sequence], [line])
);

EXEC(N'CREATE TRIGGER [postings_no_delete] ON [postings] AFTER DELETE AS THROW 50000, ''postings is append-only'', 1;');

EXEC(N'CREATE TRIGGER [postings_no_update] ON [postings] AFTER UPDATE AS THROW 50000, ''postings is append-only'', 1;');

CREATE TABLE [proposed_mends] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [subject] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [proposed_by] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_proposed_mends] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [proposed_mends_no_delete] ON [proposed_mends] AFTER DELETE AS THROW 50000, ''proposed_mends is append-only'', 1;');

EXEC(N'CREATE TRIGGER [proposed_mends_no_update] ON [proposed_mends] AFTER UPDATE AS THROW 50000, ''proposed_mends is append-only'', 1;');

CREATE TABLE [rate_notices] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [published] date NOT NULL,
    [base_rate] bigint NOT NULL,
    [demand_effect] bigint NOT NULL,
    [cost_effect] bigint NOT NULL,
    [interest_effect] bigint NOT NULL,
    [already_recovered] bigint NOT NULL,
    [rate] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_rate_notices] PRIMARY KEY ([book], [month])
);

EXEC(N'CREATE TRIGGER [rate_notices_no_delete] ON [rate_notices] AFTER DELETE AS THROW 50000, ''rate_notices is append-only'', 1;');

EXEC(N'CREATE TRIGGER [rate_notices_no_update] ON [rate_notices] AFTER UPDATE AS THROW 50000, ''rate_notices is append-only'', 1;');

CREATE TABLE [receipts] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [date] date NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_receipts] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [receipts_no_delete] ON [receipts] AFTER DELETE AS THROW 50000, ''receipts is append-only'', 1;');

EXEC(N'CREATE TRIGGER [receipts_no_update] ON [receipts] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([date]) OR UPDATE([book]) OR UPDATE([sc]) OR UPDATE([amount]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''receipts is append-only'', 1;');

CREATE TABLE [reference_levels] (
    [date] date NOT NULL,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [period] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [segment] int NOT NULL,
    [level] bigint NULL,
    [method] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_reference_levels] PRIMARY KEY ([date], [resource], [period], [segment])
);

EXEC(N'CREATE TRIGGER [reference_levels_no_delete] ON [reference_levels] AFTER DELETE AS THROW 50000, ''reference_levels is append-only'', 1;');

EXEC(N'CREATE TRIGGER [reference_levels_no_update] ON [reference_levels] AFTER UPDATE AS THROW 50000, ''reference_levels is append-only'', 1;');

CREATE TABLE [refunds] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [date] date NOT NULL,
    [resource] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_refunds] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [refunds_no_delete] ON [refunds] AFTER DELETE AS THROW 50000, ''refunds is append-only'', 1;');

EXEC(N'CREATE TRIGGER [refunds_no_update] ON [refunds] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([date]) OR UPDATE([resource]) OR UPDATE([month]) OR UPDATE([amount]) OR UPDATE([reason]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''refunds is append-only'', 1;');

CREATE TABLE [requirements] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [zone] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_requirements] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [requirements_no_delete] ON [requirements] AFTER DELETE AS THROW 50000, ''requirements is append-only'', 1;');

EXEC(N'CREATE TRIGGER [requirements_no_update] ON [requirements] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([zone]) OR UPDATE([mw]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''requirements is append-only'', 1;');

CREATE TABLE [resources] (
    [row_id] bigint NOT NULL IDENTITY,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [effective] date NULL,
    [name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [zone] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [fuel] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [must_offer] bit NOT NULL,
    [agreement] bit NOT NULL,
    [pmin] bigint NOT NULL,
    [pmax] bigint NOT NULL,
    [startup_minutes] bigint NULL,
    [energy_limited] bit NOT NULL,
    [om_cost] bigint NULL,
    [hourly_only] bit NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_resources] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [resources_no_delete] ON [resources] AFTER DELETE AS THROW 50000, ''resources is append-only'', 1;');

EXEC(N'CREATE TRIGGER [resources_no_update] ON [resources] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([id]) OR UPDATE([effective]) OR UPDATE([name]) OR UPDATE([sc]) OR UPDATE([owner]) OR UPDATE([zone]) OR UPDATE([kind]) OR UPDATE([fuel]) OR UPDATE([must_offer]) OR UPDATE([agreement]) OR UPDATE([pmin]) OR UPDATE([pmax]) OR UPDATE([startup_minutes]) OR UPDATE([energy_limited]) OR UPDATE([om_cost]) OR UPDATE([hourly_only]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''resources is append-only'', 1;');

CREATE TABLE [schedules] (
    [row_id] bigint NOT NULL IDENTITY,
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [resource] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [mw] bigint NOT NULL,
    [available_mw] bigint NULL,
    [self_provided_mw] bigint NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_schedules] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [schedules_no_delete] ON [schedules] AFTER DELETE AS THROW 50000, ''schedules is append-only'', 1;');

EXEC(N'CREATE TRIGGER [schedules_no_update] ON [schedules] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([date]) OR UPDATE([hour]) OR UPDATE([resource]) OR UPDATE([mw]) OR UPDATE([available_mw]) OR UPDATE([self_provided_mw]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''schedules is append-only'', 1;');

CREATE TABLE [service_prices] (
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [service] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [settlement] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [price] bigint NOT NULL,
    [rule] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [limit] bigint NULL,
    CONSTRAINT [PK_service_prices] PRIMARY KEY ([settlement], [date], [hour], [service])
);

EXEC(N'CREATE TRIGGER [service_prices_no_delete] ON [service_prices] AFTER DELETE AS THROW 50000, ''service_prices is append-only'', 1;');

EXEC(N'CREATE TRIGGER [service_prices_no_update] ON [service_prices] AFTER UPDATE AS THROW 50000, ''service_prices is append-only'', 1;');

CREATE TABLE [set_offs] (
    [run] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [advice] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [amount] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_set_offs] PRIMARY KEY ([run], [advice])
);

EXEC(N'CREATE TRIGGER [set_offs_no_delete] ON [set_offs] AFTER DELETE AS THROW 50000, ''set_offs is append-only'', 1;');

EXEC(N'CREATE TRIGGER [set_offs_no_update] ON [set_offs] AFTER UPDATE AS THROW 50000, ''set_offs is append-only'', 1;');

CREATE TABLE [settled_amounts] (
    [settlement] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [charge] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    CONSTRAINT [PK_settled_amounts] PRIMARY KEY ([settlement], [sc], [charge])
);

EXEC(N'CREATE TRIGGER [settled_amounts_no_delete] ON [settled_amounts] AFTER DELETE AS THROW 50000, ''settled_amounts is append-only'', 1;');

EXEC(N'CREATE TRIGGER [settled_amounts_no_update] ON [settled_amounts] AFTER UPDATE AS THROW 50000, ''settled_amounts is append-only'', 1;');

CREATE TABLE [settled_days] (
    [settlement] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [opening] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_settled_days] PRIMARY KEY ([settlement], [date])
);

EXEC(N'CREATE TRIGGER [settled_days_no_delete] ON [settled_days] AFTER DELETE AS THROW 50000, ''settled_days is append-only'', 1;');

EXEC(N'CREATE TRIGGER [settled_days_no_update] ON [settled_days] AFTER UPDATE AS THROW 50000, ''settled_days is append-only'', 1;');

CREATE TABLE [settlement_attempts] (
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [inputs_version] bigint NOT NULL,
    [missing] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_settlement_attempts] PRIMARY KEY ([month], [inputs_version])
);

EXEC(N'CREATE TRIGGER [settlement_attempts_no_delete] ON [settlement_attempts] AFTER DELETE AS THROW 50000, ''settlement_attempts is append-only'', 1;');

EXEC(N'CREATE TRIGGER [settlement_attempts_no_update] ON [settlement_attempts] AFTER UPDATE AS THROW 50000, ''settlement_attempts is append-only'', 1;');

CREATE TABLE [settlements] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [inputs_version] bigint NOT NULL,
    [previous] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [opening] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [closing] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_settlements] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [settlements_no_delete] ON [settlements] AFTER DELETE AS THROW 50000, ''settlements is append-only'', 1;');

EXEC(N'CREATE TRIGGER [settlements_no_update] ON [settlements] AFTER UPDATE AS THROW 50000, ''settlements is append-only'', 1;');

CREATE TABLE [sign_in_keys] (
    [name] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [xml] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_sign_in_keys] PRIMARY KEY ([name])
);

CREATE TABLE [startup_claims] (
    [row_id] bigint NOT NULL IDENTITY,
    [instruction_at] bigint NULL,
    [first_fire_at] bigint NOT NULL,
    [last_synchronized_at] bigint NULL,
    [synchronized_at] bigint NOT NULL,
    [fuel_mmbtu] bigint NOT NULL,
    [gas_price] bigint NULL,
    [rmr_cost] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [unit] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [submitted] date NOT NULL,
    [verified] date NULL,
    CONSTRAINT [PK_startup_claims] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [startup_claims_no_delete] ON [startup_claims] AFTER DELETE AS THROW 50000, ''startup_claims is append-only'', 1;');

EXEC(N'CREATE TRIGGER [startup_claims_no_update] ON [startup_claims] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([instruction_at]) OR UPDATE([first_fire_at]) OR UPDATE([last_synchronized_at]) OR UPDATE([synchronized_at]) OR UPDATE([fuel_mmbtu]) OR UPDATE([gas_price]) OR UPDATE([rmr_cost]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR UPDATE([id]) OR UPDATE([unit]) OR UPDATE([submitted]) OR UPDATE([verified]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''startup_claims is append-only'', 1;');

CREATE TABLE [steps] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [kind] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [rate] bigint NULL,
    [outcome] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [inputs_version] bigint NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_steps] PRIMARY KEY ([book], [kind], [month])
);

EXEC(N'CREATE TRIGGER [steps_no_delete] ON [steps] AFTER DELETE AS THROW 50000, ''steps is append-only'', 1;');

EXEC(N'CREATE TRIGGER [steps_no_update] ON [steps] AFTER UPDATE AS THROW 50000, ''steps is append-only'', 1;');

CREATE TABLE [tariff_orders] (
    [row_id] bigint NOT NULL IDENTITY,
    [effective] date NOT NULL,
    [parameter] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [value] bigint NOT NULL,
    [import_id] bigint NOT NULL,
    [replaced_by] bigint NULL,
    [source_row] int NOT NULL,
    CONSTRAINT [PK_tariff_orders] PRIMARY KEY ([row_id])
);

EXEC(N'CREATE TRIGGER [tariff_orders_no_delete] ON [tariff_orders] AFTER DELETE AS THROW 50000, ''tariff_orders is append-only'', 1;');

EXEC(N'CREATE TRIGGER [tariff_orders_no_update] ON [tariff_orders] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([effective]) OR UPDATE([parameter]) OR UPDATE([value]) OR UPDATE([import_id]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''tariff_orders is append-only'', 1;');

CREATE TABLE [transfers] (
    [batch] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [format] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [reference] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [account] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [trace] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_transfers] PRIMARY KEY ([batch], [format], [reference])
);

EXEC(N'CREATE TRIGGER [transfers_no_delete] ON [transfers] AFTER DELETE AS THROW 50000, ''transfers is append-only'', 1;');

EXEC(N'CREATE TRIGGER [transfers_no_update] ON [transfers] AFTER UPDATE AS THROW 50000, ''transfers is append-only'', 1;');

CREATE TABLE [undone_matches] (
    [match] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_undone_matches] PRIMARY KEY ([match])
);

EXEC(N'CREATE TRIGGER [undone_matches_no_delete] ON [undone_matches] AFTER DELETE AS THROW 50000, ''undone_matches is append-only'', 1;');

EXEC(N'CREATE TRIGGER [undone_matches_no_update] ON [undone_matches] AFTER UPDATE AS THROW 50000, ''undone_matches is append-only'', 1;');

CREATE TABLE [user_logins] (
    [login_provider] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [provider_key] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [provider_display_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [user_id] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_user_logins] PRIMARY KEY ([login_provider], [provider_key])
);

CREATE TABLE [user_secrets] (
    [user_id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [login_provider] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [name] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [value] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_user_secrets] PRIMARY KEY ([user_id], [login_provider], [name])
);

CREATE TABLE [users] (
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [role] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [is_disabled] bit NOT NULL,
    [user_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [normalized_user_name] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [email] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [normalized_email] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [email_confirmed] bit NOT NULL,
    [password_hash] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [security_stamp] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [concurrency_stamp] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [two_factor_enabled] bit NOT NULL,
    [lockout_end] bigint NULL,
    [lockout_enabled] bit NOT NULL,
    [access_failed_count] int NOT NULL,
    CONSTRAINT [PK_users] PRIMARY KEY ([id])
);

CREATE TABLE [verify_outcomes] (
    [recorded] bigint NOT NULL,
    [entries] bigint NOT NULL,
    [faults] int NOT NULL,
    [first_fault] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_verify_outcomes] PRIMARY KEY ([recorded])
);

EXEC(N'CREATE TRIGGER [verify_outcomes_no_delete] ON [verify_outcomes] AFTER DELETE AS THROW 50000, ''verify_outcomes is append-only'', 1;');

EXEC(N'CREATE TRIGGER [verify_outcomes_no_update] ON [verify_outcomes] AFTER UPDATE AS THROW 50000, ''verify_outcomes is append-only'', 1;');

CREATE TABLE [worked_days] (
    [book] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    CONSTRAINT [PK_worked_days] PRIMARY KEY ([book], [date])
);

EXEC(N'CREATE TRIGGER [worked_days_no_delete] ON [worked_days] AFTER DELETE AS THROW 50000, ''worked_days is append-only'', 1;');

EXEC(N'CREATE TRIGGER [worked_days_no_update] ON [worked_days] AFTER UPDATE AS THROW 50000, ''worked_days is append-only'', 1;');

CREATE TABLE [zone_mitigation] (
    [date] date NOT NULL,
    [hour] int NOT NULL,
    [zone] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [projected] bigint NULL,
    [first] bigint NULL,
    [second] bigint NULL,
    [result] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_zone_mitigation] PRIMARY KEY ([date], [hour], [zone])
);

EXEC(N'CREATE TRIGGER [zone_mitigation_no_delete] ON [zone_mitigation] AFTER DELETE AS THROW 50000, ''zone_mitigation is append-only'', 1;');

EXEC(N'CREATE TRIGGER [zone_mitigation_no_update] ON [zone_mitigation] AFTER UPDATE AS THROW 50000, ''zone_mitigation is append-only'', 1;');

CREATE UNIQUE INDEX [IX_adjacent_sales_id] ON [adjacent_sales] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_adjustments_id] ON [adjustments] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_agreed_references_resource_period_segment_effective] ON [agreed_references] ([resource], [period], [segment], [effective]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_ancillary_awards_date] ON [ancillary_awards] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_ancillary_awards_date_hour_service_resource] ON [ancillary_awards] ([date], [hour], [service], [resource]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_ancillary_obligations_date] ON [ancillary_obligations] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_ancillary_obligations_date_hour_service_sc] ON [ancillary_obligations] ([date], [hour], [service], [sc]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_bids_date] ON [bids] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_bids_date_hour_resource_from_mw] ON [bids] ([date], [hour], [resource], [from_mw]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_congestion_date] ON [congestion] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_congestion_date_hour_zone] ON [congestion] ([date], [hour], [zone]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_coordinators_id] ON [coordinators] ([id]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_demand_date] ON [demand] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_demand_date_sc_kind_hour] ON [demand] ([date], [sc], [kind], [hour]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_deviations_date] ON [deviations] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_deviations_date_hour_interval_sc_zone] ON [deviations] ([date], [hour], [interval], [sc], [zone]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_dispatch_date] ON [dispatch] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_dispatch_date_hour_interval_resource_step] ON [dispatch] ([date], [hour], [interval], [resource], [step]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_emergencies_stage_start] ON [emergencies] ([stage], [start]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_emissions_claims_id] ON [emissions_claims] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_forecasts_book_month] ON [forecasts] ([book], [month]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_gas_portfolio_id] ON [gas_portfolio] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_gas_prices_date] ON [gas_prices] ([date]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_heat_rates_unit_mw_effective] ON [heat_rates] ([unit], [mw], [effective]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_holidays_name] ON [holidays] ([name]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_imports_sha256] ON [imports] ([sha256]);

CREATE UNIQUE INDEX [IX_instructions_id] ON [instructions] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_interest_id] ON [interest] ([id]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_invoice_lines_for_month] ON [invoice_lines] ([for_month]);

CREATE UNIQUE INDEX [IX_invoices_book_month_sc] ON [invoices] ([book], [month], [sc]);

CREATE UNIQUE INDEX [IX_journal_entries_book_source_kind_source_id] ON [journal_entries] ([book], [source_kind], [source_id]);

CREATE INDEX [IX_journal_entries_date] ON [journal_entries] ([date]);

CREATE UNIQUE INDEX [IX_justifications_id] ON [justifications] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_letters_matter_book_reference_recipient] ON [letters] ([matter], [book], [reference], [recipient]);

CREATE UNIQUE INDEX [IX_opening_accounts_book_sc] ON [opening_accounts] ([book], [sc]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_opening_claims_book_id] ON [opening_claims] ([book], [id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_opening_invoices_id] ON [opening_invoices] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_opening_rates_book_month] ON [opening_rates] ([book], [month]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_openings_book] ON [openings] ([book]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_payment_run_lines_claim] ON [payment_run_lines] ([claim]);

CREATE INDEX [IX_payments_book_claim] ON [payments] ([book], [claim]);

CREATE INDEX [IX_postings_book_account_party_date_cents] ON [postings] ([book], [account], [party], [date], [cents]);

CREATE UNIQUE INDEX [IX_receipts_id] ON [receipts] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_refunds_id] ON [refunds] ([id]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_requirements_date] ON [requirements] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_requirements_date_hour_zone] ON [requirements] ([date], [hour], [zone]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_resources_id_effective] ON [resources] ([id], [effective]) WHERE replaced_by IS NULL;

CREATE INDEX [IX_schedules_date] ON [schedules] ([date]) WHERE replaced_by IS NOT NULL;

CREATE UNIQUE INDEX [IX_schedules_date_hour_resource] ON [schedules] ([date], [hour], [resource]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_startup_claims_id] ON [startup_claims] ([id]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_tariff_orders_parameter_effective] ON [tariff_orders] ([parameter], [effective]) WHERE replaced_by IS NULL;

CREATE UNIQUE INDEX [IX_users_normalized_user_name] ON [users] ([normalized_user_name]) WHERE [normalized_user_name] IS NOT NULL;

COMMIT;
GO

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20261219190227_Initial', N'10.0.15');
GO

BEGIN TRANSACTION;
ALTER TABLE [closed_periods] DROP CONSTRAINT [PK_closed_periods];

ALTER TABLE [receipts] ADD [invoice] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

DROP TRIGGER [receipts_no_update];

EXEC(N'CREATE TRIGGER [receipts_no_update] ON [receipts] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([amount]) OR UPDATE([book]) OR UPDATE([date]) OR UPDATE([id]) OR UPDATE([import_id]) OR UPDATE([invoice]) OR UPDATE([sc]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''receipts is append-only'', 1;');

ALTER TABLE [proposed_mends] ADD [rate] bigint NULL;

ALTER TABLE [mend_lines] ADD [credit_note] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

ALTER TABLE [mend_lines] ADD [credited] bigint NOT NULL DEFAULT CAST(0 AS bigint);

ALTER TABLE [mend_lines] ADD [opening] bigint NOT NULL DEFAULT CAST(0 AS bigint);

ALTER TABLE [mend_lines] ADD [opening_recovery] bigint NOT NULL DEFAULT CAST(0 AS bigint);

ALTER TABLE [coordinators] ADD [left] date NULL;

DROP TRIGGER [coordinators_no_update];

EXEC(N'CREATE TRIGGER [coordinators_no_update] ON [coordinators] AFTER UPDATE AS IF UPDATE([row_id]) OR UPDATE([address]) OR UPDATE([email]) OR UPDATE([id]) OR UPDATE([import_id]) OR UPDATE([left]) OR UPDATE([name]) OR UPDATE([source_row]) OR EXISTS (SELECT 1 FROM deleted WHERE replaced_by IS NOT NULL) THROW 50000, ''coordinators is append-only'', 1;');

ALTER TABLE [closed_periods] ADD [round] int NOT NULL DEFAULT 0;

ALTER TABLE [closed_periods] ADD CONSTRAINT [PK_closed_periods] PRIMARY KEY ([book], [month], [round]);

CREATE TABLE [control_switches] (
    [id] bigint NOT NULL IDENTITY,
    [is_on] bit NOT NULL,
    [proposal] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_control_switches] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [control_switches_no_delete] ON [control_switches] AFTER DELETE AS THROW 50000, ''control_switches is append-only'', 1;');

EXEC(N'CREATE TRIGGER [control_switches_no_update] ON [control_switches] AFTER UPDATE AS THROW 50000, ''control_switches is append-only'', 1;');

CREATE TABLE [exceptions] (
    [id] bigint NOT NULL IDENTITY,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [step] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [code] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [subject] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [detail] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [release] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_exceptions] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [exceptions_no_delete] ON [exceptions] AFTER DELETE AS THROW 50000, ''exceptions is append-only'', 1;');

EXEC(N'CREATE TRIGGER [exceptions_no_update] ON [exceptions] AFTER UPDATE AS THROW 50000, ''exceptions is append-only'', 1;');

CREATE TABLE [proposals] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [subject] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [summary] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [content] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [proposed_by] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_proposals] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [proposals_no_delete] ON [proposals] AFTER DELETE AS THROW 50000, ''proposals is append-only'', 1;');

EXEC(N'CREATE TRIGGER [proposals_no_update] ON [proposals] AFTER UPDATE AS THROW 50000, ''proposals is append-only'', 1;');

CREATE TABLE [revised_rates] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [month] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [replaces_notice] bit NOT NULL,
    [base_rate] bigint NOT NULL,
    [demand_effect] bigint NOT NULL,
    [cost_effect] bigint NOT NULL,
    [interest_effect] bigint NOT NULL,
    [already_recovered] bigint NOT NULL,
    [rate] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_revised_rates] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [revised_rates_no_delete] ON [revised_rates] AFTER DELETE AS THROW 50000, ''revised_rates is append-only'', 1;');

EXEC(N'CREATE TRIGGER [revised_rates_no_update] ON [revised_rates] AFTER UPDATE AS THROW 50000, ''revised_rates is append-only'', 1;');

CREATE TABLE [stored_settings] (
    [id] bigint NOT NULL IDENTITY,
    [key] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [value] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [proposal] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_stored_settings] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [stored_settings_no_delete] ON [stored_settings] AFTER DELETE AS THROW 50000, ''stored_settings is append-only'', 1;');

EXEC(N'CREATE TRIGGER [stored_settings_no_update] ON [stored_settings] AFTER UPDATE AS THROW 50000, ''stored_settings is append-only'', 1;');

CREATE TABLE [write_off_recoveries] (
    [number] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [invoice] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [date] date NOT NULL,
    [cause] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [basis] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [amount] bigint NOT NULL,
    [workings] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    CONSTRAINT [PK_write_off_recoveries] PRIMARY KEY ([number])
);

EXEC(N'CREATE TRIGGER [write_off_recoveries_no_delete] ON [write_off_recoveries] AFTER DELETE AS THROW 50000, ''write_off_recoveries is append-only'', 1;');

EXEC(N'CREATE TRIGGER [write_off_recoveries_no_update] ON [write_off_recoveries] AFTER UPDATE AS THROW 50000, ''write_off_recoveries is append-only'', 1;');

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20261220015016_Controls', N'10.0.15');

COMMIT;
GO

BEGIN TRANSACTION;
ALTER TABLE [payment_runs] ADD [unconfirmed] bigint NULL;

ALTER TABLE [api_tokens] ADD [expires] bigint NULL;

ALTER TABLE [api_tokens] ADD [is_login] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [api_tokens] ADD [is_read_only] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [api_tokens] ADD [last_used] bigint NULL;

ALTER TABLE [actions] ADD [after] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

ALTER TABLE [actions] ADD [before] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

ALTER TABLE [actions] ADD [door] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

CREATE TABLE [administrator_resets] (
    [id] bigint NOT NULL IDENTITY,
    [user] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [reason] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_administrator_resets] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [administrator_resets_no_delete] ON [administrator_resets] AFTER DELETE AS THROW 50000, ''administrator_resets is append-only'', 1;');

EXEC(N'CREATE TRIGGER [administrator_resets_no_update] ON [administrator_resets] AFTER UPDATE AS THROW 50000, ''administrator_resets is append-only'', 1;');

CREATE TABLE [ended_sessions] (
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [user] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_ended_sessions] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [ended_sessions_no_delete] ON [ended_sessions] AFTER DELETE AS THROW 50000, ''ended_sessions is append-only'', 1;');

EXEC(N'CREATE TRIGGER [ended_sessions_no_update] ON [ended_sessions] AFTER UPDATE AS THROW 50000, ''ended_sessions is append-only'', 1;');

CREATE TABLE [imported_files] (
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [part] int NOT NULL,
    [content] varbinary(max) NOT NULL,
    CONSTRAINT [PK_imported_files] PRIMARY KEY ([sha256], [part])
);

EXEC(N'CREATE TRIGGER [imported_files_no_delete] ON [imported_files] AFTER DELETE AS THROW 50000, ''imported_files is append-only'', 1;');

EXEC(N'CREATE TRIGGER [imported_files_no_update] ON [imported_files] AFTER UPDATE AS THROW 50000, ''imported_files is append-only'', 1;');

CREATE TABLE [payment_run_requests] (
    [run] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    CONSTRAINT [PK_payment_run_requests] PRIMARY KEY ([run])
);

EXEC(N'CREATE TRIGGER [payment_run_requests_no_delete] ON [payment_run_requests] AFTER DELETE AS THROW 50000, ''payment_run_requests is append-only'', 1;');

EXEC(N'CREATE TRIGGER [payment_run_requests_no_update] ON [payment_run_requests] AFTER UPDATE AS THROW 50000, ''payment_run_requests is append-only'', 1;');

CREATE TABLE [seals] (
    [sequence] bigint NOT NULL,
    [recorded] bigint NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [is_opening] bit NOT NULL,
    [contents] varbinary(max) NOT NULL,
    [public_key] varbinary(max) NOT NULL,
    [hash] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [signature] varbinary(max) NOT NULL,
    CONSTRAINT [PK_seals] PRIMARY KEY ([sequence])
);

EXEC(N'CREATE TRIGGER [seals_no_delete] ON [seals] AFTER DELETE AS THROW 50000, ''seals is append-only'', 1;');

EXEC(N'CREATE TRIGGER [seals_no_update] ON [seals] AFTER UPDATE AS THROW 50000, ''seals is append-only'', 1;');

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20261220042041_Audit', N'10.0.15');

COMMIT;
GO

BEGIN TRANSACTION;
ALTER TABLE [transfers] DROP CONSTRAINT [PK_transfers];

ALTER TABLE [payment_files] DROP CONSTRAINT [PK_payment_files];

ALTER TABLE [transfers] ADD [round] int NOT NULL DEFAULT 0;

ALTER TABLE [transfers] ADD [is_wire] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [payment_files] ADD [round] int NOT NULL DEFAULT 0;

ALTER TABLE [payee_accounts] ADD [address] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

ALTER TABLE [payee_accounts] ADD [wants_wire] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [bank_statements] ADD [dropped] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

ALTER TABLE [bank_statements] ADD [has_other_accounts] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [bank_statements] ADD [is_closing_inferred] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [bank_statements] ADD [is_interim] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [bank_statements] ADD [page] int NOT NULL DEFAULT 0;

ALTER TABLE [bank_entries] ADD [details] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL;

ALTER TABLE [bank_entries] ADD [is_reversal] bit NOT NULL DEFAULT CAST(0 AS bit);

ALTER TABLE [transfers] ADD CONSTRAINT [PK_transfers] PRIMARY KEY ([batch], [format], [round], [reference]);

ALTER TABLE [payment_files] ADD CONSTRAINT [PK_payment_files] PRIMARY KEY ([batch], [format], [round]);

CREATE TABLE [transfer_events] (
    [id] bigint NOT NULL IDENTITY,
    [batch] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [format] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [round] int NOT NULL,
    [reference] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [kind] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [detail] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    [report] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [reported] bigint NULL,
    CONSTRAINT [PK_transfer_events] PRIMARY KEY ([id])
);

EXEC(N'CREATE TRIGGER [transfer_events_no_delete] ON [transfer_events] AFTER DELETE AS THROW 50000, ''transfer_events is append-only'', 1;');

EXEC(N'CREATE TRIGGER [transfer_events_no_update] ON [transfer_events] AFTER UPDATE AS THROW 50000, ''transfer_events is append-only'', 1;');

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20261220045944_Bank', N'10.0.15');

COMMIT;
GO

BEGIN TRANSACTION;
CREATE TABLE [announcements] (
    [matter] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [reference] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [subject] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [deadline] date NULL,
    [recorded] bigint NOT NULL,
    [sc] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_announcements] PRIMARY KEY ([matter], [reference])
);

EXEC(N'CREATE TRIGGER [announcements_no_delete] ON [announcements] AFTER DELETE AS THROW 50000, ''announcements is append-only'', 1;');

EXEC(N'CREATE TRIGGER [announcements_no_update] ON [announcements] AFTER UPDATE AS THROW 50000, ''announcements is append-only'', 1;');

CREATE TABLE [claim_draft_files] (
    [draft] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [field] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sha256] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [file_name] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [content] varbinary(max) NOT NULL,
    CONSTRAINT [PK_claim_draft_files] PRIMARY KEY ([draft], [field], [sha256])
);

CREATE TABLE [claim_drafts] (
    [id] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [book] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [sc] nvarchar(450) COLLATE Latin1_General_100_BIN2 NULL,
    [owner] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    [fields] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [author] nvarchar(max) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [recorded] bigint NOT NULL,
    [sent_as] nvarchar(max) COLLATE Latin1_General_100_BIN2 NULL,
    CONSTRAINT [PK_claim_drafts] PRIMARY KEY ([id])
);

CREATE TABLE [news_readers] (
    [user] nvarchar(450) COLLATE Latin1_General_100_BIN2 NOT NULL,
    [read_through] bigint NOT NULL,
    [wants_summary] bit NOT NULL,
    [mailed_through] bigint NOT NULL,
    CONSTRAINT [PK_news_readers] PRIMARY KEY ([user])
);

CREATE INDEX [IX_proposals_recorded] ON [proposals] ([recorded]);

CREATE INDEX [IX_journal_entries_source_kind_recorded] ON [journal_entries] ([source_kind], [recorded]);

CREATE INDEX [IX_imports_recorded] ON [imports] ([recorded]);

CREATE INDEX [IX_dispute_notes_recorded] ON [dispute_notes] ([recorded]);

CREATE INDEX [IX_deliveries_recorded] ON [deliveries] ([recorded]);

CREATE INDEX [IX_decisions_recorded] ON [decisions] ([recorded]);

CREATE INDEX [IX_actions_recorded] ON [actions] ([recorded]);

CREATE INDEX [IX_announcements_recorded] ON [announcements] ([recorded]);

CREATE INDEX [IX_claim_drafts_sc] ON [claim_drafts] ([sc]) WHERE sent_as IS NULL;

INSERT INTO [__EFMigrationsHistory] ([MigrationId], [ProductVersion])
VALUES (N'20261220075453_Browser', N'10.0.15');

COMMIT;
GO

