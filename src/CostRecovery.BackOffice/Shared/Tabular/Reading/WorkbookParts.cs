using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Rows and columns count from 0.</summary>
internal readonly record struct CellAddress(int Row, int Column)
{
    /// <param name="reference">Such as AB12.</param>
    public static CellAddress Parse(string reference)
    {
        var letters = reference.TakeWhile(char.IsAsciiLetterUpper).ToList();
        var row = int.Parse(reference.AsSpan(letters.Count), CultureInfo.InvariantCulture);
        var column = letters.Aggregate(0, (number, letter) => (number * 26) + letter - 'A' + 1);
        return new CellAddress(row - 1, column - 1);
    }
}

/// <summary>
/// What the workbook library passes over: the date system, sizes past the limits, damage, and the cells that it would
/// give as blanks although they are errors or formulas without a value.
/// </summary>
internal sealed class WorkbookParts
{
    public const string UnsavedFormula = "#UNSAVED!";

    private const int MostErrors = 100_000;

    private readonly Dictionary<string, string> relationOfSheet = [];
    private readonly Dictionary<string, string> partOfRelation = [];
    private readonly Dictionary<string, Dictionary<CellAddress, string>> errorsOfPart = [];
    private readonly char[] buffer = new char[4096];
    private readonly TableFile file;

    public WorkbookParts(TableFile file)
    {
        this.file = file;
        using var zip = file.OpenZip();
        foreach (var (index, entry) in zip.Entries.Index().Where(each => IsXmlPart(each.Item)))
        {
            var isWorksheet = entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal);
            if (!isWorksheet && entry.Length > ImportLimits.WorkbookTextMegabytes * 1_000_000L)
            {
                throw file.Refusal($"its texts or styles unpack to more than {ImportLimits.WorkbookTextMegabytes} MB");
            }

            using var xml = XmlReader.Create(file.OpenEntry(index), new XmlReaderSettings { CloseInput = true });
            Read(xml, entry.Name);
        }
    }

    public LocalDate DayZero { get; private set; } = DateText.Day1900;

    public Dictionary<CellAddress, string> ErrorsIn(string sheet)
    {
        var relation = relationOfSheet.GetValueOrDefault(sheet, "");
        var part = partOfRelation.GetValueOrDefault(relation, "");
        return errorsOfPart.GetValueOrDefault(part) ?? [];
    }

    private static bool IsXmlPart(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("xl/", StringComparison.Ordinal)
        && Path.GetExtension(entry.Name) is ".xml" or ".rels";

    /// <summary>A cell is a c, whose formula is an f and whose value is a v.</summary>
    private void Read(XmlReader xml, string part)
    {
        string Attribute(string name) => xml.GetAttribute(name) ?? "";

        var element = "";
        var cell = "";
        var type = "";
        var lacksValue = false;
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
            }

            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "workbookPr") when Attribute("date1904") is "1" or "true":
                    DayZero = DateText.Day1904;
                    break;
                case (XmlNodeType.Element, "sheet") when part == "workbook.xml":
                    relationOfSheet[Attribute("name")] = xml.GetAttribute("id", xml.LookupNamespace("r")) ?? "";
                    break;
                case (XmlNodeType.Element, "Relationship") when part == "workbook.xml.rels":
                    partOfRelation[Attribute("Id")] = Path.GetFileName(Attribute("Target"));
                    break;
                case (XmlNodeType.Element, "c"):
                    cell = Attribute("r");
                    type = Attribute("t");
                    lacksValue = false;
                    break;
                case (XmlNodeType.Element, "f"):
                    lacksValue = true;
                    break;
                case (XmlNodeType.Element, "v") when type == "str":
                    // A formula's text may be empty.
                    lacksValue = false;
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue || type == "e":
                    NoteError(part, cell, lacksValue ? UnsavedFormula : "#ERROR!");
                    break;
                case (XmlNodeType.Text, _):
                    lacksValue &= element == "f";
                    CheckTextLength(xml);
                    break;
            }
        }
    }

    private void CheckTextLength(XmlReader xml)
    {
        var total = 0;
        int read;
        while ((read = xml.ReadValueChunk(buffer, 0, buffer.Length)) > 0)
        {
            if (total > short.MaxValue)
            {
                throw file.Refusal($"a cell holds more than {short.MaxValue:N0} characters");
            }

            total += read;
        }
    }

    private void NoteError(string part, string cell, string error)
    {
        var address = CellAddress.Parse(cell);
        if (!errorsOfPart.TryGetValue(part, out var errors))
        {
            errors = [];
            errorsOfPart[part] = errors;
        }

        if (errors.Count >= MostErrors)
        {
            throw file.Refusal(
                $"more than {MostErrors:N0} cells hold errors, or formulas that were saved without their values"
            );
        }

        errors[address] = error;
    }
}
