namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>The sheets found in an <see cref="InputBatch"/>, or those of a form.</summary>
internal sealed record SheetBatch(IReadOnlyList<IncomingSheet> Sheets, EvidenceFinder FindEvidence)
{
    public static SheetBatch WithoutEvidence(IReadOnlyList<IncomingSheet> sheets) => new(sheets, _ => []);

    public static List<IncomingSheet> SheetsIn(
        IEnumerable<TableFile> files,
        ImportOptions options,
        ProblemList problems,
        List<string> notes
    ) => [.. files.SelectMany(file => new FileSheets(file, options.Layout, options.Sender).Find(problems, notes))];
}
