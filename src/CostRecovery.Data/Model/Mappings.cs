using System.Linq.Expressions;
using System.Text.Json;
using CostRecovery.Data.Ledger;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace CostRecovery.Data.Model;

/// <summary>The core's records are stored as they are. Their tables and keys are set out here, apart from them.</summary>
public static class Mappings
{
    /// <summary>Marks a table whose rows the database must refuse to change or delete. Each provider turns it into triggers.</summary>
    public const string AppendOnly = "CostRecovery:AppendOnly";

    internal static void Apply(ModelBuilder model)
    {
        Inputs(model);
        Decisions(model);
        Market(model);
        Bids(model);
        Cutover(model);
        Mends(model);
        Bank(model);
        Journal(model);
        Correspondence(model);
        Access(model);

        foreach (var property in model.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        }
    }

    private static void Inputs(ModelBuilder model)
    {
        var imports = model.Kept<Import>("imports", x => x.Id);
        imports.Property(x => x.Id).ValueGeneratedNever();
        imports.HasIndex(x => x.Sha256);

        model.Imported<Coordinator>("coordinators", x => x.Id);
        model.Imported<Resource>("resources", x => new { x.Id, x.Effective });
        model.Imported<HeatRatePoint>("heat_rates", x => new
        {
            x.Unit,
            x.Mw,
            x.Effective,
        });
        model.Imported<TariffOrder>("tariff_orders", x => new { x.Parameter, x.Effective });
        model.Imported<HolidayChange>("holidays", x => x.Name);
        model.Imported<ForecastMonth>("forecasts", x => new { x.Book, x.Month });
        model.Daily<Demand>("demand", x => new
        {
            x.Date,
            x.Sc,
            x.Kind,
            x.Hour,
        });
        model.Imported<GasPrice>("gas_prices", x => x.Date);
        model.Imported<GasTransaction>("gas_portfolio", x => x.Id);
        model.Imported<EmissionsClaim>("emissions_claims", x => x.Id);
        model.Imported<StartupClaim>("startup_claims", x => x.Id);
        model.Imported<Receipt>("receipts", x => x.Id);
        model.Imported<InterestCredit>("interest", x => x.Id);
        model.Imported<Adjustment>("adjustments", x => x.Id);

        model.Kept<ImportProfile>("import_profiles", x => x.Id);
        model.Kept<StoredFile>("files", x => x.Sha256);
        model.Kept<Evidence>("evidence", x => new
        {
            x.Book,
            x.Claim,
            x.Sha256,
        });
    }

    private static void Decisions(ModelBuilder model)
    {
        model.Kept<GoLive>("go_live", x => x.Id).Property(x => x.Id).ValueGeneratedNever();
        model.Kept<WorkedDay>("worked_days", x => new { x.Book, x.Date });
        model.Kept<DoneStep>("steps", x => new
        {
            x.Book,
            x.Kind,
            x.Month,
        });
        model.Kept<Judgement>("judgements", x => new { x.Book, x.Claim });
        model.Kept<RateNotice>("rate_notices", x => new { x.Book, x.Month });

        model
            .Kept<Invoice>("invoices", x => x.Number)
            .Ignore(x => x.Lines)
            .Ignore(x => x.Days)
            .Ignore(x => x.StandsFor)
            .HasIndex(x => new
            {
                x.Book,
                x.Month,
                x.Sc,
            })
            .IsUnique();
        model.Kept<InvoiceLine>("invoice_lines", x => new { x.Invoice, x.Line }).HasIndex(x => x.ForMonth);
        model.Kept<InvoiceDay>("invoice_days", x => new
        {
            x.Invoice,
            x.Line,
            x.Date,
        });

        model.Kept<PaymentRun>("payment_runs", x => x.Number).Ignore(x => x.Lines);
        model.Kept<RunLine>("payment_run_lines", x => new { x.Run, x.Line }).HasIndex(x => x.Claim);
        model.Kept<RunDecision>("payment_run_decisions", x => x.Run);
        model.Kept<Payment>("payments", x => new { x.Run, x.Claim }).HasIndex(x => new { x.Book, x.Claim });

        model.Kept<IssuedDocument>("issued_documents", x => x.Name);
    }

