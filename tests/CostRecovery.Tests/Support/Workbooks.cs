using System.IO.Compression;
using System.Security;
using System.Text;

namespace CostRecovery.Tests.Support;

/// <param name="Rows">
/// A cell that begins with a space is its own XML, from its attributes on. Style 1 is a date, and 2 a percentage.
/// </param>
internal sealed record TestSheet(string Name, IEnumerable<IEnumerable<string>> Rows, bool IsHidden = false)
{
    /// <summary>Further attributes of each row's XML, by its number.</summary>
    public Func<int, string> RowAttributes { get; init; } = _ => "";
}

/// <summary>Writes zips, and workbooks part by part, so that a test can have cells that no library writes.</summary>
internal static class Workbooks
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Zip(params IEnumerable<(string Name, byte[] Content)> files)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                var level = content.Length > 100_000 ? CompressionLevel.Fastest : CompressionLevel.NoCompression;
                using var entry = zip.CreateEntry(name, level).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <param name="ownFormat">The number format of style 3.</param>
    public static byte[] Of(IReadOnlyList<TestSheet> sheets, bool is1904 = false, string ownFormat = "0.00")
    {
        (string Name, string Xml)[] parts =
        [
            ("xl/workbook.xml", WorkbookXml(sheets, is1904)),
            ("xl/_rels/workbook.xml.rels", RelationshipsXml(sheets.Count)),
            ("xl/styles.xml", StylesXml(ownFormat)),
            .. sheets.Select((sheet, index) => ($"xl/worksheets/sheet{index}.xml", SheetXml(sheet))),
        ];
        return Zip(parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml))));
    }

    private static string StylesXml(string ownFormat) =>
        $"<styleSheet {Main}><numFmts count=\"1\">"
        + $"<numFmt numFmtId=\"164\" formatCode=\"{SecurityElement.Escape(ownFormat)}\"/></numFmts>"
        + "<cellXfs count=\"4\"><xf numFmtId=\"0\"/><xf numFmtId=\"22\" applyNumberFormat=\"1\"/>"
        + "<xf numFmtId=\"9\" applyNumberFormat=\"1\"/><xf numFmtId=\"164\" applyNumberFormat=\"1\"/>"
        + "</cellXfs></styleSheet>";

    private static string WorkbookXml(IReadOnlyList<TestSheet> sheets, bool is1904) =>
        $"<workbook {Main} xmlns:r=\"{Relations}\"><workbookPr date1904=\"{(is1904 ? 1 : 0)}\"/>"
        + $"<sheets>{string.Concat(sheets.Select(SheetEntryXml))}</sheets></workbook>";

    private static string SheetEntryXml(TestSheet sheet, int index)
    {
        var state = sheet.IsHidden ? " state=\"hidden\"" : "";
        return $"<sheet name=\"{sheet.Name}\" sheetId=\"{index + 1}\" r:id=\"r{index}\"{state}/>";
    }

    private static string RelationshipsXml(int sheets)
    {
        static string Relationship(int index) =>
            $"<Relationship Id=\"r{index}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{index}.xml\"/>";
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
            + string.Concat(Enumerable.Range(0, sheets).Select(Relationship))
            + "</Relationships>";
    }

    private static string SheetXml(TestSheet sheet) =>
        $"<worksheet {Main}><sheetData>"
        + string.Concat(sheet.Rows.Select((row, index) => RowXml(row, index, sheet.RowAttributes(index + 1))))
        + "</sheetData></worksheet>";

    private static string RowXml(IEnumerable<string> row, int index, string attributes)
    {
        var cells = row.Select((text, column) => CellXml($"{(char)('A' + column)}{index + 1}", text));
        return $"<row r=\"{index + 1}\" {attributes}>{string.Concat(cells)}</row>";
    }

    private static string CellXml(string address, string text) =>
        text switch
        {
            "" => "",
            [' ', ..] => $"<c r=\"{address}\"{text}</c>",
            _ => $"<c r=\"{address}\" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        };
}
