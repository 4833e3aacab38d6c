using CostRecovery.BackOffice.Banking.Formats;

namespace CostRecovery.BackOffice.Features.Banking;

/// <summary>A statement that has passed <see cref="StatementCheck"/>, and where it stands.</summary>
internal sealed record IncomingStatement(InputFile File, int Line, BankStatement Statement);

/// <param name="Lines">What was new, for each of the books.</param>
/// <param name="Gaps">What those books' statements still leave uncovered.</param>
internal sealed record ImportedStatements(
    IReadOnlyList<Book> Books,
    IReadOnlyList<string> Lines,
    IReadOnlyList<string> Gaps
);

/// <summary>Stores what is new in bank statements, with a sealed copy of each file that brought something.</summary>
internal sealed class StatementImport(Office office, Change change)
{
    public ImportedStatements Store(IReadOnlyList<IncomingStatement> incoming)
    {
        var byBook = incoming.ToLookup(each => each.Statement.Book);
        var books = byBook.Select(group => group.Key).Order().ToList();
        var lines = new List<string>();
        var gaps = new List<string>();
        foreach (var book in books)
        {
            lines.Add(Store(book, [.. byBook[book]]));
            gaps.AddRange(GapsOf(book));
        }

        return new ImportedStatements(books, lines, gaps);
    }

    private string Store(Book book, List<IncomingStatement> incoming)
    {
        var stored = change.Db.StandingStatements(book);
        var vault = new Vault(office, change.Db);
        var statementsBefore = change.Db.Table<BankStatement>().Count(statement => statement.Book == book);
        var entriesBefore = change.Db.BankEntries.Count(entry => entry.Book == book);
        var mask = AccountNumbers.Masking(change.Db, vault);
        var copies = new Dictionary<InputFile, SealedCopy>();
        var newStatements = 0;
        var newEntries = 0;
        foreach (var each in incoming.OrderBy(each => each.Statement.First))
        {
            var masked = each with { Statement = Masked(each.Statement, mask) };
            if (NewPartOf(masked, stored) is not { } admitted)
            {
                continue;
            }

            if (!copies.TryGetValue(each.File, out var copy))
            {
                copy = KeepSealed(each.File, vault);
                copies[each.File] = copy;
            }

            var numbered = Numbered(admitted, statementsBefore + newStatements, entriesBefore + newEntries);
            var statement = numbered with { Sha256 = copy.Sha256, StoredAs = copy.StoredAs };
            change.Add(statement);
            stored.Add(statement);
            newStatements++;
            newEntries += statement.Entries.Count;
        }

        var outcome = Describe(book, incoming, newEntries);
        if (newStatements > 0)
        {
            change.Log("import statement", outcome);
        }

        return outcome + ".";
    }

    /// <summary>A bank's texts may quote a payee's account number.</summary>
    private static BankStatement Masked(BankStatement statement, Func<string, string> mask)
    {
        BankEntry MaskedEntry(BankEntry entry) =>
            entry with
            {
                Reference = mask(entry.Reference),
                Text = mask(entry.Text),
            };

        return statement with
        {
            Entries = [.. statement.Entries.Select(MaskedEntry)],
        };
    }

    /// <summary>Null if all of it is known already.</summary>
    private static BankStatement? NewPartOf(IncomingStatement incoming, List<BankStatement> stored)
    {
        try
        {
            return new BankHistory(stored).Admit(incoming.Statement);
        }
        catch (RefusedException contradiction)
        {
            throw BankFile.Refusal(
                incoming.File.Name,
                incoming.Line,
                $"this statement contradicts another: {contradiction.Message}. "
                    + "If the stored one is wrong, propose to withdraw it"
            );
        }
    }

    private SealedCopy KeepSealed(InputFile file, Vault vault)
    {
        var sha256 = Files.HashOf(file.Content);
        var storedAs = change.AddFile(vault.Seal(file.Content, sha256));
        return new SealedCopy(sha256, storedAs);
    }

    private static BankStatement Numbered(BankStatement statement, int statementsBefore, int entriesBefore)
    {
        var number = Series.Statements(statement.Book).Number(statementsBefore + 1);
        var entrySeries = Series.BankEntries(statement.Book);
        BankEntry NumberedEntry(BankEntry entry, int index) =>
            entry with
            {
                Number = entrySeries.Number(entriesBefore + index + 1),
                Statement = number,
            };

        return statement with
        {
            Number = number,
            Entries = [.. statement.Entries.Select(NumberedEntry)],
        };
    }

    private static string Describe(Book book, List<IncomingStatement> incoming, int newEntries)
    {
        var first = incoming.Min(each => each.Statement.First);
        var last = incoming.Max(each => each.Statement.Last);
        var known = incoming.Sum(each => each.Statement.Entries.Count) - newEntries;
        var noun = newEntries == 1 ? "entry" : "entries";
        return $"{book.Code()}, {first.Iso()} to {last.Iso()}: {newEntries} new {noun}, {known} known already";
    }

    private IEnumerable<string> GapsOf(Book book) =>
        change.Db.StatementGaps(office, book).Select(gap => $"{book.Code()}: {gap}.");

    private sealed record SealedCopy(string Sha256, string StoredAs);
}