    private static void Market(ModelBuilder model)
    {
        model.Imported<Emergency>("emergencies", x => new { x.Stage, x.Start });
        model.Daily<Congestion>("congestion", x => new
        {
            x.Date,
            x.Hour,
            x.Zone,
        });
        model.Daily<Dispatch>("dispatch", x => new
        {
            x.Date,
            x.Hour,
            x.Interval,
            x.Resource,
            x.Step,
        });
        model.Daily<Deviation>("deviations", x => new
        {
            x.Date,
            x.Hour,
            x.Interval,
            x.Sc,
            x.Zone,
        });
        model.Daily<AncillaryAward>("ancillary_awards", x => new
        {
            x.Date,
            x.Hour,
            x.Service,
            x.Resource,
        });
        model.Daily<AncillaryObligation>("ancillary_obligations", x => new
        {
            x.Date,
            x.Hour,
            x.Service,
            x.Sc,
        });
        model.Daily<BidStep>("bids", x => new
        {
            x.Date,
            x.Hour,
            x.Resource,
            x.FromMw,
        });
        model.Imported<Justification>("justifications", x => x.Id);
        model.Imported<RefundOrder>("refunds", x => x.Id);

        model
            .Kept<Settlement>("settlements", x => x.Number)
            .Ignore(x => x.Amounts)
            .Ignore(x => x.Days)
            .Ignore(x => x.Prices)
            .Ignore(x => x.ServicePrices)
            .Ignore(x => x.Duties);
        model.Kept<SettledAmount>("settled_amounts", x => new
        {
            x.Settlement,
            x.Sc,
            x.Charge,
        });
        model.Kept<SettledDay>("settled_days", x => new { x.Settlement, x.Date });
        model.Kept<IntervalPrice>("interval_prices", x => new
        {
            x.Settlement,
            x.Date,
            x.Hour,
            x.Interval,
            x.Zone,
        });
        model.Kept<ServicePrice>("service_prices", x => new
        {
            x.Settlement,
            x.Date,
            x.Hour,
            x.Service,
        });
        model.Kept<Duty>("justification_duties", x => new
        {
            x.Settlement,
            x.Date,
            x.Hour,
            x.Resource,
            x.Product,
        });
        model.Kept<SettlementAttempt>("settlement_attempts", x => new { x.Month, x.InputsVersion });
        model.Kept<SetOff>("set_offs", x => new { x.Run, x.Advice });
    }

    private static void Bids(ModelBuilder model)
    {
        model.Daily<Schedule>("schedules", x => new
        {
            x.Date,
            x.Hour,
            x.Resource,
        });
        model.Daily<Requirement>("requirements", x => new
        {
            x.Date,
            x.Hour,
            x.Zone,
        });
        model.Imported<AgreedReference>("agreed_references", x => new
        {
            x.Resource,
            x.Period,
            x.Segment,
            x.Effective,
        });
        model.Imported<AdjacentSale>("adjacent_sales", x => x.Id);
        model.Imported<Instruction>("instructions", x => x.Id);

        model.Kept<FixedLevels>("fixed_levels", x => x.Date).Ignore(x => x.Levels);
        model.Kept<ReferenceLevel>("reference_levels", x => new
        {
            x.Date,
            x.Resource,
            x.Period,
            x.Segment,
        });
        model
            .Kept<FixedMitigation>("fixed_mitigation", x => new { x.Date, x.Hour })
            .Ignore(x => x.Zones)
            .Ignore(x => x.Capped);
        model.Kept<ZoneMitigation>("zone_mitigation", x => new
        {
            x.Date,
            x.Hour,
            x.Zone,
        });
        model.Kept<CappedBid>("capped_bids", x => new
        {
            x.Date,
            x.Hour,
            x.Serial,
        });
    }

