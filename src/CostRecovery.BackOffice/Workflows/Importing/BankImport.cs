using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Corrections;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Banking;

/// <param name="Open">The unmatched entries of the books that the files were for.</param>
public sealed record BankImportOutcome(
    IReadOnlyList<string> Lines,
    IReadOnlyList<string> Notes,
    IReadOnlyList<EntryStanding> Open
);

/// <summary>Takes in what the bank sends: statements, and NACHA returns. All of a call is stored, or none.</summary>
public sealed class BankImport(Office office)
{
    private const decimal Largest = 1_000_000_000_000;

    public BankImportOutcome Import(IReadOnlyList<InputFile> files, string user, bool isTrial = false)
    {
        var read = files.Select(file => (File: file, Content: BankFile.Read(file))).ToList();
        return office.Books.Write(
            user,
            change =>
            {
                var (problems, lines, notes) = (new ProblemList(), new List<string>(), new List<string>());
                read.SelectMany(each => each.Content.Flaws).ToList().ForEach(problems.Add);
                var statements = read.Where(each => each.Content.Returns is null)
                    .SelectMany(each =>
                        each.Content.Statements.Select(statement =>
                            (each.File, statement.Line, Statement: InDollars(each.File, statement, problems))
                        )
                    )
                    .ToList();
                problems.ThrowIfAny();
                var books = statements.Select(each => each.Statement!.Book).Distinct().Order().ToList();
                foreach (var book in books)
                {
                    lines.Add(
                        Store(
                            change,
                            book,
                            [
                                .. statements
                                    .Where(each => each.Statement!.Book == book)
                                    .Select(each => (each.File, each.Line, each.Statement!)),
                            ]
                        )
                    );
                    notes.AddRange(
                        new BankHistory(change.Db.StandingStatements(book))
                            .Gaps(office.CalendarIn(change.Db))
                            .Select(gap => $"{book.Code()}: {gap}.")
                    );
                }

                foreach (var (file, content) in read.Where(each => each.Content.Returns is not null))
                {
                    lines.AddRange(AchReturns.Propose(office, change, file.Name, content.Returns!));
                }

                return new BankImportOutcome(
                    lines,
                    notes,
                    [.. books.SelectMany(book => change.Db.EntryStandings(book)).Where(entry => entry.IsOpen)]
                );
            },
            isTrial
        );
    }

    /// <summary>Banks pad an account's number with zeros, or space it out.</summary>
    private static string Bare(string account) =>
        string.Concat(account.Where(char.IsLetterOrDigit)).TrimStart('0').ToUpperInvariant();

    private string Store(Change change, Book book, List<(InputFile File, int Line, BankStatement Statement)> incoming)
    {
        var (stored, vault, kept) = (
            change.Db.StandingStatements(book),
            new Vault(office, change.Db),
            new Dictionary<InputFile, (string Sha256, string StoredAs)>()
        );
        var (statementsBefore, entriesBefore) = (
            change.Db.Table<BankStatement>().Count(statement => statement.Book == book),
            change.Db.BankEntries.Count(entry => entry.Book == book)
        );
        var (statements, entries, masked) = (statementsBefore, entriesBefore, AccountNumbers.Masking(change.Db, vault));
        foreach (var (file, line, statement) in incoming.OrderBy(each => each.Statement.First))
        {
            BankStatement? admitted;
            try
            {
                admitted = new BankHistory(stored).Admit(
                    statement with
                    {
                        Entries =
                        [
                            .. statement.Entries.Select(entry =>
                                entry with
                                {
                                    Reference = masked(entry.Reference),
                                    Text = masked(entry.Text),
                                }
                            ),
                        ],
                    }
                );
            }
            catch (RefusedException contradiction)
            {
                throw BankFile.Refusal(
                    file.Name,
                    line,
                    $"this statement contradicts another: {contradiction.Message}. If the stored one is wrong, propose to withdraw it"
                );
            }

            if (admitted is not null)
            {
                if (!kept.TryGetValue(file, out var copy))
                {
                    var sha256 = Files.HashOf(file.Content);
                    kept[file] = copy = (sha256, change.AddFile(vault.Seal(file.Content, sha256)));
                }

                var number = Series.Statements(book).Number(++statements);
                stored.Add(
                    admitted with
                    {
                        Number = number,
                        Sha256 = copy.Sha256,
                        StoredAs = copy.StoredAs,
                        Entries =
                        [
                            .. admitted.Entries.Select(entry =>
                                entry with
                                {
                                    Number = Series.BankEntries(book).Number(++entries),
                                    Statement = number,
                                }
                            ),
                        ],
                    }
                );
                change.Add(stored[^1]);
            }
        }

        var (fresh, all) = (entries - entriesBefore, incoming.Sum(each => each.Statement.Entries.Count));
        var outcome =
            $"{book.Code()}, {incoming.Min(each => each.Statement.First).Iso()} to {incoming.Max(each => each.Statement.Last).Iso()}: {fresh} new {(fresh == 1 ? "entry" : "entries")}, {all - fresh} known already";
        if (statements > statementsBefore)
        {
            change.Log("import statement", outcome);
        }

        return outcome + ".";
    }

