using static CostRecovery.Documents.Document;

namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>What is news to a generator's user. Each query holds itself to the user's SC and owner.</summary>
/// <param name="oldest">Nothing from before it is asked for.</param>
internal sealed class GeneratorNews(BooksContext db, Actor reader, Instant oldest)
{
    private readonly string sc = reader.Sc ?? "";
    private readonly string? owner = reader.Owner;

    public List<NewsSource> Sources()
    {
        List<NewsSource> ofAnyUser =
        [
            Decisions(),
            Payments(),
            ClaimCorrections(),
            DisputeNews.Of(db, db.Disputes.Where(each => each.Sc == sc && (owner == null || each.Owner == owner))),
            Justifications(),
            Rates(),
        ];
        return reader.SeesWholeScs ? [.. ofAnyUser, Invoices(), AccountCorrections(), BankDetails()] : ofAnyUser;
    }

    private IQueryable<EntryRow> Entries(SourceKind kind) => db.Entries.Where(entry => entry.SourceKind == kind);

    private IQueryable<Judgement> OwnClaims() =>
        db.FinalJudgements.Where(claim => claim.Payee == sc && (owner == null || claim.Owner == owner));

    private static NewsSource OfEntries(IQueryable<EntryRow> entries, Func<NewsRow, NewsItem> describe) =>
        new(
            entries.Select(entry => new NewsRow
            {
                Recorded = entry.Recorded,
                Author = entry.Author,
                Reference = entry.SourceId,
                Book = entry.Book,
            }),
            describe
        );

    private NewsSource Invoices()
    {
        var own = db.Invoices.Where(invoice => invoice.Sc == sc);
        var entries = Entries(SourceKind.Invoice).Where(entry => own.Any(each => each.Number == entry.SourceId));
        return OfEntries(entries, row => Describe(own.Single(invoice => invoice.Number == row.Reference)));
    }

    private static NewsItem Describe(Invoice invoice)
    {
        var charge = $"{BookTerms.Of(invoice.Book).ChargeName} for {invoice.Month.InWords()}";
        var effect = invoice switch
        {
            { IsAdvice: true } => $"{Dollars(-invoice.Total)} in your favour",
            _ when invoice.AmountDue > Money.Zero => $"{Dollars(invoice.AmountDue)} due by {invoice.DueDate.InWords()}",
            _ => "nothing to pay",
        };
        return new(
            $"{invoice.Title} {invoice.Number} was issued",
            $"{charge}: {effect}.",
            new InvoiceTopic(invoice.Number)
        )
        {
            OwnLetter = (Matter.Invoice, invoice.Number),
        };
    }

    private NewsSource Decisions()
    {
        var own = OwnClaims();
        var entries = Entries(SourceKind.Claim)
            .Where(entry => own.Any(claim => claim.Book == entry.Book && claim.Claim == entry.SourceId));
        return OfEntries(entries, row =>
            Describe(own.Single(each => each.Book == row.Book && each.Claim == row.Reference))
        );
    }

    private NewsItem Describe(Judgement claim)
    {
        var cost = db.CostOf(claim.Book, claim.Unit, claim.CostMonth);
        var (outcome, why) = claim switch
        {
            { Rejection: Rejection.Withdrawn } => ("withdrawn", null),
            { Rejection: not null } => ("rejected", claim.Why),
            _ when claim.Reduction() is { } cut => ($"cut to {Dollars(claim.Payable)}", cut.Formula),
            _ => ($"verified for {Dollars(claim.Payable)}", (string?)null),
        };
        var detail = why is null ? cost : $"{cost} {NewsWords.Reason(why)}";
        return new($"Claim {claim.Claim} was {outcome}", detail, new ClaimTopic(claim.Book, claim.Claim))
        {
            OwnLetter = (Matter.Claim, claim.Claim),
        };
    }

    private NewsSource Payments()
    {
        var own = OwnClaims();

        // Payments have no time of their own. Naming the runs spares the database a pass over them all.
        var recentRuns = db.RunDecisions.Where(decision => decision.Recorded > oldest).Select(decision => decision.Run);
        var rows =
            from decision in db.RunDecisions
            join paid in db.Payments on decision.Run equals paid.Run
            where recentRuns.Contains(paid.Run) && paid.Payee == sc
            where owner == null || own.Any(claim => claim.Book == paid.Book && claim.Claim == paid.Claim)
            select new NewsRow
            {
                Recorded = decision.Recorded,
                Author = decision.Author,
                Reference = paid.Claim,
                Run = paid.Run,
            };
        return new(rows, row =>
            Describe(db.Payments.Single(paid => paid.Run == row.Run && paid.Claim == row.Reference))
        );
    }

    private static NewsItem Describe(Payment paid) =>
        new(
            $"{Dollars(paid.Amount)} was paid on {BookTerms.Of(paid.Book).Debt} {paid.Claim}",
            $"The ISO approved the payment on {paid.Date.InWords()}. Its page shows when it reaches the bank.",
            Topic.OfDebt(paid.Book, paid.Claim)
        );

