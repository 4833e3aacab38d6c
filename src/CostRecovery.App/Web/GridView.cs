using CostRecovery.BackOffice.Reporting;

namespace CostRecovery.App.Web;

/// <summary>A table. Given a listing, it shows that page of it, with headings that sort.</summary>
internal sealed record GridView(string Caption, ReportTable Table, Listing? Listing = null)
{
    public static GridView Of<T>(
        string caption,
        IEnumerable<T> rows,
        params (ReportColumn Column, Func<T, Cell> Value)[] columns
    ) => new(caption, ReportTable.Of(caption, rows, columns));

    public static GridView OfDisputes(IEnumerable<Dispute> disputes) =>
        Of(
            "Disputes",
            disputes,
            ("dispute", dispute => Cell.Of(dispute.Number, new DisputeTopic(dispute.Number))),
            ("opened", dispute => dispute.Opened),
            ("amount", dispute => Cell.Of(dispute.Amount, new DisputeTopic(dispute.Number)))
        );

    public static GridView OfProgress(IEnumerable<PaymentProgress> payments) =>
        Of(
            "Where the payments are",
            payments,
            ("payment", payment => payment.Reference),
            ("sc", payment => payment.Sc),
            ("amount", payment => payment.Amount),
            ("stage", payment => payment.Stage.Code()),
            ("detail", payment => payment.Detail)
        );

    public static GridView OfPostings(JournalEntry entry) =>
        Of(
            "Postings",
            entry.Postings,
            ("account", posting => Cell.Of(posting.Account.Name, Topic.Ledger(entry.Book, posting.Account.Name))),
            ("debit", posting => posting.Amount >= Money.Zero ? (Money?)posting.Amount : null),
            ("credit", posting => posting.Amount < Money.Zero ? (Money?)(-posting.Amount) : null)
        );
}
