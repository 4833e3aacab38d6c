using CostRecovery.App.Web;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Mvc;
using LedgerAccount = CostRecovery.Core.Ledger.Account;

namespace CostRecovery.App.Pages.Bank;

/// <summary>One way of adding up the money.</summary>
internal sealed record Breakdown(string Title, IReadOnlyList<(string Name, Money? Amount)> Lines, Money? Total);

[Allow(Who.Staff)]
internal sealed class ReconciliationPage(PeriodDesk periods) : OfficePage
{
    private const Roles Closers = Roles.Clerk | Roles.Finance;

    public Book Book { get; private set; }

    public YearMonth Month { get; private set; }

    public PeriodFile Period { get; private set; } = null!;

    public string Lead
    {
        get
        {
            var lead = $"{BookTerms.Of(Book).AccountName}, on {Month.LastDay().InWords()}.";
            return Period.Close is { } close ? $"{lead} Closed on {close.Date.InWords()} by {close.Author}." : lead;
        }
    }

    /// <summary>Null unless the reader can close the month now.</summary>
    public ConfirmationView? Close =>
        Period is { Status: "reconciled", HasEnded: true, PendingCloses: [] } && Actor.Is(Closers) ? ToClose() : null;

    public PendingProposalsView Pending => new(Period.PendingCloses, "close this month");

    public CorrectionSubject Reopening => new(MendKind.ReopenMonth, Book, Month.Iso(), Period.IsLatestClosed);

    public string AuditPackUrl => Links.Address("/audit-pack", ("month", Month.Iso()), ("book", Book.Code()));

    public IReadOnlyList<string> Obstacles =>
        Period.Close is null ? [.. Reconciliation.Obstacles.Select(Prose.Of)] : [];

    /// <summary>The confirmation has them instead, while the month can be closed.</summary>
    public IEnumerable<string> Notes => Close is null ? Reconciliation.Notes.Select(Prose.Of) : [];

    public IEnumerable<PeriodTopic> Accounts => Enum.GetValues<Book>().Select(book => new PeriodTopic(book, Month));

    /// <summary>Null unless a wrong opening cash could be why the month does not reconcile.</summary>
    public CorrectionSubject? OpeningCash =>
        Period.Close is null && Reconciliation.OpeningCashToReconcile is not null
            ? new(MendKind.CorrectOpeningCash, Book, Book.Code())
            : null;

    public IReadOnlyList<Figure> Figures
    {
        get
        {
            var bank = Reconciliation.AdjustedBank?.Dollars() ?? "No statement";
            var bankEntries = Links.ToReport("bank-entries", new Filter { Book = Book, Month = Month });
            return
            [
                new("Bank balance, adjusted", bank, bankEntries),
                new("Cash in the ledger", Reconciliation.Cash.Dollars(), Links.To(LedgerOf("cash"))),
                new("Participants’ balances", Reconciliation.ParticipantsTotal.Dollars(), "#participants"),
            ];
        }
    }

    public IReadOnlyList<Breakdown> Breakdowns =>
        [
            new("By the bank", Reconciliation.ByBank, Reconciliation.AdjustedBank),
            new("By whose money it is", Reconciliation.ByParticipants, Reconciliation.ParticipantsTotal),
        ];

    public IEnumerable<GridView> OpenItems
    {
        get
        {
            GridView[] grids =
            [
                GridOf("In the ledger, not yet at the bank", Reconciliation.OnlyInLedger),
                GridOf("At the bank, not in the ledger", Reconciliation.OnlyInBank),
                GridOf("In suspense, or restricted", Reconciliation.Held),
            ];
            return grids.Where(grid => grid.Table.Rows.Count > 0);
        }
    }

    public GridView Participants =>
        GridView.Of(
            "Participants",
            Reconciliation.Participants,
            ("sc", party => party.Sc),
            ("paid_in", party => party.PaidIn),
            ("paid_out", party => party.PaidOut),
            ("owes", party => Balance(party.Owes, LedgerAccount.Receivable(party.Sc))),
            ("credit", party => Balance(party.Credit, LedgerAccount.Receivable(party.Sc))),
            ("is_owed", party => Balance(party.IsOwed, LedgerAccount.Payable(Book, party.Sc)))
        );

    public IReadOnlyList<PeriodTopic> AdjacentPeriods =>
        [new(Book, Month.PlusMonths(-1)), new(Book, Month.PlusMonths(1))];

    private Reconciliation Reconciliation => Period.Reconciliation;

    [DoneBy(Closers)]
    public IActionResult OnPost()
    {
        var request = new CloseRequest(Book, Month)
        {
            AcceptsWarnings = Request.Form[ConfirmationView.AcceptField] == "yes",
            Seen = Seen,
        };
        var outcome = periods.Close(request, Actor.Name);
        return RedirectTo(
            Links.To(new PeriodTopic(Book, Month)),
            outcome.Warnings.Prepend(outcome.Message).Select(Prose.Of)
        );
    }

    internal override void Load()
    {
        if (Request.Filter() is not { Book: { } book, Month: { } month })
        {
            throw new NotFoundException("Name a book and a month.");
        }

        Book = book;
        Month = month;
    }

    internal override void LoadView() => Period = periods.Open(Book, Month);

    private static Figure TotalOf(string label, IReadOnlyList<OpenItem> items) =>
        new(label, items.Sum(item => item.Amount).Dollars(), Note: Sentence.Count(items.Count, "item"));

    private ConfirmationView ToClose()
    {
        var close = Period.TakesTwoPeople ? "Propose closing" : "Close";
        var needsAcceptance = Period.TakesTwoPeople && Reconciliation.Notes.Any();
        var button = $"{close} {Month.InWords()} with cash of {Reconciliation.Cash.Dollars()}";
        return new ConfirmationView(Links.To(new PeriodTopic(Book, Month)), button)
        {
            Figures =
            [
                new("The bank’s closing balance", Reconciliation.Bank!.Value.Dollars()),
                TotalOf("Not yet at the bank", Reconciliation.OnlyInLedger),
                TotalOf("In suspense, or restricted", Reconciliation.Held),
            ],
            Warnings = [.. Reconciliation.Notes],
            Acceptances = needsAcceptance ? [new("yes", "I accept the warnings above")] : [],
            Seen = Period.Fingerprint,
            Help =
                "Earlier months close with it. Whatever is later dated in them is posted on the first open day. "
                + "It takes two people to reopen it.",
        };
    }

    private GridView GridOf(string title, IEnumerable<OpenItem> items) =>
        GridView.Of(
            title,
            items,
            ("item", item => Cell.Of(Sentence.Capitalize(item.Name), TopicOf(item))),
            ("date", item => item.Date),
            ("detail", item => Sentence.Capitalize(Prose.Of(item.Detail))),
            ("amount", item => item.Amount)
        );

    private Topic TopicOf(OpenItem item) =>
        item.Source is { } source ? Topic.Of(Book, source) : new BankEntryTopic(item.Name);

    private ReportTopic LedgerOf(string account) => Topic.Ledger(Book, account, Month.LastDay());

    private Cell Balance(Money amount, LedgerAccount account) =>
        Cell.Of(amount, amount == Money.Zero ? null : LedgerOf(account.Name));
}
