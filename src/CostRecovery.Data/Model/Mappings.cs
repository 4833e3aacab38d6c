using System.Linq.Expressions;
using System.Text.Json;
using CostRecovery.Data.Ledger;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace CostRecovery.Data.Model;

/// <summary>
/// The core's records are stored as they are. Their tables and keys are set out here, apart from them.
/// </summary>
public static class Mappings
{
    /// <summary>
    /// Marks a table whose rows the database must refuse to change or delete. Each provider turns it into triggers.
    /// </summary>
    public const string AppendOnly = "CostRecovery:AppendOnly";

    internal static void Apply(ModelBuilder model)
    {
        Inputs(model);
        Decisions(model);
        Market(model);
        Bids(model);
        Cutover(model);
        Corrections(model);
        Controls(model);
        Bank(model);
        Journal(model);
        Correspondence(model);
        Access(model);
        ClaimDrafts(model);
        News(model);

        foreach (var property in model.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        }
    }

    private static void Inputs(ModelBuilder model)
    {
        var imports = model.AppendOnlyTable<Import>("imports", x => x.Id);
        imports.Property(x => x.Id).ValueGeneratedNever();
        imports.HasIndex(x => x.Sha256);

        model.ImportedTable<Coordinator>("coordinators", x => x.Id);
        model.ImportedTable<Resource>("resources", x => new { x.Id, x.Effective });
        model.ImportedTable<HeatRatePoint>("heat_rates", x => new
        {
            x.Unit,
            x.Mw,
            x.Effective,
        });
        model.ImportedTable<TariffOrder>("tariff_orders", x => new { x.Parameter, x.Effective });
        model.ImportedTable<HolidayChange>("holidays", x => x.Name);
        model.ImportedTable<ForecastMonth>("forecasts", x => new { x.Book, x.Month });
        model.DailyTable<Demand>("demand", x => new
        {
            x.Date,
            x.Sc,
            x.Kind,
            x.Hour,
        });
        model.ImportedTable<GasPrice>("gas_prices", x => x.Date);
        model.ImportedTable<GasTransaction>("gas_portfolio", x => x.Id);
        model.ImportedTable<EmissionsClaim>("emissions_claims", x => x.Id);
        model.ImportedTable<StartupClaim>("startup_claims", x => x.Id);
        model.ImportedTable<Receipt>("receipts", x => x.Id);
        model.ImportedTable<InterestCredit>("interest", x => x.Id);
        model.ImportedTable<Adjustment>("adjustments", x => x.Id);

        model.AppendOnlyTable<ImportProfile>("import_profiles", x => x.Id);
        model.AppendOnlyTable<StoredFile>("files", x => x.Sha256);
        model.AppendOnlyTable<ImportedFilePart>("imported_files", x => new { x.Sha256, x.Part });
        model.AppendOnlyTable<Evidence>("evidence", x => new
        {
            x.Book,
            x.Claim,
            x.Sha256,
        });
    }

    private static void Decisions(ModelBuilder model)
    {
        model.AppendOnlyTable<GoLive>("go_live", x => x.Id).Property(x => x.Id).ValueGeneratedNever();
        model.AppendOnlyTable<WorkedDay>("worked_days", x => new { x.Book, x.Date });
        model.AppendOnlyTable<DoneStep>("steps", x => new
        {
            x.Book,
            x.Kind,
            x.Month,
        });
        model.AppendOnlyTable<Judgement>("judgements", x => new { x.Book, x.Claim });
        model.AppendOnlyTable<RateNotice>("rate_notices", x => new { x.Book, x.Month });

        model
            .AppendOnlyTable<Invoice>("invoices", x => x.Number)
            .Ignore(x => x.Lines)
            .Ignore(x => x.Days)
            .Ignore(x => x.StandsFor)
            .Ignore(x => x.AppliedToWriteOffs)
            .HasIndex(x => new
            {
                x.Book,
                x.Month,
                x.Sc,
            })
            .IsUnique();
        model.AppendOnlyTable<InvoiceLine>("invoice_lines", x => new { x.Invoice, x.Line }).HasIndex(x => x.ForMonth);
        model.AppendOnlyTable<InvoiceDay>("invoice_days", x => new
        {
            x.Invoice,
            x.Line,
            x.Date,
        });

        model.AppendOnlyTable<PaymentRun>("payment_runs", x => x.Number).Ignore(x => x.Lines);
        model.AppendOnlyTable<RunLine>("payment_run_lines", x => new { x.Run, x.Line }).HasIndex(x => x.Claim);
        model.AppendOnlyTable<RunDecision>("payment_run_decisions", x => x.Run);
        model.AppendOnlyTable<RunRequest>("payment_run_requests", x => x.Run);
        model.AppendOnlyTable<Payment>("payments", x => new { x.Run, x.Claim }).HasIndex(x => new { x.Book, x.Claim });

        model.AppendOnlyTable<IssuedDocument>("issued_documents", x => x.Name);
    }

