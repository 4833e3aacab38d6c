using CostRecovery.BackOffice.Claims;

namespace CostRecovery.BackOffice.Importing;

public sealed class Importer(Office office)
{
    /// <summary>Stores every table in dependency order, or throws <see cref="BadInputException"/> and stores none.</summary>
    public ImportOutcome Import(IReadOnlyList<InputBatch> batches, string user, ImportOptions options, IProgress<string>? progress = null) =>
        office.Books.Write(
            user,
            change =>
            {
                var call = new ImportCall(office, change, options, progress);
                return Load(call, [.. batches.Select(batch => (batch, Open(batch, call)))]);
            },
            isTrial: options.DryRun);

    /// <summary>Takes tables with the statements that their claims cite. A statement that none cites is named, since it is not stored.</summary>
    public ImportOutcome Upload(IReadOnlyList<InputFile> tables, IReadOnlyList<InputFile> statements, string user, ImportOptions options)
    {
        var uncited = statements.ToList();
        List<InputFile> Find(string reference)
        {
            var found = statements.Where(file => InputBatch.Names(file.Name).Contains(reference)).ToList();
            uncited.RemoveAll(found.Contains);
            return found;
        }

        var outcome = Import([new InputBatch(tables, Find)], user, options);
        return outcome with { Notes = [.. outcome.Notes, .. uncited.Select(file => $"{file.Name} is not stored, because no claim's evidence column has its name.")] };
    }

    internal static ImportOutcome Load(ImportCall call, List<(InputBatch Batch, List<(Table Table, Incoming Incoming)> Sheets)> batches)
    {
        if (call.Options.Sender is { } sender)
        {
            foreach (var (table, incoming) in batches.SelectMany(batch => batch.Sheets).Where(sheet => !sender.Is(sheet.Table.Writers)))
            {
                call.Problems.Add(new Problem(incoming.Sheet.Name, null, null, $"it holds {table.Name}, which your role may not enter"));
            }

            call.Problems.ThrowIfAny();
        }

        var outcomes = Tables.All
            .SelectMany(table => batches.SelectMany(open => table.Load([.. open.Sheets.Where(sheet => sheet.Table == table).Select(sheet => sheet.Incoming)], open.Batch, call)))
            .ToList();
        call.Problems.ThrowIfAny();

        // Any table can be the input that a held claim was waiting for.
        var judgements = ClaimDesk.FreezeVerified(call.Change);
        call.Notes.AddRange(ClaimDesk.HeldNotes(judgements.Where(claim => call.Options.Sender?.MaySee(claim.Payee, claim.Owner) != false)));
        return new ImportOutcome(outcomes, call.Notes) { Claims = judgements.FindAll(claim => call.Claims.Contains((claim.Book, claim.Claim))) };
    }

    internal static List<(Table Table, Incoming Incoming)> Open(InputBatch batch, ImportCall call) =>
    [
        .. from file in batch.Tables
           let sheet = CsvSheet.Open(file, call.Problems)
           where sheet is not null
           let table = call.Options.As ?? Tables.Recognise(sheet, call)
           where table is not null
           select (table, new Incoming(sheet, Files.HashOf(file.Content))),
    ];
}
