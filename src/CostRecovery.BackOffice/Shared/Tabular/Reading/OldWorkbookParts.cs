using System.Buffers.Binary;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// What the workbook library passes over in an .xls ([MS-XLS]): the date system, what is hidden, and the errors that
/// it would give as blanks.
/// </summary>
internal sealed class OldWorkbookParts : IWorkbookParts
{
    private const int TwipsInPoint = 20;

    private readonly List<SheetFacts> sheets = [];
    private readonly TableFile file;

    public OldWorkbookParts(TableFile file)
    {
        this.file = file;
        var content = ContentOf(file) ?? throw new InvalidDataException("it holds no workbook");
        foreach (var (type, data) in Records(content, start: 0))
        {
            if (type == RecordType.Date1904 && Word(data, 0) == 1)
            {
                DayZero = DateText.Day1904;
            }
            else if (type == RecordType.BoundSheet && IsWorksheet(data))
            {
                sheets.Add(ReadSheet(content, BinaryPrimitives.ReadInt32LittleEndian(data)));
            }
        }
    }

    private enum RecordType
    {
        Formula = 0x0006,
        End = 0x000A,
        Date1904 = 0x0022,
        FilePass = 0x002F,
        ColInfo = 0x007D,
        BoundSheet = 0x0085,
        BoolErr = 0x0205,
        Row = 0x0208,
        Begin = 0x0809,
    }

    public LocalDate DayZero { get; } = DateText.Day1900;

    /// <summary>
    /// Its container also holds other documents, and any workbook that has a password. One that is damaged or too
    /// large counts as a workbook, and is refused as one.
    /// </summary>
    public static bool IsWorkbook(TableFile file)
    {
        try
        {
            return ContentOf(file) is { } content
                && !Records(content, start: 0).Any(record => record.Type == RecordType.FilePass);
        }
        catch (Exception error) when (error is InvalidDataException or BadInputException)
        {
            return true;
        }
    }

    public SheetFacts Of(int index, string name) => sheets[index];

    private static byte[]? ContentOf(TableFile file)
    {
        var container = new CompoundFile(file.ReadAll(ImportLimits.WorkbookMegabytes));
        return container.Stream("Workbook") ?? container.Stream("Book");
    }

    /// <summary>Those of the workbook or of one sheet, without those of a chart that lies on it.</summary>
    private static IEnumerable<(RecordType Type, ArraySegment<byte> Data)> Records(
        ArraySegment<byte> content,
        int start
    )
    {
        var depth = 0;
        var at = start;
        do
        {
            if (at < 0 || at > content.Count - 4 || Word(content, at + 2) > content.Count - at - 4)
            {
                throw new InvalidDataException("it is cut short");
            }

            var type = (RecordType)Word(content, at);
            var data = content.Slice(at + 4, Word(content, at + 2));
            at += 4 + data.Count;
            if (type is RecordType.Begin or RecordType.End)
            {
                depth += type == RecordType.Begin ? 1 : -1;
            }
            else if (depth == 1)
            {
                yield return (type, data);
            }
        } while (depth > 0);
    }

    private static int Word(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadUInt16LittleEndian(data[at..]);

    private static bool IsWorksheet(ReadOnlySpan<byte> boundSheet) => boundSheet[5] == 0;

    private static bool IsHiddenRow(ReadOnlySpan<byte> row)
    {
        var isHidden = (row[12] & 0x20) != 0;
        var hasOwnHeight = (row[12] & 0x40) != 0;
        return isHidden || (hasOwnHeight && Word(row, 6) < SheetFacts.LowestRowSeen * TwipsInPoint);
    }

    private static bool IsHiddenColumn(ReadOnlySpan<byte> colInfo) => (colInfo[8] & 1) != 0 || Word(colInfo, 4) == 0;

    private static bool IsError(RecordType type, ReadOnlySpan<byte> cell) =>
        (type == RecordType.BoolErr && cell[7] == 1)
        || (type == RecordType.Formula && cell[6] == 2 && Word(cell, 12) == 0xFFFF);

    private SheetFacts ReadSheet(byte[] content, int start)
    {
        var sheet = new SheetFacts();
        foreach (var (type, data) in Records(content, start))
        {
            if (type == RecordType.Row && IsHiddenRow(data))
            {
                sheet.HiddenRows.Add(Word(data, 0));
            }
            else if (type == RecordType.ColInfo && IsHiddenColumn(data))
            {
                sheet.HideColumns(Word(data, 0), Word(data, 2));
            }
            else if (IsError(type, data))
            {
                sheet.NoteError(file, new CellAddress(Word(data, 0), Word(data, 2)), SheetFacts.ErrorValue);
            }
        }

        return sheet;
    }
}