    /// <summary>Null, with problems noted, unless it is a statement of one of our accounts in whole cents.</summary>
    private BankStatement? InDollars(InputFile file, ReadStatement read, ProblemList problems)
    {
        var before = problems.Count;
        void Require(bool holds, int line, string cause)
        {
            if (!holds)
            {
                problems.Add(BankFile.Flaw(file.Name, line, cause));
            }
        }

        Money Cents(decimal amount, int line)
        {
            Require(
                Math.Abs(amount) < Largest && decimal.Round(amount, 2) == amount,
                line,
                $"{amount} is too large, or has a fraction of a cent"
            );
            return problems.Count > before ? default : new Money((long)(amount * 100));
        }

        var books = office
            .Letterhead.Remittances.Where(book => Bare(book.Value.AccountNumber) == Bare(read.Account))
            .Select(book => book.Key)
            .ToList();
        Require(
            books.Count > 0,
            read.Line,
            $"account {Spelling.Quote(read.Account)} is no book's. A book's account is set by Remittance:BOOK:Bank, RoutingNumber and AccountNumber"
        );
        Require(
            books.Count < 2,
            read.Line,
            $"account {Spelling.Quote(read.Account)} is set for two books, and each must have its own"
        );
        Require(
            read.Currency == "USD",
            read.Line,
            $"the account is in {Spelling.Quote(read.Currency)}, and the books are in USD"
        );
        Require(
            (read.Opening ?? read.Closing) is not null,
            read.Line,
            "the statement has no opening or closing ledger balance (BAI2 codes 010 and 015; camt.053 OPBD and CLBD)"
        );
        Require(
            read.Last <= office.Today.PlusDays(1),
            read.Line,
            $"the statement ends on {read.Last.Iso()}, which is still to come"
        );
        if (problems.Count > before)
        {
            return null;
        }

        read.Entries.ToList()
            .ForEach(entry =>
                Require(
                    entry.Currency == "USD",
                    entry.Line,
                    $"the entry is in {Spelling.Quote(entry.Currency)}, and the books are in USD"
                )
            );
        var moved = read.Entries.Sum(entry => entry.Amount);
        var opening = read.Opening ?? read.Closing!.Value - moved;
        return new BankStatement(
            "",
            books[0],
            read.Since,
            read.First,
            read.Last,
            Cents(opening, read.Line),
            Cents(opening + moved, read.Line),
            Path.GetFileName(file.Name),
            "",
            ""
        )
        {
            Entries =
            [
                .. read
                    .Entries.Where(entry => entry.Amount != 0)
                    .Select(entry => new BankEntry(
                        "",
                        books[0],
                        "",
                        entry.Date,
                        Cents(entry.Amount, entry.Line),
                        entry.Reference,
                        entry.Text,
                        entry.IsInterest
                    )),
            ],
        };
    }
}
