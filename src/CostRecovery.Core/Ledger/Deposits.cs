namespace CostRecovery.Core.Ledger;

/// <summary>Money from an SC, deposited in the book's own account (2.5.23.3.6.2, 2.5.23.3.7.2).</summary>
public sealed record Receipt(string Id, LocalDate Date, Book Book, string Sc, Money Amount) : IJournalled
{
    /// <summary>The invoice that it pays, if it quotes one.</summary>
    public string? Invoice { get; init; }

    /// <summary>No money pays another SC's invoice, or leaves its book.</summary>
    public bool CanPay(Invoice invoice) => invoice.Sc == Sc && invoice.Book == Book;

    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Receipt, Id),
            $"Receipt {Id} from {Sc}",
            SourceDigest: Invoice is null ? "" : new Digest().Add(Invoice).Finish(),
            JournalEntry.Transfer(Amount, Account.Cash, Account.Receivable(Sc))
        );
}

/// <summary>Interest on the book's account. A bank fee is negative interest.</summary>
public sealed record InterestCredit(string Id, LocalDate Date, Book Book, Money Amount) : IJournalled
{
    public JournalEntry ToEntry() =>
        new(
            Book,
            Date,
            new Source(SourceKind.Interest, Id),
            $"Interest {Id}",
            SourceDigest: "",
            JournalEntry.Transfer(Amount, Account.Cash, new Account(AccountKind.Interest))
        );
}