    private static void Market(ModelBuilder model)
    {
        model.ImportedTable<Emergency>("emergencies", x => new { x.Stage, x.Start });
        model.DailyTable<Congestion>("congestion", x => new
        {
            x.Date,
            x.Hour,
            x.Zone,
        });
        model.DailyTable<Dispatch>("dispatch", x => new
        {
            x.Date,
            x.Hour,
            x.Interval,
            x.Resource,
            x.Step,
        });
        model.DailyTable<Deviation>("deviations", x => new
        {
            x.Date,
            x.Hour,
            x.Interval,
            x.Sc,
            x.Zone,
        });
        model.DailyTable<AncillaryAward>("ancillary_awards", x => new
        {
            x.Date,
            x.Hour,
            x.Service,
            x.Resource,
        });
        model.DailyTable<AncillaryObligation>("ancillary_obligations", x => new
        {
            x.Date,
            x.Hour,
            x.Service,
            x.Sc,
        });
        model.DailyTable<BidStep>("bids", x => new
        {
            x.Date,
            x.Hour,
            x.Resource,
            x.FromMw,
        });
        model.ImportedTable<Justification>("justifications", x => x.Id);
        model.ImportedTable<RefundOrder>("refunds", x => x.Id);

        model
            .AppendOnlyTable<Settlement>("settlements", x => x.Number)
            .Ignore(x => x.Amounts)
            .Ignore(x => x.Days)
            .Ignore(x => x.Prices)
            .Ignore(x => x.ServicePrices)
            .Ignore(x => x.Duties);
        model.AppendOnlyTable<SettledAmount>("settled_amounts", x => new
        {
            x.Settlement,
            x.Sc,
            x.Charge,
        });
        model.AppendOnlyTable<SettledDay>("settled_days", x => new { x.Settlement, x.Date });
        model.AppendOnlyTable<IntervalPrice>("interval_prices", x => new
        {
            x.Settlement,
            x.Date,
            x.Hour,
            x.Interval,
            x.Zone,
        });
        model.AppendOnlyTable<ServicePrice>("service_prices", x => new
        {
            x.Settlement,
            x.Date,
            x.Hour,
            x.Service,
        });
        model.AppendOnlyTable<Duty>("justification_duties", x => new
        {
            x.Settlement,
            x.Date,
            x.Hour,
            x.Resource,
            x.Product,
        });
        model.AppendOnlyTable<SettlementAttempt>("settlement_attempts", x => new { x.Month, x.InputsVersion });
        model.AppendOnlyTable<SetOff>("set_offs", x => new { x.Run, x.Advice });
    }

    private static void Bids(ModelBuilder model)
    {
        model.DailyTable<Schedule>("schedules", x => new
        {
            x.Date,
            x.Hour,
            x.Resource,
        });
        model.DailyTable<Requirement>("requirements", x => new
        {
            x.Date,
            x.Hour,
            x.Zone,
        });
        model.ImportedTable<AgreedReference>("agreed_references", x => new
        {
            x.Resource,
            x.Period,
            x.Segment,
            x.Effective,
        });
        model.ImportedTable<AdjacentSale>("adjacent_sales", x => x.Id);
        model.ImportedTable<Instruction>("instructions", x => x.Id);

        model.AppendOnlyTable<FixedLevels>("fixed_levels", x => x.Date).Ignore(x => x.Levels);
        model.AppendOnlyTable<ReferenceLevel>("reference_levels", x => new
        {
            x.Date,
            x.Resource,
            x.Period,
            x.Segment,
        });
        model
            .AppendOnlyTable<FixedMitigation>("fixed_mitigation", x => new { x.Date, x.Hour })
            .Ignore(x => x.Zones)
            .Ignore(x => x.Capped);
        model.AppendOnlyTable<ZoneMitigation>("zone_mitigation", x => new
        {
            x.Date,
            x.Hour,
            x.Zone,
        });
        model.AppendOnlyTable<CappedBid>("capped_bids", x => new
        {
            x.Date,
            x.Hour,
            x.Serial,
        });
    }

