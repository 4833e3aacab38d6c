using CostRecovery.BackOffice.Claims;

namespace CostRecovery.BackOffice.Importing;

public sealed class Importer(Office office)
{
    /// <summary>Stores every table in dependency order, or throws <see cref="BadInputException"/> and stores none.</summary>
    public ImportOutcome Import(IReadOnlyList<InputBatch> batches, string user, ImportOptions options, IProgress<string>? progress = null) => office.Books.Write(
        user,
        change =>
        {
            var call = new ImportCall(change, options, progress);
            var opened = batches.Select(batch => (Batch: batch, Sheets: Open(batch, call))).ToList();
            var outcomes = Tables.All.SelectMany(table => opened.SelectMany(open => table.Load([.. open.Sheets[table]], open.Batch, call))).ToList();
            call.Problems.ThrowIfAny();

            // Any table can be the input that a held claim was waiting for.
            call.Notes.AddRange(ClaimDesk.FreezeVerified(change));
            return new ImportOutcome(outcomes, call.Notes);
        },
        isTrial: options.DryRun);

    private static ILookup<Table, Incoming> Open(InputBatch batch, ImportCall call) => (
        from file in batch.Tables
        let sheet = CsvSheet.Open(file, call.Problems)
        where sheet is not null
        let table = call.Options.As ?? Tables.Recognise(sheet, call.Problems)
        where table is not null
        select (Table: table, Incoming: new Incoming(sheet, Files.HashOf(file.Content)))).ToLookup(x => x.Table, x => x.Incoming);
}
