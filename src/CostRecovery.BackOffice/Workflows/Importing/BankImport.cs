using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Corrections;

namespace CostRecovery.BackOffice.Banking;

/// <param name="Open">The unmatched entries of the books that the files were for.</param>
public sealed record BankImportOutcome(
    IReadOnlyList<string> Lines,
    IReadOnlyList<string> Notes,
    IReadOnlyList<EntryStanding> Open
);

/// <summary>Imports what the bank sends: statements, and NACHA returns. All of a call is stored, or none.</summary>
public sealed class BankImport(Office office)
{
    public BankImportOutcome Import(IReadOnlyList<InputFile> files, string user, bool isTrial = false)
    {
        var read = files.Select(file => new ReadFile(file, BankFile.Read(file))).ToList();
        return office.Books.Write(user, change => Store(change, read), isTrial);
    }

    private BankImportOutcome Store(Change change, List<ReadFile> files)
    {
        var statements = new StatementImport(office, change).Store(CheckedStatements(change.Db, files));

        var lines = statements.Lines.ToList();
        foreach (var (file, content) in files)
        {
            if (content.Returns is { } returns)
            {
                lines.AddRange(AchReturns.Propose(office, change, file.Name, returns));
            }
        }

        var entries = statements.Books.SelectMany(book => change.Db.EntryStandings(book));
        return new BankImportOutcome(lines, statements.Gaps, [.. entries.Where(entry => entry.IsOpen)]);
    }

    /// <summary>Refuses the call with the problems of all its files, those of returns too.</summary>
    private List<IncomingStatement> CheckedStatements(BooksContext db, List<ReadFile> files)
    {
        var problems = new ProblemList();
        problems.AddRange(files.SelectMany(each => each.Content.Flaws));

        var letterhead = office.LetterheadIn(db);
        var statements = new List<IncomingStatement>();
        foreach (var (file, content) in files.Where(each => each.Content.Returns is null))
        {
            statements.AddRange(new StatementCheck(office, letterhead, file, problems).Accepted(content.Statements));
        }

        problems.ThrowIfAny();
        return statements;
    }

    private sealed record ReadFile(InputFile File, BankFile Content);
}
