namespace CostRecovery.BackOffice.Features.Payments;

/// <summary>What each run paid on a claim or a market advice, and why.</summary>
internal static class PaymentHistory
{
    /// <summary>Every run that listed the debt, and then every return.</summary>
    public static List<(string Title, Workings Workings)> Of(BooksContext db, Book book, string debt) =>
        Titled([.. Runs(db, book, debt), .. Returns(db, book, debt)]);

    public static List<(string Title, Workings Workings)> RunsOn(BooksContext db, Judgement claim, LocalDate date) =>
        Titled(Runs(db, claim.Book, claim.Claim).Where(run => run.Date == date));

    /// <summary>An advice's set-offs, runs and returns, by date. An invoice has none.</summary>
    public static List<(string Title, Workings Workings)> Of(BooksContext db, Invoice advice)
    {
        if (!advice.IsAdvice)
        {
            return [];
        }

        List<PaymentEvent> events =
        [
            .. SetOffs(db, advice),
            .. Runs(db, advice.Book, advice.Number),
            .. Returns(db, advice.Book, advice.Number),
        ];
        return Titled(events.OrderBy(each => each.Date));
    }

    /// <summary>A return's table is left out, since its payment can cover a rival owner's claims too.</summary>
    public static IEnumerable<PaymentEvent> Returns(BooksContext db, Book book, string debt)
    {
        var corrections = db.Mends(book).Of(Mended.Claim, debt);
        foreach (
            var entry in corrections.Where(each => each.Kind is MendKind.ReturnPayment or MendKind.ReturnEarlierPayment)
        )
        {
            var amount = entry.Lines.Single(line => line.Item == debt).Cash;
            var step = entry.Workings.Steps[^1] with
            {
                Formula = $"this one's part of {entry.Subject}: {entry.Reason}",
                Result = $"{amount}",
                Table = null,
            };
            var title = $"{entry.Number} on {entry.Date.Iso()}: {amount} of {entry.Subject} returned";
            yield return new PaymentEvent(entry.Date, title, new Workings([step]));
        }
    }

    private static IEnumerable<PaymentEvent> Runs(BooksContext db, Book book, string debt)
    {
        var listings =
            from line in db.RunLines
            join run in db.PaymentRuns on line.Run equals run.Number
            where run.Book == book && line.Claim == debt
            orderby run.Number
            select new
            {
                Run = run,
                Line = line,
                Decision = db.RunDecisions.FirstOrDefault(decision => decision.Run == run.Number),
            };
        foreach (var listing in listings.ToList())
        {
            var date = listing.Decision?.Date ?? listing.Run.Date;
            var title =
                $"{listing.Run.Number} on {date.Iso()} ({listing.Run.StatusAfter(listing.Decision)}): "
                + $"{listing.Line.Amount} of {listing.Line.Outstanding} outstanding";
            var workings = new Workings([.. listing.Run.Workings.Steps, .. listing.Line.Workings.Steps]);
            yield return new PaymentEvent(date, title, workings);
        }
    }

    private static IEnumerable<PaymentEvent> SetOffs(BooksContext db, Invoice advice)
    {
        foreach (var setOff in db.SetOffs.Where(setOff => setOff.Advice == advice.Number).ToList())
        {
            var title = $"{setOff.Run} on {setOff.Date.Iso()}: {setOff.Amount} set off";
            yield return new PaymentEvent(setOff.Date, title, setOff.Workings);
        }
    }

    private static List<(string Title, Workings Workings)> Titled(IEnumerable<PaymentEvent> events) =>
        [.. events.Select(each => (each.Title, each.Workings))];
}

internal sealed record PaymentEvent(LocalDate Date, string Title, Workings Workings);
