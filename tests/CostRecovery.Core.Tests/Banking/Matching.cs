using static CostRecovery.Core.Tests.BankRecords;

namespace CostRecovery.Core.Tests;

/// <summary>What the matcher is given, beside the entries of a statement that covers October and November.</summary>
internal sealed record Matching(
    CashItem[]? Items = null,
    OpenInvoice[]? Invoices = null,
    BankMatch[]? Held = null,
    BankMatch[]? Matches = null,
    Coordinator[]? Scs = null
)
{
    /// <summary>Its book is the one that its number names. All of it is open, unless said otherwise.</summary>
    public static OpenInvoice Billed(string number, string sc, decimal total, decimal? open = null, int day = 1)
    {
        var book = number[..2] switch
        {
            "EM" => Book.Emissions,
            "SU" => Book.Startup,
            _ => Book.Market,
        };
        var invoice = new Invoice(
            number,
            book,
            sc,
            Month("2001-07"),
            Oct(day),
            DueDate: Oct(day),
            PreviousBalance: Money.Zero,
            Usd(total)
        );
        return new OpenInvoice(invoice, Usd(open ?? total));
    }

    public static Part Booked(string key, decimal dollars) => new(Use.Booked, key, Usd(dollars));

    public static Part ToInvoice(string number, decimal dollars) => new(Use.Invoice, number, Usd(dollars));

    public static Part OnAccount(string payer, decimal dollars) => new(Use.Sc, payer, Usd(dollars));

    public Dictionary<string, ProposedMatch> ProposeAll(params BankEntry[] entries)
    {
        var bank = History(Statement("S-1", Oct(1), Nov(30), opening: 0, entries));
        return Matcher.Propose(BookOf(bank, Items, Matches), Invoices ?? [], Banking.Held.Among(Held ?? []), Scs ?? []);
    }

    public ProposedMatch Propose(BankEntry entry) => Assert.Single(ProposeAll(entry)).Value;
}