    private static void Cutover(ModelBuilder model)
    {
        model.Imported<Opening>("openings", x => x.Book);
        model.Imported<OpeningInvoice>("opening_invoices", x => x.Id);
        model.Imported<OpeningAccount>("opening_accounts", x => new { x.Book, x.Sc });
        model.Imported<OpeningClaim>("opening_claims", x => new { x.Book, x.Id });
        model.Imported<OpeningRate>("opening_rates", x => new { x.Book, x.Month });
    }

    private static void Mends(ModelBuilder model)
    {
        model.Kept<ProposedMend>("proposed_mends", x => x.Number);
        model.Kept<Decision>("decisions", x => x.Proposal);
        model.Kept<Mend>("mends", x => x.Number).Ignore(x => x.Lines);
        model.Kept<MendLine>("mend_lines", x => new { x.Mend, x.Line });
        model.Kept<Assignment>("assignments", x => new
        {
            x.Book,
            x.Receipt,
            x.Round,
            x.Invoice,
        });
    }

    private static void Bank(ModelBuilder model)
    {
        model.Kept<BankStatement>("bank_statements", x => x.Number).Ignore(x => x.Entries);
        model.Kept<BankEntry>("bank_entries", x => x.Number);
        model.Kept<BankMatch>("bank_matches", x => new { x.Entry, x.Line });
        model.Kept<UndoneMatch>("undone_matches", x => x.Match);
        model.Kept<ClosedPeriod>("closed_periods", x => new { x.Book, x.Month });
        model.Kept<PayeeAccount>("payee_accounts", x => x.Number);
        model.Kept<PaymentFile>("payment_files", x => new { x.Batch, x.Format }).Ignore(x => x.Transfers);
        model.Kept<Transfer>("transfers", x => new
        {
            x.Batch,
            x.Format,
            x.Reference,
        });
    }

    private static void Journal(ModelBuilder model)
    {
        model
            .Kept<EntryRow>("journal_entries", x => new { x.Book, x.Sequence })
            .HasIndex(x => new
            {
                x.Book,
                x.SourceKind,
                x.SourceId,
            })
            .IsUnique();
        model.Entity<EntryRow>().HasIndex(x => x.Date);

        // The index holds all that a balance needs, so no cache of balances is kept.
        model
            .Kept<PostingRow>("postings", x => new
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
        model.Kept<Dispute>("disputes", x => x.Number);
        model.Kept<DisputeNote>("dispute_notes", x => new { x.Dispute, x.Serial });
        model.Kept<DisputeFile>("dispute_files", x => new
        {
            x.Dispute,
            x.Serial,
            x.Sha256,
        });
        model
            .Kept<Letter>("letters", x => x.Id)
            .HasIndex(x => new
            {
                x.Matter,
                x.Book,
                x.Reference,
                x.Recipient,
            })
            .IsUnique();
        model.Kept<Delivery>("deliveries", x => x.Letter).Property(x => x.Letter).ValueGeneratedNever();
        model.Kept<LoggedAction>("actions", x => x.Id);
        model.Kept<VerifyOutcome>("verify_outcomes", x => x.Recorded);
        model.Kept<KeyedRequest>("keyed_requests", x => new { x.Author, x.Key });
    }

    /// <summary>These are no part of the books, so their rows may change.</summary>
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

    private static EntityTypeBuilder<T> Kept<T>(this ModelBuilder model, string table, Expression<Func<T, object?>> key)
        where T : class
    {
        var entity = model.Entity<T>().ToTable(table).HasAnnotation(AppendOnly, true);
        entity.HasKey(key);
        return entity;
    }

    /// <summary>The second index finds a day's replaced rows, for a settlement that is worked again as it stood. It is nearly empty, so loading pays little for it.</summary>
    private static void Daily<T>(this ModelBuilder model, string table, Expression<Func<T, object?>> key)
        where T : class
    {
        model.Imported(table, key);
        model.Entity<T>().HasIndex(nameof(Demand.Date)).HasFilter("replaced_by IS NOT NULL");
    }

    private static void Imported<T>(this ModelBuilder model, string table, Expression<Func<T, object?>> key)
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
