namespace CostRecovery.Core.Banking;

/// <summary>An amount that fits is not enough to credit one SC with money that the bank says another sent.</summary>
public sealed partial class Matcher
{
    /// <summary>Null unless the deposit names another SC, and not this one.</summary>
    /// <param name="fitting">The invoice or receipt that has its amount.</param>
    private ProposedMatch? IfFromAnotherSc(BankEntry entry, string sc, string fitting)
    {
        var text = new EntryText(entry, coordinators);
        return entry.Amount > Money.Zero && text.NamesAnotherThan(sc)
            ? Hint(entry, $"it has the amount of {sc}'s {fitting}, but the bank names {AnyOf(text.NamedScs)}")
            : null;
    }

    /// <summary>A payer can mistype a reference, so it is doubted where the bank names another SC.</summary>
    private Certainty CertaintyOfQuote(BankEntry entry, IEnumerable<string> scs)
    {
        var text = new EntryText(entry, coordinators);
        return scs.All(text.NamesAnotherThan) ? Certainty.Doubtful : Certainty.Sure;
    }

    /// <summary>An amount is sure only where nothing else has it, and the bank names whose it is.</summary>
    private Certainty CertaintyOfAmount(BankEntry entry, string sc, int candidates)
    {
        var text = new EntryText(entry, coordinators);
        if (text.NamesAnotherThan(sc))
        {
            return Certainty.Doubtful;
        }

        return candidates == 1 && text.NamedScs.Contains(sc) ? Certainty.Sure : Certainty.Likely;
    }
}