    private static void Cutover(ModelBuilder model)
    {
        model.ImportedTable<Opening>("openings", x => x.Book);
        model.ImportedTable<OpeningInvoice>("opening_invoices", x => x.Id);
        model.ImportedTable<OpeningAccount>("opening_accounts", x => new { x.Book, x.Sc });
        model.ImportedTable<OpeningClaim>("opening_claims", x => new { x.Book, x.Id });
        model.ImportedTable<OpeningRate>("opening_rates", x => new { x.Book, x.Month });
    }

    private static void Corrections(ModelBuilder model)
    {
        model.AppendOnlyTable<ProposedMend>("proposed_mends", x => x.Number);
        model.AppendOnlyTable<Decision>("decisions", x => x.Proposal);
        model.AppendOnlyTable<Mend>("mends", x => x.Number).Ignore(x => x.Lines);
        model.AppendOnlyTable<MendLine>("mend_lines", x => new { x.Mend, x.Line });
        model.AppendOnlyTable<WriteOffRecovery>("write_off_recoveries", x => x.Number);
        model.AppendOnlyTable<RevisedRate>("revised_rates", x => x.Number);
        model.AppendOnlyTable<Assignment>("assignments", x => new
        {
            x.Book,
            x.Receipt,
            x.Round,
            x.Invoice,
        });
    }

    private static void Controls(ModelBuilder model)
    {
        model.AppendOnlyTable<ControlSwitch>("control_switches", x => x.Id);
        model.AppendOnlyTable<StoredSetting>("stored_settings", x => x.Id);
        model.AppendOnlyTable<Proposal>("proposals", x => x.Number);
        model.AppendOnlyTable<RecordedExceptionItem>("exceptions", x => x.Id);
    }

    private static void Bank(ModelBuilder model)
    {
        model.AppendOnlyTable<BankStatement>("bank_statements", x => x.Number).Ignore(x => x.Entries);
        model.AppendOnlyTable<BankEntry>("bank_entries", x => x.Number);
        model.AppendOnlyTable<BankMatch>("bank_matches", x => new { x.Entry, x.Line });
        model.AppendOnlyTable<UndoneMatch>("undone_matches", x => x.Match);
        model.AppendOnlyTable<ClosedPeriod>("closed_periods", x => new
        {
            x.Book,
            x.Month,
            x.Round,
        });
        model.AppendOnlyTable<PayeeAccount>("payee_accounts", x => x.Number);
        model
            .AppendOnlyTable<PaymentFile>("payment_files", x => new
            {
                x.Batch,
                x.Format,
                x.Round,
            })
            .Ignore(x => x.Transfers);
        model.AppendOnlyTable<Transfer>("transfers", x => new
        {
            x.Batch,
            x.Format,
            x.Round,
            x.Reference,
        });
        model.AppendOnlyTable<TransferEvent>("transfer_events", x => x.Id);
    }

    private static void Journal(ModelBuilder model)
    {
        model
            .AppendOnlyTable<EntryRow>("journal_entries", x => new { x.Book, x.Sequence })
            .HasIndex(x => new
            {
                x.Book,
                x.SourceKind,
                x.SourceId,
            })
            .IsUnique();
        model.Entity<EntryRow>().HasIndex(x => x.Date);
        model.AppendOnlyTable<ChangeSeal>("seals", x => x.Sequence).Property(x => x.Sequence).ValueGeneratedNever();

        // The index holds all that a balance needs, so no cache of balances is kept.
        model
            .AppendOnlyTable<PostingRow>("postings", x => new
            {
                x.Book,
                x.Sequence,
                x.Line,
            })
            .HasIndex(x => new
            {
                x.Book,
                x.Account,
                x.Party,
                x.Date,
                x.Cents,
            });
    }

    private static void Correspondence(ModelBuilder model)
    {
        model.AppendOnlyTable<Dispute>("disputes", x => x.Number);
        model.AppendOnlyTable<DisputeNote>("dispute_notes", x => new { x.Dispute, x.Serial });
        model.AppendOnlyTable<DisputeFile>("dispute_files", x => new
        {
            x.Dispute,
            x.Serial,
            x.Sha256,
        });
        model
            .AppendOnlyTable<Letter>("letters", x => x.Id)
            .HasIndex(x => new
            {
                x.Matter,
                x.Book,
                x.Reference,
                x.Recipient,
            })
            .IsUnique();
        model.AppendOnlyTable<Delivery>("deliveries", x => x.Letter).Property(x => x.Letter).ValueGeneratedNever();
        model.AppendOnlyTable<LoggedAction>("actions", x => x.Id);
        model.AppendOnlyTable<EndedSession>("ended_sessions", x => x.Id);
        model.AppendOnlyTable<AdministratorReset>("administrator_resets", x => x.Id);
        model.AppendOnlyTable<VerifyOutcome>("verify_outcomes", x => x.Recorded);
        model.AppendOnlyTable<KeyedRequest>("keyed_requests", x => new { x.Author, x.Key });
    }

