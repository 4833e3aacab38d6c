using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Workflows.Importing;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Importing;

public sealed class Importer(Office office)
{
    /// <summary>Stores every table in dependency order, or throws <see cref="BadInputException"/> and stores none.</summary>
    public ImportOutcome Import(
        IReadOnlyList<InputBatch> batches,
        string user,
        ImportOptions options,
        IProgress<string>? progress = null
    )
    {
        // Files are looked into before the books are locked.
        var (problems, notes) = (new ProblemList(), new List<string>());
        var opened = batches.Select(batch => (Batch: batch, Sheets: Open(batch, options, problems, notes))).ToList();
        if (problems.Count == 0 && opened.TrueForAll(batch => batch.Sheets.Count == 0))
        {
            problems.Add(
                new Problem(
                    batches.SelectMany(batch => batch.Tables).FirstOrDefault()?.Name ?? "The call",
                    null,
                    null,
                    "neither this file nor any beside it holds a table"
                )
            );
        }

        return office.Books.Write(
            user,
            change =>
            {
                var call = new ImportCall(office, change, options, progress) { Problems = problems, Notes = notes };
                var outcome = Load(call, opened);
                if (options.SaveAs is { } name)
                {
                    Profiles.Save(change, options.Sender, name, options.Layout);
                }

                return outcome;
            },
            isTrial: options.DryRun
        );
    }

    /// <summary>Takes tables with the statements that their claims cite. A statement that none cites is named, since it is not stored.</summary>
    public ImportOutcome Upload(
        IReadOnlyList<InputFile> tables,
        IReadOnlyList<InputFile> statements,
        string user,
        ImportOptions options
    )
    {
        var uncited = statements.ToList();
        List<InputFile> Find(string reference)
        {
            var found = statements.Where(file => InputBatch.Names(file.Name).Contains(reference)).ToList();
            uncited.RemoveAll(found.Contains);
            return found;
        }

        var outcome = Import(InputBatch.Of([.. tables.Select(TableFile.Of)], Find), user, options);
        return outcome with
        {
            Notes =
            [
                .. outcome.Notes,
                .. uncited.Select(file =>
                    $"{file.Name} is not stored, because no claim's evidence column has its name."
                ),
            ],
        };
    }

    internal static ImportOutcome Load(
        ImportCall call,
        List<(InputBatch Batch, List<(Table Table, Incoming Incoming)> Sheets)> batches
    )
    {
        if (call.Options.Sender is { } sender)
        {
            foreach (
                var (table, incoming) in batches
                    .SelectMany(batch => batch.Sheets)
                    .Where(sheet => !sender.Is(sheet.Table.Writers))
            )
            {
                call.Problems.Add(
                    new Problem(incoming.Name, null, null, $"it holds {table.Name}, which your role may not enter")
                );
            }

            call.Problems.ThrowIfAny();
        }

        var outcomes = Tables
            .All.SelectMany(table =>
                batches.SelectMany(open =>
                    table.Load(
                        [.. open.Sheets.Where(sheet => sheet.Table == table).Select(sheet => sheet.Incoming)],
                        open.Batch.FindEvidence,
                        call
                    )
                )
            )
            .ToList();
        call.Problems.ThrowIfAny();

        // Any table but the receipts can be the input that a held claim was waiting for.
        var judgements = outcomes.TrueForAll(file => file.Table == Tables.Receipts.Name)
            ? []
            : call.Change.FreezeVerified();
        call.Notes.AddRange(
            ClaimQueries.HeldNotes(
                judgements.Where(claim => call.Options.Sender?.MaySee(claim.Payee, claim.Owner) != false)
            )
        );
        return new ImportOutcome(outcomes, call.Notes)
        {
            Claims = judgements.FindAll(claim => call.Claims.Contains((claim.Book, claim.Claim))),
        };
    }

    internal static List<(Table Table, Incoming Incoming)> Open(
        InputBatch batch,
        ImportOptions options,
        ProblemList problems,
        List<string> notes
    ) => [.. batch.Tables.SelectMany(file => FileSheets.Of(file, options, problems, notes))];
}
