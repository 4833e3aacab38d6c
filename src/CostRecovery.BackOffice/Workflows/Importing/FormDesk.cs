using CostRecovery.BackOffice.Features.Claims;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Forms;

/// <param name="Id">The row's id, or its key's texts. The outcome is empty if the form had been sent before.</param>
public sealed record Entered(string Id, ImportOutcome Outcome);

/// <summary>Enters one row of any table. A form is a file of one row, so it meets the same checks.</summary>
public sealed class FormDesk(Office office)
{
    private static readonly Layout Portfolio = Layout.For(Tables.GasPortfolio);

    public Entered Enter(Table table, Submission form, bool isTrial = false) =>
        office.Books.Write(form.Sender.Name, change => Enter(change, table, form), isTrial);

    /// <summary>For programs, which send many at once.</summary>
    public Task<Entered> EnterAsync(Table table, Submission form) =>
        office.Books.WriteSharedAsync(form.Sender.Name, change => Enter(change, table, form));

    private Entered Enter(Change change, Table table, Submission form)
    {
        var outcome = new ImportOutcome([], []);
        var id = form.Once(change, table.Name, () =>
        {
            var typed = new TypedValues(form.Texts);
            var texts = table.Columns.Select(typed.Text).ToArray();
            texts[0] = texts[0].Length == 0 ? table.NextId(change.Db) ?? "" : texts[0];

            var call = new ImportCall(
                office,
                change,
                new ImportOptions(Again: true)
                {
                    Layout = Portfolio,
                    Sender = form.Sender,
                    IsAttended = form.IsAttended,
                },
                null
            );
            var batch = new InputBatch([.. form.Portfolio.Select(TableFile.Of)], _ => []);
            var sheet = new Sheet(
                TypedValues.Place,
                0,
                [.. table.Columns.Select(column => column.Name)],
                [new SheetRow(1, texts)]
            );
            outcome = Importer.Load(
                call,
                [
                    (
                        batch,
                        [
                            .. Importer.Open(batch, call.Options, call.Problems, call.Notes),
                            (table, new Incoming(sheet, form.Fingerprint(table.Name))),
                        ]
                    ),
                ]
            );
            if (form.MustBeNew && outcome.Files.Any(file => file.File == TypedValues.Place && file.Changed > 0))
            {
                throw TypedValues.Mistake(
                    table.Key[^1].IsOptional ? table.Key[0].Name : table.Key[^1].Name,
                    "already has a row. To change that row, open it from the list"
                );
            }

            if (table.ClaimsOf is { } trust)
            {
                change.Attach(trust.Book, texts[0], outcome.Claims.Count > 0 ? form.Attachments : []);
            }

            return string.Join(' ', texts.Take(table.Key.Count).Where(text => text.Length > 0));
        });
        return new Entered(id, outcome);
    }
}
