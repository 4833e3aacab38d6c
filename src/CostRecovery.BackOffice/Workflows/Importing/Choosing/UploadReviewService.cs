using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Features.Banking.Formats;

namespace CostRecovery.BackOffice.Workflows.Importing;

/// <summary>Files as they were uploaded, and how they are to be read so far.</summary>
/// <param name="Refused">The name of the file or sheet that a refusal is about. That one is looked at.</param>
public sealed record UploadedFiles(IReadOnlyList<InputFile> Files, Layout Layout, Actor Sender, string? Refused = null);

/// <summary>Looks into an upload, so that its sender can pick how it is read. It stores nothing.</summary>
public sealed class UploadReviewService(Office office)
{
    /// <summary>Null if no file can be shown as rows and columns.</summary>
    public UploadReview? OfTables(UploadedFiles upload) => UploadReview.UnlessUnreadable(() => ReviewTables(upload));

    /// <summary>Null if no file is a CSV or xlsx download: the bank's other formats leave nothing to choose.</summary>
    public UploadReview? OfBankDownload(UploadedFiles upload) =>
        UploadReview.UnlessUnreadable(() => ReviewDownload(upload));

    /// <summary>What a profile is saved with, so that it can be suggested when the same header comes again.</summary>
    internal static string? HeaderKeyOf(TableFile? file, Layout layout) =>
        file is null
            ? null
            : UploadReview.UnlessUnreadable(() => FileSample.Of(file, layout, wanted: null, _ => null)?.HeaderKey);

    private UploadReview? ReviewTables(UploadedFiles upload)
    {
        var files = Unpacked(upload);
        RecognizedGrid? Recognized(Grid grid) => new TableRecognition(grid, upload.Layout, upload.Sender).Find();
        SheetRow? KnownHeader(Grid grid) =>
            Recognized(grid) is { } found && IsWhole(found, upload) ? found.Header : null;

        if (SampleOf(files, upload, KnownHeader) is not { } sample)
        {
            return null;
        }

        var writable = Tables.All.Where(table => table.IsEnteredBy(upload.Sender)).ToList();
        var recognized = Recognized(sample.Grid);
        if (recognized is not null && !writable.Contains(recognized.Table))
        {
            return null;
        }

        return new UploadReview(
            () => ReadingOf(sample, recognized is null ? writable : [recognized.Table], upload),
            reading => new LayoutLister(reading, Layout.Fields, writable)
        )
        {
            File = sample.Grid.Name,
            Files = files.Count,
            HasKnownHeader = KnownHeader(sample.Grid) is not null,
            Profiles = Suggested(sample, upload.Sender),
        };
    }

    private UploadReview? ReviewDownload(UploadedFiles upload)
    {
        var files = Unpacked(upload).FindAll(file => MayBeDownload(file, upload.Layout));
        var found = files.SelectMany(file => DownloadSheet.FindIn(file, upload.Layout)).ToList();
        DownloadSheet? Known(Grid grid) => found.Find(download => download.Grid.Name == grid.Name);

        if (SampleOf(files, upload, grid => Known(grid)?.Header) is not { } sample)
        {
            return null;
        }

        var layout = Known(sample.Grid)?.Layout
            ?? DownloadSheet.WithUsualTitles(sample.Grid, sample.Header, upload.Layout);
        return new UploadReview(
            () =>
                new SampleReading(sample, DownloadColumns.Instance, layout, upload.Sender, new(office, upload.Sender)),
            reading => new LayoutLister(reading, BankLayout.Fields, tables: [])
        )
        {
            File = sample.Grid.Name,
            Files = files.Count,
            HasKnownHeader = Known(sample.Grid) is not null,
            Profiles = Suggested(sample, upload.Sender),
        };
    }

    /// <summary>As the likeliest of the tables, which the layout then names.</summary>
    private SampleReading ReadingOf(FileSample sample, List<Table> tables, UploadedFiles upload)
    {
        var codes = new OurCodes(office, upload.Sender);
        var readings = tables.ConvertAll(table => new SampleReading(
            sample,
            table,
            upload.Layout,
            upload.Sender,
            codes
        ));
        var reading = readings is [var only] ? only : LayoutGuess.AmongTables(readings);
        var named = reading.With(new Remedy("as", reading.Table.Name));
        return sample.HasSheetsOfOtherLayouts ? named.With(new Remedy("sheet", sample.Grid.SheetName!)) : named;
    }

    private List<SuggestedProfile> Suggested(FileSample sample, Actor sender) =>
        office.Books.Read(db =>
            Profiles
                .All(db, sender)
                .Where(profile => Profiles.HeaderOf(profile) == sample.HeaderKey)
                .OrderByDescending(profile => profile.Id)
                .Select(profile => new SuggestedProfile(profile.Name, Profiles.LayoutOf(profile)))
                .ToList()
        );

    private static List<TableFile> Unpacked(UploadedFiles upload) =>
        [.. InputBatch.Of([.. upload.Files.Select(TableFile.Of)], _ => []).SelectMany(batch => batch.Tables)];

    private static FileSample? SampleOf(List<TableFile> files, UploadedFiles upload, Func<Grid, SheetRow?> knownHeader)
    {
        var refused = files.Find(file => upload.Refused?.StartsWith(file.Name, StringComparison.Ordinal) == true);
        var file = refused ?? files.FirstOrDefault();
        return file is null ? null : FileSample.Of(file, upload.Layout, upload.Refused, knownHeader);
    }

    private static bool IsWhole(RecognizedGrid found, UploadedFiles upload)
    {
        var names = Headers.Names(found.Header, found.Table, upload.Layout);
        var inCells = upload.Layout.Unpivot is null ? 0 : 1;
        return Headers.Missing(found.Table, names, upload.Layout, upload.Sender).Count <= inCells;
    }

    private static bool MayBeDownload(TableFile file, Layout layout) =>
        BankFile.MayBeDownload(new InputFile(file.Name, file.ReadAll(BankFile.LimitMegabytes)), layout);
}
