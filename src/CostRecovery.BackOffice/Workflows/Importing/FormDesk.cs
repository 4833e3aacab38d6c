using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Workflows.Importing;

namespace CostRecovery.BackOffice.Forms;

/// <param name="Id">The row's id, or its key's texts. The outcome is empty if the form had been sent before.</param>
public sealed record Entered(string Id, ImportOutcome Outcome)
{
    /// <summary>The pending proposal that the row waits in, if it is not stored yet.</summary>
    public string? Proposal { get; init; }
}

/// <summary>Enters one row of any table. A form is a file of one row, so it meets the same checks.</summary>
public sealed class FormDesk(Office office)
{
    private static readonly Layout Portfolio = Layout.For(Tables.GasPortfolio);

    public Entered Enter(Table table, Submission form, bool isTrial = false) =>
        office.Books.Write(
            form.Sender.Name,
            change => WithProposal(change, table, Enter(change, table, form, isTrial)),
            isTrial
        );

    /// <summary>For programs, which send many at once.</summary>
    public Task<Entered> EnterAsync(Table table, Submission form) =>
        office.Books.WriteSharedAsync(form.Sender.Name, change => Enter(change, table, form, isTrial: false));

    /// <summary>Takes the row that the form shows out of use.</summary>
    public ImportOutcome Withdraw(Table table, Submission form) => office.Books.Write(form.Sender.Name, change =>
        {
            var options = new ImportOptions { Sender = form.Sender, Withdraws = true };
            var row = IncomingSheet.OfForm(table, form, [TextsOf(form, table, change.Db)]);
            var call = new ImportCall(office, change, options, Progress: null);
            return Importer.Load(call, [SheetBatch.WithoutEvidence([row])]);
        });

    /// <summary>A form that is sent twice makes nothing the second time, and still ends on its proposal.</summary>
    private static Entered WithProposal(Change change, Table table, Entered entered)
    {
        if (entered.Outcome is { Files.Count: > 0, HasWaiting: false })
        {
            return entered;
        }

        if (entered.Outcome.Proposals is [var made])
        {
            return entered with { Proposal = made };
        }

        var pending = WaitingRows.PendingIn(change.Db, table.Name).Find(each => each.Row.Key == entered.Id);
        return entered with { Proposal = pending?.Proposal };
    }

    internal Entered Enter(Change change, Table table, Submission form, bool isTrial)
    {
        var outcome = new ImportOutcome([], []);
        var id = form.Once(change, table.Name, () =>
        {
            var texts = TextsOf(form, table, change.Db);
            outcome = Load(change, table, form, texts, isTrial);
            if (form.MustBeNew)
            {
                RequireNothingReplaced(table, outcome);
            }

            if (table.ClaimsOf is { } trust)
            {
                var isOpen = outcome.Claims.Count > 0;
                change.Attach(trust.Book, texts[0], isOpen ? form.Attachments : []);
            }

            var key = texts.Take(table.Key.Count).Where(text => text.Length > 0);
            return string.Join(' ', key);
        });
        return new Entered(id, outcome);
    }

    /// <summary>In the order of the table's columns. A blank id becomes the next of the table's series.</summary>
    private string[] TextsOf(Submission form, Table table, BooksContext db)
    {
        var typed = new TypedValues(form.Texts);
        var ids = new TypedIds(office, db, table);
        var texts = table.Columns.Select(column => ids.Respell(column, typed.Text(column))).ToArray();
        if (texts[0].Length == 0)
        {
            texts[0] = table.NextId(db) ?? "";
        }

        return texts;
    }

    private ImportOutcome Load(Change change, Table table, Submission form, string[] texts, bool isTrial)
    {
        var options = new ImportOptions(DryRun: isTrial, Again: true)
        {
            Layout = Portfolio,
            Sender = form.Sender,
            IsAttended = form.IsAttended,
        };
        var call = new ImportCall(office, change, options, Progress: null);
        var portfolio = SheetBatch.SheetsIn(form.Portfolio.Select(TableFile.Of), options, call.Problems, call.Notes);
        var row = IncomingSheet.OfForm(table, form, [texts]);
        return Importer.Load(call, [SheetBatch.WithoutEvidence([.. portfolio, row])]);
    }

    private static void RequireNothingReplaced(Table table, ImportOutcome outcome)
    {
        if (outcome.Files.Any(file => file.File == TypedValues.Place && file.Changed > 0))
        {
            var column = table.Key[^1].IsOptional ? table.Key[0] : table.Key[^1];
            throw TypedValues.Mistake(column.Name, "already has a row. To change that row, open it from the list");
        }
    }
}
