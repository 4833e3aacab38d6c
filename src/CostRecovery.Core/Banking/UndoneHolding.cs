namespace CostRecovery.Core.Banking;

/// <summary>
/// A match with postings of its own that was undone. The two are posted on different days only if a month was closed
/// for one of them. Once that month is reopened, its ledger has one without the other.
/// </summary>
public sealed record UndoneHolding(BankMatch Match, LocalDate Posted, LocalDate UndoneOn)
{
    /// <summary>What the two leave in the ledger's cash at the end of a day.</summary>
    public Money InLedgerOn(LocalDate day)
    {
        var held = Posted <= day ? Match.Amount : Money.Zero;
        var undone = UndoneOn <= day ? Match.Amount : Money.Zero;
        return held - undone;
    }

    internal OpenItem ToOpenItem(LocalDate day)
    {
        var detail = $"held as of {Posted.Iso()}, and no longer as of {UndoneOn.Iso()}";
        return new OpenItem(Match.Entry, Match.Date, InLedgerOn(day), detail, Source: null);
    }
}
