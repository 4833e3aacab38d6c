namespace CostRecovery.BackOffice;

/// <summary>What a figure opens: the place where its workings, or the records that it adds up, are shown.</summary>
public abstract record Topic
{
    public static Topic Of(Book book, Source source) =>
        source.Kind switch
        {
            SourceKind.Invoice or SourceKind.OpeningInvoice => new InvoiceTopic(source.Id),
            SourceKind.Claim or SourceKind.OpeningClaim => new ClaimTopic(book, source.Id),
            SourceKind.Payment or SourceKind.SetOff => OfDebt(book, source.Id.Split('/', 2)[1]),
            SourceKind.PaymentRun => new RunTopic(source.Id),
            SourceKind.Rate => new RateTopic(book, Values.Month(source.Id)),
            SourceKind.Mend or SourceKind.RevisedRate => new MendTopic(source.Id),
            SourceKind.Proposal => new ProposalTopic(source.Id),
            SourceKind.Match or SourceKind.Unmatch => new BankEntryTopic(BankMatch.EntryOf(source.Id)),
            SourceKind.Close => new PeriodTopic(book, Values.Month(ClosedPeriod.MonthIn(source))),
            _ => new EntryTopic(book, source),
        };

    /// <summary>What a payment run pays: a trust's claim, or the market's advice.</summary>
    public static Topic OfDebt(Book book, string id) =>
        book == Book.Market ? new InvoiceTopic(id) : new ClaimTopic(book, id);

    /// <summary>What lies behind an SC's balance. Unlike the book's own ledger, the SC may open it too.</summary>
    public static ReportTopic ScLedger(Book book, string sc, LocalDate? asOf = null) =>
        new(
            "sc-ledger",
            new Filter
            {
                Book = book,
                Sc = sc,
                AsOf = asOf,
            }
        );

    public static ReportTopic Ledger(Book book, string account, LocalDate? asOf = null) =>
        new(
            "account-ledger",
            new Filter
            {
                Book = book,
                Account = account,
                AsOf = asOf,
            }
        );
}

public sealed record CoordinatorTopic(string Id) : Topic;

public sealed record UnitTopic(string Id) : Topic;

public sealed record ClaimTopic(Book Book, string Id) : Topic;

public sealed record InvoiceTopic(string Number, int? Line = null) : Topic;

public sealed record RunTopic(string Number) : Topic;

public sealed record RateTopic(Book Book, YearMonth Month) : Topic;

public sealed record EntryTopic(Book Book, Source Source) : Topic;

public sealed record DisputeTopic(string Number) : Topic;

public sealed record MendTopic(string Number) : Topic;

public sealed record ProposalTopic(string Number) : Topic;

/// <summary>The payees' bank details: those in force, and those that wait.</summary>
public sealed record PayeesTopic : Topic;

/// <summary>The form that proposes a change to settings which the books keep.</summary>
public sealed record SettingsTopic(SettingGroup Group) : Topic;

/// <summary>The exceptions that are open.</summary>
public sealed record ExceptionsTopic : Topic;

/// <summary>The reader's own first page.</summary>
public sealed record HomeTopic : Topic;

/// <summary>What is new for the reader.</summary>
public sealed record NewsTopic : Topic;

/// <summary>The page that verifies the books.</summary>
public sealed record ProofTopic : Topic;

/// <summary>The page that sets a password, for whoever has the token.</summary>
public sealed record PasswordLinkTopic(string User, string Token) : Topic;

/// <summary>The file behind an import, as it came.</summary>
public sealed record OriginalTopic(long Import) : Topic;

public sealed record BankEntryTopic(string Number) : Topic;

/// <summary>A month's reconciliation.</summary>
public sealed record PeriodTopic(Book Book, YearMonth Month) : Topic;

public sealed record ReportTopic(string Name, Filter Filter) : Topic;

/// <summary>A row of an input table, by its key's texts, or a form for a new one that begins with them.</summary>
public sealed record RowTopic(string Table, IReadOnlyDictionary<string, string> Key, bool IsNew = false) : Topic;

/// <summary>A trade date's prices, or those of one of its hours.</summary>
public sealed record DayTopic(LocalDate Date, int? Hour = null) : Topic;

public sealed record IntervalTopic(LocalDate Date, int Hour, int Interval) : Topic;

public sealed record ComparisonTopic(string First, string Second, string? Sc) : Topic;

public sealed record BidTopic(string Resource, LocalDate Date, int Hour) : Topic;

public sealed record LevelsTopic(string Resource, LocalDate Date) : Topic;

public sealed record MitigationTopic(LocalDate Date, int Hour) : Topic;

public sealed record OvergenerationTopic(LocalDate Date, int Hour) : Topic;
