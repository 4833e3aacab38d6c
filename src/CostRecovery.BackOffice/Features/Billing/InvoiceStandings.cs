namespace CostRecovery.BackOffice.Features.Billing;

/// <summary>Gives invoices their status.</summary>
internal static class InvoiceStandings
{
    public static IEnumerable<InvoiceStanding> InvoiceStandingsOf(this ReportScope scope) =>
        scope.WithStatus(scope.Db.OpenInvoices(scope.Filter));

    public static IEnumerable<InvoiceStanding> WithStatus(this ReportScope scope, IEnumerable<OpenInvoice> invoices)
    {
        var day = scope.Day;
        var disputed = DisputedInvoices(scope.Db, scope.Filter.LastDay);
        return invoices.Select(open => new InvoiceStanding(open, day, disputed.Contains(open.Invoice.Number)));
    }

    private static HashSet<string> DisputedInvoices(BooksContext db, LocalDate day)
    {
        var notes =
            from dispute in db.Disputes
            where dispute.Matter == Matter.Invoice && dispute.Opened <= day
            join note in db.DisputeNotes on dispute.Number equals note.Dispute
            orderby note.Serial
            select new
            {
                dispute.Number,
                dispute.Reference,
                note.Stage,
                note.Recorded,
            };
        var undecided = notes
            .AsEnumerable()
            .GroupBy(note => note.Number, (_, ofOne) => ofOne.Last())
            .Where(last => last.Stage != DisputeStage.Closed || last.Recorded.PacificDate() > day);
        return [.. undecided.Select(last => last.Reference)];
    }
}
