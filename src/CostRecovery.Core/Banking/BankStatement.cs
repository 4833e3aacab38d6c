namespace CostRecovery.Core.Banking;

/// <summary>A bank's account of whole days, with the entries that no earlier statement had brought.</summary>
/// <param name="Opening">The balance at the start of <paramref name="First"/>.</param>
/// <param name="Since">
/// The earliest day that it may also cover. Banks date an opening balance on the first day, or on the day before.
/// </param>
/// <param name="StoredAs">
/// The hash of the file as it is kept, which is encrypted because it can hold payees' account numbers.
/// </param>
public sealed record BankStatement(
    string Number,
    Book Book,
    LocalDate Since,
    LocalDate First,
    LocalDate Last,
    Money Opening,
    Money Closing,
    string FileName,
    string Sha256,
    string StoredAs
) : IJournalled
{
    public IReadOnlyList<BankEntry> Entries { get; init; } = [];

    public JournalEntry ToEntry() =>
        new(
            Book,
            Last,
            new Source(SourceKind.Statement, Number),
            $"Bank statement {Number}, {First.Iso()} to {Last.Iso()}",
            new Digest()
                .Add(Since)
                .Add(First)
                .Add(Opening)
                .Add(Closing)
                .Add(FileName)
                .Add(Sha256)
                .Add(StoredAs)
                .AddEach(Entries, (digest, entry) =>
                    digest
                        .Add(entry.Number)
                        .Add(entry.Book.Code())
                        .Add(entry.Date)
                        .Add(entry.Amount)
                        .Add(entry.Reference)
                        .Add(entry.Text)
                        .Add(entry.IsInterest ? 1 : 0)
                )
                .Finish(),
            []
        );
}

/// <summary>One movement on the account. A credit is positive.</summary>
/// <param name="IsInterest">The bank's code says interest, or a fee.</param>
public sealed record BankEntry(
    string Number,
    Book Book,
    string Statement,
    LocalDate Date,
    Money Amount,
    string Reference,
    string Text,
    bool IsInterest
);