    /// <summary>These hold no history, so their rows may change.</summary>
    private static void Access(ModelBuilder model)
    {
        var users = model
            .Entity<UserAccount>()
            .ToTable("users")
            .Ignore(x => x.PhoneNumber)
            .Ignore(x => x.PhoneNumberConfirmed);
        users.HasIndex(x => x.NormalizedUserName).IsUnique();
        users.Property(x => x.ConcurrencyStamp).IsConcurrencyToken();
        model
            .Entity<IdentityUserLogin<string>>()
            .ToTable("user_logins")
            .HasKey(x => new { x.LoginProvider, x.ProviderKey });
        model
            .Entity<IdentityUserToken<string>>()
            .ToTable("user_secrets")
            .HasKey(x => new
            {
                x.UserId,
                x.LoginProvider,
                x.Name,
            });
        model.Entity<ApiToken>().ToTable("api_tokens").HasKey(x => x.Sha256);
        model.Entity<SignInKey>().ToTable("sign_in_keys").HasKey(x => x.Name);
        model.Entity<Draft>().ToTable("drafts").HasKey(x => x.Id);
    }

    private static void ClaimDrafts(ModelBuilder model)
    {
        model.Entity<ClaimDraft>().ToTable("claim_drafts").HasKey(x => x.Id);
        model.Entity<ClaimDraft>().HasIndex(x => x.Sc).HasFilter("sent_as IS NULL");
        model
            .Entity<ClaimDraftFile>()
            .ToTable("claim_draft_files")
            .HasKey(x => new
            {
                x.Draft,
                x.Field,
                x.Sha256,
            });
    }

    /// <summary>Every page counts its reader's news. The indexes keep that from growing with the books.</summary>
    private static void News(ModelBuilder model)
    {
        model.Entity<NewsReader>().ToTable("news_readers").HasKey(x => x.User);
        model
            .AppendOnlyTable<Announcement>("announcements", x => new { x.Matter, x.Reference })
            .HasIndex(x => x.Recorded);
        model.Entity<EntryRow>().HasIndex(x => new { x.SourceKind, x.Recorded });
        model.Entity<Import>().HasIndex(x => x.Recorded);
        model.Entity<LoggedAction>().HasIndex(x => x.Recorded);
        model.Entity<Decision>().HasIndex(x => x.Recorded);
        model.Entity<Proposal>().HasIndex(x => x.Recorded);
        model.Entity<DisputeNote>().HasIndex(x => x.Recorded);
        model.Entity<Delivery>().HasIndex(x => x.Recorded);
    }

    private static EntityTypeBuilder<T> AppendOnlyTable<T>(
        this ModelBuilder model,
        string table,
        Expression<Func<T, object?>> key
    )
        where T : class
    {
        var entity = model.Entity<T>().ToTable(table).HasAnnotation(AppendOnly, true);
        entity.HasKey(key);
        return entity;
    }

    /// <summary>
    /// The second index finds a day's replaced rows, for a settlement that is worked again as it stood. It is nearly
    /// empty, so loading pays little for it.
    /// </summary>
    private static void DailyTable<T>(this ModelBuilder model, string table, Expression<Func<T, object?>> key)
        where T : class
    {
        model.ImportedTable(table, key);
        model.Entity<T>().HasIndex(nameof(Demand.Date)).HasFilter("replaced_by IS NOT NULL");
    }

    private static void ImportedTable<T>(this ModelBuilder model, string table, Expression<Func<T, object?>> key)
        where T : class
    {
        var entity = model.Entity<T>().ToTable(table).HasAnnotation(AppendOnly, true);
        entity.Property<long>(ImportedRows.RowId);
        entity.Property<long>(ImportedRows.ImportId);
        entity.Property<int>(ImportedRows.SourceRow);
        entity.Property<long?>(ImportedRows.ReplacedBy);
        entity.HasKey(ImportedRows.RowId);
        entity.HasIndex(key).IsUnique().HasFilter("replaced_by IS NULL");
        entity.HasQueryFilter(row => EF.Property<long?>(row, ImportedRows.ReplacedBy) == null);
    }
}