    /// <summary>Amendments, and payments that came back.</summary>
    private NewsSource ClaimCorrections()
    {
        var own = OwnClaims();
        var lines =
            from line in db.Table<MendLine>()
            join entry in db.Table<Mend>() on line.Mend equals entry.Number
            where line.About == Mended.Claim && (line.Cost != Money.Zero || line.Cash > Money.Zero)
            where owner == null || own.Any(claim => claim.Book == entry.Book && claim.Claim == line.Item)
            select line;
        return OfCorrections(lines, DescribeOfClaim);
    }

    /// <summary>Credit notes, and receipts that bounced.</summary>
    private NewsSource AccountCorrections()
    {
        var lines =
            from line in db.Table<MendLine>()
            join entry in db.Table<Mend>() on line.Mend equals entry.Number
            where
                (entry.Kind == MendKind.CreditNote && line.CreditNote != null)
                || (entry.Kind == MendKind.ReverseReceipt && line.About == Mended.Receipt)
            select line;
        return OfCorrections(lines, DescribeOfAccount);
    }

    private NewsSource OfCorrections(IQueryable<MendLine> lines, Func<Mend, MendLine, NewsItem> describe)
    {
        var rows =
            from entry in Entries(SourceKind.Mend)
            join line in lines on entry.SourceId equals line.Mend
            where line.Sc == sc
            select new NewsRow
            {
                Recorded = entry.Recorded,
                Author = entry.Author,
                Reference = line.Mend,
                Serial = line.Line,
            };
        NewsItem Describe(NewsRow row) =>
            describe(
                db.Table<Mend>().Single(entry => entry.Number == row.Reference),
                db.Table<MendLine>().Single(line => line.Mend == row.Reference && line.Line == row.Serial)
            );

        return new(rows, Describe);
    }

    private static NewsItem DescribeOfClaim(Mend entry, MendLine line)
    {
        var topic = Topic.OfDebt(entry.Book, line.Item);
        if (line.Cost == Money.Zero)
        {
            var debt = $"{BookTerms.Of(entry.Book).Debt} {line.Item}";
            return new($"The bank returned {Dollars(line.Cash)} paid on {debt}", "It is owed to you again.", topic);
        }

        var way = line.Cost > Money.Zero ? "raised" : "lowered";
        var title = $"Claim {line.Item} was amended: {way} by {Dollars(Money.Abs(line.Cost))}";
        return new(title, NewsWords.Reason(entry.Reason), topic);
    }

    private static NewsItem DescribeOfAccount(Mend entry, MendLine line)
    {
        var why = NewsWords.Reason(entry.Reason);
        if (line.CreditNote is not { } note)
        {
            var invoices = new ReportTopic("invoices", new Filter { Book = entry.Book });
            return new($"Your payment of {Dollars(-line.Cash)} was reversed", why, invoices);
        }

        return new($"Credit note {note} was issued on invoice {entry.Subject}", why, new InvoiceTopic(entry.Subject))
        {
            OwnLetter = (Matter.Invoice, note),
        };
    }

    private NewsSource Justifications()
    {
        var own = db.Announced(Matter.Justification)
            .Where(each => each.Sc == sc && (owner == null || each.Owner == owner));
        return Announcements.SourceOf(own, duty => new NewsItem(
            $"A cost justification is due by {duty.Deadline?.InWords()}",
            $"It is for the bids of {duty.Subject}.",
            new ReportTopic("justifications-due", new Filter())
        ));
    }

    private NewsSource BankDetails()
    {
        var rows =
            from decision in db.Decisions
            where decision.IsApproved && db.PayeeAccounts.Any(each => each.Number == decision.Proposal && each.Sc == sc)
            select new NewsRow
            {
                Recorded = decision.Recorded,
                Author = decision.Author,
                Reference = decision.Proposal,
            };
        return new(rows, row => Describe(db.PayeeAccounts.Single(account => account.Number == row.Reference)));
    }

    private static NewsItem Describe(PayeeAccount account) =>
        new(
            "Your bank details were changed",
            $"The ISO now pays {account.InWords()}. If you did not ask for this, tell the ISO at once.",
            new ReportTopic("payees", new Filter { Sc = account.Sc })
        )
        {
            OwnLetter = (Matter.BankDetails, account.Number),
        };

    private NewsSource Rates()
    {
        var entries = db.Entries.Where(entry =>
            entry.SourceKind == SourceKind.Rate || entry.SourceKind == SourceKind.RevisedRate
        );
        return OfEntries(entries, DescribeRate);
    }

    private NewsItem DescribeRate(NewsRow row)
    {
        var revised = db.Table<RevisedRate>().SingleOrDefault(rate => rate.Number == row.Reference);
        var month = revised?.Month ?? Values.Month(row.Reference);
        var rate = revised?.Rate ?? db.RateNotices.Single(each => each.Book == row.Book && each.Month == month).Rate;
        var done = revised is null ? "posted" : "revised";
        return new(
            $"The {BookTerms.Of(row.Book).ChargeName} for {month.InWords()} was {done}",
            $"The rate is ${rate} per MWh.",
            new RateTopic(row.Book, month)
        );
    }
}
