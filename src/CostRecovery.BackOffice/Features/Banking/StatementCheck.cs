using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.Documents;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>Checks that a file's statements are of our own accounts, in dollars and whole cents.</summary>
internal sealed class StatementCheck(Office office, Letterhead letterhead, InputFile file, ProblemList problems)
{
    private const decimal Largest = 1_000_000_000_000;

    /// <summary>Those that pass, as yet without their numbers. For each of the others a problem is noted.</summary>
    public List<IncomingStatement> Accepted(IEnumerable<ReadStatement> statements)
    {
        var accepted = new List<IncomingStatement>();
        foreach (var read in statements)
        {
            var problemsBefore = problems.Count;
            var books = BooksWithAccount(read.Account);
            CheckHeading(read, books);
            if (problems.Count > problemsBefore)
            {
                continue;
            }

            CheckEntryCurrencies(read);
            var statement = InCents(read, books[0]);
            if (problems.Count == problemsBefore)
            {
                accepted.Add(new IncomingStatement(file, read.Line, statement));
            }
        }

        return accepted;
    }

    /// <summary>Banks pad an account's number with zeros, or space it out.</summary>
    private static string Bare(string account) =>
        string.Concat(account.Where(char.IsLetterOrDigit)).TrimStart('0').ToUpperInvariant();

    private List<Book> BooksWithAccount(string account)
    {
        var matching = letterhead.Remittances.Where(book => Bare(book.Value.AccountNumber) == Bare(account));
        return [.. matching.Select(book => book.Key)];
    }

    private void CheckHeading(ReadStatement read, List<Book> books)
    {
        var account = Spelling.Quote(read.Account);
        Require(
            books.Count > 0,
            read.Line,
            $"account {account} is no book's. "
                + "A book's account is set by Remittance:BOOK:Bank, RoutingNumber and AccountNumber"
        );
        Require(books.Count < 2, read.Line, $"account {account} is set for two books, and each must have its own");
        Require(
            read.Currency == "USD",
            read.Line,
            $"the account is in {Spelling.Quote(read.Currency)}, and the books are in USD"
        );
        Require(
            read.Opening is not null || read.Closing is not null,
            read.Line,
            "the statement has no opening or closing ledger balance (BAI2 codes 010 and 015; camt.053 OPBD and CLBD)"
        );
        Require(
            read.Last <= office.Today.PlusDays(1),
            read.Line,
            $"the statement ends on {read.Last.Iso()}, which is still to come"
        );
    }

    private void CheckEntryCurrencies(ReadStatement read)
    {
        foreach (var entry in read.Entries)
        {
            Require(
                entry.Currency == "USD",
                entry.Line,
                $"the entry is in {Spelling.Quote(entry.Currency)}, and the books are in USD"
            );
        }
    }

    private BankStatement InCents(ReadStatement read, Book book)
    {
        var moved = read.Entries.Sum(entry => entry.Amount);
        var opening = read.Opening ?? read.Closing!.Value - moved;
        var entries = read.Entries.Where(entry => entry.Amount != 0);
        return new BankStatement(
            Number: "",
            book,
            read.Since,
            read.First,
            read.Last,
            Opening: InCents(opening, read.Line),
            Closing: InCents(opening + moved, read.Line),
            Path.GetFileName(file.Name),
            Sha256: "",
            StoredAs: ""
        )
        {
            Entries = [.. entries.Select(entry => InCents(entry, book))],
        };
    }

    private BankEntry InCents(ReadEntry entry, Book book) =>
        new(
            Number: "",
            book,
            Statement: "",
            entry.Date,
            InCents(entry.Amount, entry.Line),
            entry.Reference,
            entry.Text,
            entry.IsInterest
        );

    /// <summary>After a problem the amount is a placeholder, and its statement is thrown away.</summary>
    private Money InCents(decimal amount, int line)
    {
        var fits = Math.Abs(amount) < Largest && decimal.Round(amount, 2) == amount;
        Require(fits, line, $"{amount} is too large, or has a fraction of a cent");
        return fits ? new Money((long)(amount * 100)) : default;
    }

    private void Require(bool holds, int line, string cause)
    {
        if (!holds)
        {
            problems.Add(BankFile.Flaw(file.Name, line, cause));
        }
    }
}
