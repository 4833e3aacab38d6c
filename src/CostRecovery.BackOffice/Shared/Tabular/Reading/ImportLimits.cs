namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>A month at the ISO's size is 45 MB and 1.3 million rows in its largest file.</summary>
internal static class ImportLimits
{
    public const int FileMegabytes = 1000;
    public const int WorkbookMegabytes = 100;
    public const int EvidenceMegabytes = 25;
    public const int UnpackedMegabytes = 1000;

    // A workbook's texts and styles are held whole while it is read.
    public const int WorkbookTextMegabytes = 50;
    public const int FilesInZip = 5000;

    public const int Rows = 25_000_000;

    // Only a table of trade dates passes through in parts.
    public const int RowsHeldAtOnce = 2_000_000;
    public const int Columns = 2000;
    public const int FieldLength = 10_000;
    public const int LinesAboveHeader = 50;
}
