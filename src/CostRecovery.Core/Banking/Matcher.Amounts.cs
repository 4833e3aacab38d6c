namespace CostRecovery.Core.Banking;

/// <summary>An entry that quotes nothing is tried by its amount and date.</summary>
public sealed partial class Matcher
{
    private ProposedMatch? ByAmountAndDate(BankEntry entry)
    {
        var near = items.FindAll(item =>
            !cancelled.Contains(item.Key)
            && DaysApart(item.Date, entry.Date) <= MostDaysApart
            && (!entry.IsInterest || item.Sc.Length == 0)
        );
        return ByCommingledAmount(entry)
            ?? ByItemAmount(entry, near)
            ?? ByInterestCode(entry)
            ?? ByBatchTotal(entry, near)
            ?? ByInvoiceAmount(entry);
    }

    private ProposedMatch? ByCommingledAmount(BankEntry entry)
    {
        var transfer = held.Find(each =>
            each.Match.Kind == MatchKind.Commingled && each.Match.Date <= entry.Date && Clears(entry, each)
        );
        return transfer is null
            ? null
            : TakeTransfer(entry, transfer, $"it is the amount that {transfer.Match.Entry} holds", Certainty.Likely);
    }

    private ProposedMatch? ByItemAmount(BankEntry entry, List<CashItem> near)
    {
        var candidates = near.Where(item => item.Amount == entry.Amount)
            .OrderBy(item => DaysApart(item.Date, entry.Date))
            .ToList();
        if (candidates is not [var nearest, ..])
        {
            return null;
        }

        if (candidates.Exists(item => item.Sc != nearest.Sc))
        {
            return Hint(entry, $"it could be {AnyOf(candidates.Select(item => item.Key))}");
        }

        var certainty = CertaintyOfAmount(entry, nearest.Sc, candidates.Count);
        return IfFromAnotherSc(entry, nearest.Sc, nearest.Key)
            ?? TakeItems(entry, [nearest], "the amount and date fit", certainty);
    }

    private static ProposedMatch? ByInterestCode(BankEntry entry)
    {
        if (!entry.IsInterest)
        {
            return null;
        }

        var part = new Part(Use.Interest, Amount: Money.Abs(entry.Amount));
        var kind = entry.Amount > Money.Zero ? "interest" : "a fee";
        return new ProposedMatch(entry, [part], $"the bank's code says {kind}") { Certainty = Certainty.Sure };
    }

    private ProposedMatch? ByBatchTotal(BankEntry entry, List<CashItem> near)
    {
        var batches = near.Where(item => item.Batch is not null).GroupBy(item => item.Batch);
        var batch = batches.FirstOrDefault(batch => batch.Sum(item => item.Amount) == entry.Amount);
        return batch is null ? null : TakeItems(entry, [.. batch], $"it is the total of {batch.Key}", Certainty.Likely);
    }

    private ProposedMatch? ByInvoiceAmount(BankEntry entry)
    {
        if (entry.Amount <= Money.Zero)
        {
            return null;
        }

        var inAnyBook = invoices
            .Values.Where(open => open.Open == entry.Amount && open.Invoice.Date <= entry.Date)
            .OrderBy(open => open.Invoice.Date)
            .ToList();
        var candidates = inAnyBook.Exists(IsOfThisBook) ? inAnyBook.FindAll(IsOfThisBook) : inAnyBook;
        if (candidates is not [var oldest, ..])
        {
            return null;
        }

        if (candidates.Exists(open => open.Invoice.Sc != oldest.Invoice.Sc || open.Invoice.Book != oldest.Invoice.Book))
        {
            return Hint(entry, $"it could pay {AnyOf(candidates.Select(open => open.Invoice.Number))}");
        }

        var certainty = CertaintyOfAmount(entry, oldest.Invoice.Sc, candidates.Count);
        return IfFromAnotherSc(entry, oldest.Invoice.Sc, oldest.Invoice.Number)
            ?? Deposit(entry, [oldest], $"it is what is open on {oldest.Invoice.Number}").AtMost(certainty);
    }
}
