using CostRecovery.App.Web;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Overview;

namespace CostRecovery.App.Pages;

/// <summary>What a generator owes and is owed: in all, and in each trust and the market.</summary>
internal sealed class OverviewBalances(OverviewDetails details, Actor reader)
{
    private IEnumerable<Book> Books =>
        reader.SeesWholeScs ? Enum.GetValues<Book>() : Trust.Both.Select(trust => trust.Book);

    public IReadOnlyList<Figure> Totals
    {
        get
        {
            var undecided = details.Claims.Count(claim => !claim.Judgement.IsFinal);
            Figure[] owed =
            [
                new("Owed to you", Books.Sum(OwedToYou).Dollars(), Note: "verified or advised, and not yet paid"),
                new("Being checked", Books.Sum(BeingChecked).Dollars(), Note: Sentence.Count(undecided, "claim")),
            ];
            return reader.SeesWholeScs ? [.. owed, YouOweInAll()] : owed;
        }
    }

    public GridView ByAccount
    {
        get
        {
            (ReportColumn, Func<Book, Cell>)[] owed =
            [
                ("trust_or_market", book => BookTerms.Of(book).AccountName),
                ("owed_to_you", book =>
                    Linked(OwedToYou(book), book, book == Book.Market ? "invoices" : "claims-outstanding")
                ),
                ("being_checked", book => Linked(BeingChecked(book), book, "queue")),
                ("paid_to_you", book => Linked(PaidToYou(book), book, "payments")),
            ];
            (ReportColumn, Func<Book, Cell>)[] owing =
            [
                ("you_owe", book => Linked(YouOwe(book), book, "invoices")),
                ("your_credit", book => AccountsIn(book).Sum(account => account.Credit)),
            ];
            return GridView.Of("By account", Books, reader.SeesWholeScs ? [.. owed, .. owing] : owed);
        }
    }

    private static Cell Linked(Money amount, Book book, string report) =>
        amount == Money.Zero ? amount : Cell.Of(amount, new ReportTopic(report, new Filter { Book = book }));

    private Figure YouOweInAll()
    {
        var open = details.Accounts.SelectMany(account => account.Invoices).ToList();
        var overdue = open.Where(each => each.Invoice.DueDate < details.Today).Sum(each => each.Open);
        var note = overdue > Money.Zero ? $"{overdue.Dollars()} of it is overdue" : "nothing is overdue";
        return new Figure("You owe", Books.Sum(YouOwe).Dollars(), Note: note);
    }

    private IEnumerable<ClaimStanding> ClaimsIn(Book book) => details.Claims.Where(each => each.Judgement.Book == book);

    private IEnumerable<AdviceStanding> AdvicesIn(Book book) => book == Book.Market ? details.Advices : [];

    private IEnumerable<ScAccount> AccountsIn(Book book) => details.Accounts.Where(account => account.Book == book);

    private Money OwedToYou(Book book) =>
        ClaimsIn(book).Where(claim => claim.Judgement.IsFinal).Sum(claim => claim.Outstanding)
        + AdvicesIn(book).Sum(advice => advice.Outstanding);

    private Money BeingChecked(Book book) =>
        ClaimsIn(book).Where(claim => !claim.Judgement.IsFinal).Sum(claim => claim.Outstanding);

    private Money PaidToYou(Book book) =>
        ClaimsIn(book).Sum(claim => claim.Paid) + AdvicesIn(book).Sum(advice => advice.Paid);

    private Money YouOwe(Book book) => AccountsIn(book).Sum(account => account.Owed);
}
