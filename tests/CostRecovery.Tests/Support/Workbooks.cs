using System.IO.Compression;
using System.Security;
using System.Text;

namespace CostRecovery.Tests.Support;

/// <summary>Writes zips, and workbooks part by part, so that a test can have cells that no library would write.</summary>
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
                using var entry = zip.CreateEntry(
                        name,
                        content.Length > 100_000 ? CompressionLevel.Fastest : CompressionLevel.NoCompression
                    )
                    .Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    /// <summary>A cell that begins with a space is its own XML, from its attributes on. Style 1 is a date, and 2 a percentage. A sheet whose name begins with _ is hidden.</summary>
    public static byte[] Of(
        bool is1904,
        params IReadOnlyList<(string Name, IEnumerable<IEnumerable<string>> Rows)> sheets
    )
    {
        static string Cell(string text, int row, int column) =>
            text.Length == 0
                ? ""
                : $"<c r=\"{(char)('A' + column)}{row + 1}\"{(text[0] == ' ' ? text : $" t=\"inlineStr\"><is><t>{SecurityElement.Escape(text)}</t></is>")}</c>";
        static string Rows(IEnumerable<IEnumerable<string>> rows) =>
            string.Concat(
                rows.Select(
                    (row, index) =>
                        $"<row r=\"{index + 1}\">{string.Concat(row.Select((text, column) => Cell(text, index, column)))}</row>"
                )
            );
        (string Name, string Xml)[] parts =
        [
            (
                "xl/workbook.xml",
                $"<workbook {Main} xmlns:r=\"{Relations}\"><workbookPr date1904=\"{(is1904 ? 1 : 0)}\"/><sheets>"
                    + string.Concat(
                        sheets.Select(
                            (sheet, index) =>
                                $"<sheet name=\"{sheet.Name}\" sheetId=\"{index + 1}\" r:id=\"r{index}\"{(sheet.Name[0] == '_' ? " state=\"hidden\"" : "")}/>"
                        )
                    )
                    + "</sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
                    + string.Concat(
                        sheets.Select(
                            (_, index) =>
                                $"<Relationship Id=\"r{index}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{index}.xml\"/>"
                        )
                    )
                    + "</Relationships>"
            ),
            (
                "xl/styles.xml",
                $"<styleSheet {Main}><cellXfs count=\"3\"><xf numFmtId=\"0\"/><xf numFmtId=\"22\" applyNumberFormat=\"1\"/><xf numFmtId=\"9\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>"
            ),
            .. sheets.Select(
                (sheet, index) =>
                    (
                        $"xl/worksheets/sheet{index}.xml",
                        $"<worksheet {Main}><sheetData>{Rows(sheet.Rows)}</sheetData></worksheet>"
                    )
            ),
        ];
        return Zip(parts.Select(part => (part.Name, Encoding.UTF8.GetBytes(part.Xml))));
    }
}
