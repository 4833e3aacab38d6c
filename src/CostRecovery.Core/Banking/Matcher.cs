namespace CostRecovery.Core.Banking;

/// <summary>
/// Proposes what each open bank entry is: first by reference, then by amount and date. Where two answers are equally
/// good, it gives none.
/// </summary>
public sealed partial class Matcher
{
    public const int MostDaysApart = 7;

    /// <summary>
    /// The most that one person may say the bank took out of a deposit. More would be a write-off by another name.
    /// </summary>
    public static readonly Money LargestFee = new(10_000);

    private const int MostCandidatesNamed = 4;

    private readonly CashBook book;
    private readonly IReadOnlyList<Coordinator> coordinators;

    // Each has the amount that is still open on it. A proposal takes what it uses out of the first three.
    private readonly List<CashItem> items;
    private readonly Dictionary<string, OpenInvoice> invoices;
    private readonly List<Held> held;
    private readonly List<BankEntry> entries;
    private readonly List<BankEntry> reversals;

    // The keys of items that are not expected at the bank.
    private readonly HashSet<string> cancelled;

    private Matcher(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held,
        IReadOnlyList<Coordinator> coordinators
    )
    {
        this.book = book;
        this.coordinators = coordinators;
        items = book
            .Items.Where(item => !item.IsOpening)
            .Select(item => item with { Amount = book.OpenOn(item) })
            .Where(item => item.Amount != Money.Zero)
            .ToList();
        this.invoices = invoices.Where(open => open.Invoice.IsOwedBySc).ToDictionary(open => open.Invoice.Number);
        this.held = [.. held.Where(each => each.IsOpen)];
        entries = [.. book.Unmatched.Select(entry => entry with { Amount = book.OpenOn(entry) })];
        reversals = entries.FindAll(entry => entry.IsReversal);

        // A mistake and its reversal never reach the bank, unless it shows the reversal too.
        var reversalsNotShown = items.Where(item => item.Reverses is not null && !BankShows(item.Amount));
        cancelled = [.. reversalsNotShown.Select(item => item.Reverses!)];
    }

    /// <summary>A copy to try proposals on, which takes nothing from the original.</summary>
    private Matcher(Matcher original)
    {
        book = original.book;
        coordinators = original.coordinators;
        items = [.. original.items];
        invoices = new(original.invoices);
        held = [.. original.held];
        entries = original.entries;
        reversals = original.reversals;
        cancelled = original.cancelled;
    }

    /// <param name="invoices">Those of all books, since money can reach the wrong one.</param>
    public static Dictionary<string, ProposedMatch> Propose(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held
    ) => Propose(book, invoices, held, coordinators: []);

    /// <param name="coordinators">Their names tell whose money a deposit is not.</param>
    public static Dictionary<string, ProposedMatch> Propose(
        CashBook book,
        IEnumerable<OpenInvoice> invoices,
        IEnumerable<Held> held,
        IReadOnlyList<Coordinator> coordinators
    )
    {
        var matcher = new Matcher(book, invoices, held, coordinators);
        var proposals = new Dictionary<string, ProposedMatch>();
        matcher.AddProposals(proposals, entry => entry.IsReversal ? matcher.AsReversal(entry) : null);
        matcher.AddProposals(proposals, matcher.AsReversedDeposit);
        matcher.AddProposals(proposals, entry => IsBatchDeposit(entry) ? null : matcher.ByReference(entry));
        matcher.AddProposals(proposals, matcher.ByBatchDetails);
        matcher.AddProposals(proposals, matcher.ByAmountAndDate);
        return proposals;
    }

    public static int DaysApart(LocalDate a, LocalDate b) => Math.Abs(Period.DaysBetween(a, b));

    private void AddProposals(Dictionary<string, ProposedMatch> proposals, Func<BankEntry, ProposedMatch?> propose)
    {
        foreach (var entry in entries.Where(entry => !proposals.ContainsKey(entry.Number)))
        {
            if (propose(entry) is { } proposal)
            {
                proposals[entry.Number] = proposal;
            }
        }
    }

    private bool IsOfThisBook(OpenInvoice open) => open.Invoice.Book == book.Book;

    private bool Clears(BankEntry entry, Held transfer) => transfer.DueIn(book.Book) == entry.Amount;

    private ProposedMatch TakeTransfer(BankEntry entry, Held transfer, string why, Certainty certainty)
    {
        held.Remove(transfer);
        var part = new Part(Use.Clears, transfer.Match.Entry, Money.Abs(entry.Amount));
        return new ProposedMatch(entry, [part], why) { Certainty = certainty };
    }

    private ProposedMatch TakeItems(BankEntry entry, List<CashItem> booked, string why, Certainty certainty)
    {
        items.RemoveAll(booked.Contains);
        var parts = booked.ConvertAll(item => new Part(Use.Booked, item.Key, Money.Abs(item.Amount)));
        return new ProposedMatch(entry, parts, why) { Certainty = certainty };
    }

    private static ProposedMatch Hint(BankEntry entry, string why) => new(entry, Parts: [], why);

    private static string AnyOf(IEnumerable<string> names) => string.Join(" or ", names.Take(MostCandidatesNamed));
}
