using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Features.Billing;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>What a clerk may say that a part of one of a book's bank entries is.</summary>
internal sealed class MatchChoices(BooksContext db, CashBook book)
{
    private Dictionary<string, Coordinator> Scs => field ??= db.Coordinators.ToDictionary(sc => sc.Id);

    private List<MatchChoice> ForCredits =>
        field ??= [
            .. LedgerItems(isCredit: true),
            .. Enum.GetValues<Book>().SelectMany(db.UnpaidInvoices).Select(Unpaid),
            .. db.WriteOffs(book.Book).Standing.Select(WrittenOff),
            .. db.BooksInUse().Union([book.Book]).SelectMany(OnAccount),
            .. Transfers(isCredit: true),
            new(new(Use.Interest), "Interest", "Enters interest. A negative amount is a fee taken out of the deposit"),
            .. General(),
        ];

    private List<MatchChoice> ForDebits =>
        field ??= [
            .. LedgerItems(isCredit: false),
            .. Transfers(isCredit: false),
            new(new(Use.Interest), "Bank fee", "Enters a fee"),
            .. General(),
        ];

    /// <summary>The likeliest first: by what the bank quotes, by amount, by SC and by date.</summary>
    public List<MatchChoice> For(EntryStanding standing)
    {
        var entry = standing.Entry;
        var text = TextOf(entry);
        var quoted = All(entry).FindAll(choice => choice.Names.Any(text.Quotes));
        var scs = quoted.Concat(Proposed(standing)).Select(choice => choice.Sc?.Id).Concat(text.NamedScs).ToList();
        var likeliestFirst = All(entry)
            .Where(choice => choice.Part != new Part(Use.Clears, entry.Number))
            .OrderByDescending(quoted.Contains)
            .ThenByDescending(choice => choice.Open == Money.Abs(entry.Amount))
            .ThenBy(IsBeforeTheStatements)
            .ThenByDescending(choice => choice.Sc is { } sc && scs.Contains(sc.Id))
            .ThenBy(choice => choice.IsCommingled)
            .ThenBy(choice => choice.Date is { } date ? Matcher.DaysApart(date, entry.Date) : int.MaxValue);
        return [.. likeliestFirst.Concat(Proposed(standing)).DistinctBy(choice => choice.Part.Target)];
    }

    /// <summary>The parts of the entry's proposal, each with its amount.</summary>
    public List<MatchChoice> Proposed(EntryStanding standing) =>
        [.. (standing.Proposal?.Parts ?? []).Select(part => Describe(standing.Entry, part) with { Part = part })];

    public List<Coordinator> NamedBy(BankEntry entry) => [.. TextOf(entry).NamedScs.Select(id => Scs[id])];

    private static bool Goes(Money amount, bool isCredit) => isCredit ? amount > Money.Zero : amount < Money.Zero;

    private static string AccountName(Book book) => BookTerms.Of(book).AccountName;

    /// <summary>The first statement's opening balance holds those, so they are never matched and stay open.</summary>
    private bool IsBeforeTheStatements(MatchChoice choice) => choice.Part.Use == Use.Booked && choice.Date < book.Start;

    private EntryText TextOf(BankEntry entry) => new(entry, Scs.Values);

    private List<MatchChoice> All(BankEntry entry) => entry.Amount > Money.Zero ? ForCredits : ForDebits;

    private MatchChoice Describe(BankEntry entry, Part part) =>
        All(entry).Find(choice => choice.Part.Target == part.Target)
        ?? new MatchChoice(part, Sentence.Capitalize(EntryStanding.Words(part)), Effect: "");

    private IEnumerable<MatchChoice> LedgerItems(bool isCredit)
    {
        var open = book.Items.Where(item => !item.IsOpening && Goes(book.OpenOn(item), isCredit)).ToList();
        var batches = open.Where(item => item.Batch is not null).GroupBy(item => item.Batch!);
        return [.. open.Select(LedgerItem), .. batches.Select(Batch)];
    }

    private MatchChoice LedgerItem(CashItem item) =>
        new(new(Use.Booked, item.Key), Sentence.Capitalize(item.Key), "In the ledger already")
        {
            Sc = Scs.GetValueOrDefault(item.Sc),
            Date = item.Date,
            Open = Money.Abs(book.OpenOn(item)),
            Topic =
                item.Source.Kind == SourceKind.Payment ? new RunTopic(item.Batch!) : Topic.Of(book.Book, item.Source),
            Names = item.Names,
        };

    private MatchChoice Batch(IGrouping<string, CashItem> payments) =>
        new(new(Use.Booked, payments.Key), $"All payments of {payments.Key}", "In the ledger already")
        {
            Date = payments.First().Date,
            Open = Money.Abs(payments.Sum(book.OpenOn)),
            Names = [payments.Key],
        };

    private MatchChoice Unpaid(OpenInvoice open) =>
        new(new(Use.Invoice, open.Invoice.Number), $"Invoice {open.Invoice.Number}", Receiving(open.Invoice.Book))
        {
            Sc = Scs[open.Invoice.Sc],
            Date = open.Invoice.DueDate,
            Open = open.Open,
            Topic = new InvoiceTopic(open.Invoice.Number),
            Names = [open.Invoice.Number],
            IsCommingled = open.Invoice.Book != book.Book,
        };

    private MatchChoice WrittenOff(WrittenOffInvoice debt) =>
        new(new(Use.Invoice, debt.Invoice), $"Invoice {debt.Invoice}", "Enters a receipt that recovers its write-off")
        {
            Sc = Scs[debt.Sc],
            Open = debt.Standing,
            Topic = new InvoiceTopic(debt.Invoice),
            Names = [debt.Invoice],
        };

    private IEnumerable<MatchChoice> OnAccount(Book owner) =>
        from sc in Scs.Values.OrderBy(sc => sc.Id, StringComparer.Ordinal)
        let payer = owner == book.Book ? sc.Id : $"{owner.Code()}/{sc.Id}"
        select new MatchChoice(new(Use.Sc, payer), "Payment on account", Receiving(owner))
        {
            Sc = sc,
            IsCommingled = owner != book.Book,
        };

    private string Receiving(Book owner) =>
        owner == book.Book
            ? "Enters a new receipt"
            : $"Commingled: it is restricted until sent to the {AccountName(owner)}";

    private IEnumerable<MatchChoice> Transfers(bool isCredit) =>
        from held in db.HeldParts()
        where Goes(held.DueIn(book.Book), isCredit)
        let match = held.Match
        select new MatchChoice(new(Use.Clears, match.Entry), $"Transfer of {match.Entry}", "Clears restricted money")
        {
            Sc = Scs.GetValueOrDefault(match.Sc ?? ""),
            Date = match.Date,
            Open = Money.Abs(held.DueIn(book.Book)),
            Topic = new BankEntryTopic(match.Entry),
            Names = [match.Entry],
        };

    private IEnumerable<MatchChoice> General()
    {
        yield return new(new(Use.Suspense), "Suspense", "Restricts it until it is identified");
        if (book.Items.Any(item => item.Key == CashItem.OpeningKey))
        {
            yield return new(new(Use.Booked, CashItem.OpeningKey), "Opening cash", "It was outstanding at the cutover");
        }
    }
}
