namespace CostRecovery.BackOffice.Shared.Context;

/// <summary>Records that were taken back. Their dates may be wrong, so they say nothing of the books' own.</summary>
internal static class CancelledRecords
{
    /// <summary>The last three bear the date of the record that they are about, or that of a day worked.</summary>
    private static readonly SourceKind[] NotDating =
    [
        SourceKind.Payee,
        SourceKind.PaymentFile,
        SourceKind.Controls,
        SourceKind.Proposal,
        SourceKind.Assignment,
        SourceKind.Recovery,
        SourceKind.Mend,
    ];

    /// <summary>The ids of the records of one kind that a correcting entry is about.</summary>
    public static IQueryable<string> CorrectedItems(this BooksContext db, Mended about) =>
        db.Table<MendLine>().Where(line => line.About == about).Select(line => line.Item);

    /// <summary>The latest date up to a day that a standing record bears.</summary>
    public static LocalDate? LastStandingDate(this BooksContext db, LocalDate today)
    {
        var latestFirst = Dating(db).Where(entry => entry.Date <= today).OrderByDescending(entry => entry.Date);
        return FirstStanding(db, latestFirst)?.Date;
    }

    public static LocalDate? FirstStandingDate(this BooksContext db, Book book)
    {
        var earliestFirst = Dating(db).Where(entry => entry.Book == book).OrderBy(entry => entry.Date);
        return FirstStanding(db, earliestFirst)?.Date;
    }

    private static IQueryable<EntryRow> Dating(BooksContext db) =>
        db.Entries.Where(entry => !NotDating.Contains(entry.SourceKind));

    private static EntryRow? FirstStanding(BooksContext db, IQueryable<EntryRow> inOrder)
    {
        var takenBack = Corrected(db).Concat(OpposedAdjustments(db)).ToHashSet();
        var candidates = inOrder.Take(takenBack.Count + 1).ToList();
        return candidates.Find(entry => !takenBack.Contains((entry.Book, new(entry.SourceKind, entry.SourceId))));
    }

    /// <summary>A claim is taken back by amending it to nothing.</summary>
    private static IEnumerable<(Book Book, Source Source)> Corrected(BooksContext db)
    {
        var lines =
            from line in db.Table<MendLine>()
            join proposal in db.ProposedMends on line.Mend equals proposal.Number
            where line.About != Mended.Claim || proposal.Amount == Money.Zero
            select new
            {
                proposal.Book,
                line.About,
                line.Item,
            };
        foreach (var line in lines.ToList())
        {
            if (SourceKindOf(line.About) is { } kind)
            {
                yield return (line.Book, new Source(kind, line.Item));
            }
        }
    }

    private static SourceKind? SourceKindOf(Mended about) =>
        about switch
        {
            Mended.Receipt => SourceKind.Receipt,
            Mended.Interest => SourceKind.Interest,
            Mended.Claim => SourceKind.Claim,
            Mended.Adjustment => SourceKind.Adjustment,
            Mended.RefundOrder => SourceKind.Refund,
            _ => null,
        };

    private static IEnumerable<(Book Book, Source Source)> OpposedAdjustments(BooksContext db)
    {
        var adjustments = db.Adjustments.ToList();
        var amounts = adjustments.Select(each => (each.Book, each.Sc, each.Amount)).ToHashSet();
        return adjustments
            .Where(each => amounts.Contains((each.Book, each.Sc, -each.Amount)))
            .Select(each => (each.Book, new Source(SourceKind.Adjustment, each.Id)));
    }
}
