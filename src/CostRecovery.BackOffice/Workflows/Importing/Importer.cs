using CostRecovery.BackOffice.Features.Claims;
using CostRecovery.BackOffice.Workflows.Importing;

namespace CostRecovery.BackOffice.Importing;

public sealed class Importer(Office office)
{
    /// <summary>
    /// Stores every table in dependency order, or throws <see cref="BadInputException"/> and stores none.
    /// </summary>
    public ImportOutcome Import(
        IReadOnlyList<InputBatch> batches,
        string user,
        ImportOptions options,
        IProgress<string>? progress = null
    )
    {
        // Files are looked into before the books are locked.
        var problems = new ProblemList();
        var notes = new List<string>();
        var opened = new List<SheetBatch>();
        foreach (var batch in batches)
        {
            var sheets = SheetBatch.SheetsIn(batch.Tables, options, problems, notes);
            opened.Add(new SheetBatch(sheets, batch.FindEvidence));
        }

        if (problems.Count == 0 && opened.TrueForAll(batch => batch.Sheets.Count == 0))
        {
            var first = batches.SelectMany(batch => batch.Tables).FirstOrDefault();
            problems.Add(
                Problem.InFile(first?.Name ?? "The call", "neither this file nor any beside it holds a table")
            );
        }

        ImportOutcome Store(Change change)
        {
            var call = new ImportCall(office, change, options, progress) { Problems = problems, Notes = notes };
            var outcome = Load(call, opened);
            if (options.SaveAs is { } name)
            {
                var file = opened.SelectMany(batch => batch.Sheets).First().File;
                var header = UploadReviewService.HeaderKeyOf(file, options.Layout);
                Profiles.Save(change, options.Sender, name, options.Layout, header);
            }

            return outcome;
        }

        return office.Books.Write(user, Store, isTrial: options.DryRun);
    }

    /// <summary>
    /// Imports tables with the statements that their claims cite. A statement that none cites is named, since it is not
    /// stored.
    /// </summary>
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

        var batches = InputBatch.Of([.. tables.Select(TableFile.Of)], Find);
        var outcome = Import(batches, user, options);
        var notStored = uncited.Select(file =>
            $"{file.Name} is not stored, because no claim's evidence column has its name."
        );
        return outcome with { Notes = [.. outcome.Notes, .. notStored] };
    }

    internal static ImportOutcome Load(ImportCall call, IReadOnlyList<SheetBatch> batches)
    {
        var sender = call.Options.Sender;
        if (sender is not null)
        {
            // The office may have gone live since the request began.
            var isSettingUp = sender.IsSettingUp && call.Change.Db.IsBeingSetUp();
            RequireRole(sender with { IsSettingUp = isSettingUp }, batches, call.Problems);
        }

        var outcomes = new List<FileOutcome>();
        foreach (var table in Tables.All)
        {
            foreach (var batch in batches)
            {
                var sheets = batch.Sheets.Where(sheet => sheet.Table == table).ToList();
                outcomes.AddRange(table.Load(sheets, batch.FindEvidence, call));
            }
        }

        call.Problems.ThrowIfAny();
        var proposals = RowProposals.Propose(call);
        ClaimChecks.RecordBackDated(call);

        // Any table but the receipts can be the input that a held claim was waiting for.
        var isOnlyReceipts = outcomes.TrueForAll(file => file.Table == Tables.Receipts.Name);
        var judgements = isOnlyReceipts ? [] : call.Change.FreezeVerified(call.Office);
        var visible = judgements.Where(claim => sender is null || sender.MaySee(claim.Payee, claim.Owner));
        call.Notes.AddRange(ClaimQueries.HeldNotes(visible));
        var outcome = new ImportOutcome(outcomes, call.Notes)
        {
            Claims = judgements.FindAll(claim => call.Claims.Contains((claim.Book, claim.Claim))),
            Proposals = proposals,
        };

        // Exceptions name other SCs' figures, and a program would pay for them in vain.
        var isReadByStaff = call.Options.IsAttended && call.Holdings is null;
        return isReadByStaff ? new ImportReview(call, outcomes).AddTo(outcome) : outcome;
    }

    private static void RequireRole(Actor sender, IEnumerable<SheetBatch> batches, ProblemList problems)
    {
        var sheets = batches.SelectMany(batch => batch.Sheets);
        foreach (var sheet in sheets.Where(sheet => !sheet.Table.IsEnteredBy(sender)))
        {
            problems.Add(Problem.InFile(sheet.Name, $"it holds {sheet.Table.Name}, which your role may not enter"));
        }

        problems.ThrowIfAny();
    }
}
