using CostRecovery.App.Web;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Workflows.Accounts;

namespace CostRecovery.App.Pages.Records;

/// <summary>What has paid an invoice, how to pay the rest, and what has changed.</summary>
internal sealed record InvoiceAccountView(InvoiceAccount Account, string OfficeName)
{
    public InvoiceStanding Standing => Account.Standing;

    public Invoice Invoice => Standing.Invoice;

    public Money Paid => Account.Applied.Sum(money => money.Amount);

    public string? Lateness =>
        Standing.DaysOverdue > 0 ? $"{Sentence.Count(Standing.DaysOverdue, "day")} overdue" : null;

    public GridView Payments =>
        GridView.Of(
            "Payments applied",
            Account.Applied,
            ("date", money => money.Credit.Date),
            ("payment", money => Cell.Of(money.Credit.Description, Topic.Of(Invoice.Book, money.Credit.Source))),
            ("why", money => Sentence.Capitalize(money.Why)),
            ("applied", money => money.Amount)
        );

    public IEnumerable<(string Name, string Value)> HowToPay =>
        Account.PayTo is { } bank
            ?
            [
                ("Amount", Standing.Open.Dollars()),
                ("Account name", $"{OfficeName}, {BookTerms.Of(Invoice.Book).AccountName}"),
                ("Bank", bank.Bank),
                ("Routing number", bank.RoutingNumber),
                ("Account number", bank.AccountNumber),
                ("Reference", Invoice.Number),
            ]
            : [];

    public static GridView InvoicesPaidBy(IEnumerable<AppliedMoney> receipt) =>
        GridView.Of(
            "Invoices that it pays",
            receipt,
            ("invoice", money => Cell.Of(money.Invoice, new InvoiceTopic(money.Invoice))),
            ("why", money => Sentence.Capitalize(money.Why)),
            ("applied", money => money.Amount)
        );

    public static string Summary(InvoiceComparison comparison) =>
        comparison.Difference switch
        {
            { Cents: > 0 } more => $"{more.Dollars()} more than",
            { Cents: < 0 } less => $"{(-less).Dollars()} less than",
            _ => "The same as",
        };

    public static string Shown(decimal? figure) => ((Cell)figure).Shown;
}
