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
/// What the workbook library passes over in an xlsx: the date system, sizes past the limits, damage, what is hidden,
/// and the cells that it would give as blanks although they are errors or formulas without a value.
/// </summary>
internal sealed class WorkbookParts : IWorkbookParts
{
    public const string UnsavedFormula = "#UNSAVED!";

    // In characters.
    private const decimal NarrowestColumnSeen = 0.5m;

    // A drawing's anchor has a row too, further in.
    private const int RowDepth = 2;

    private readonly Dictionary<string, string> relationOfSheet = [];
    private readonly Dictionary<string, string> partOfRelation = [];
    private readonly Dictionary<string, SheetFacts> factsOfPart = [];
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
            var facts = new SheetFacts();
            Read(xml, entry.Name, facts);
            if (isWorksheet || !factsOfPart.ContainsKey(entry.Name))
            {
                factsOfPart[entry.Name] = facts;
            }
        }
    }

    public LocalDate DayZero { get; private set; } = DateText.Day1900;

    /// <summary>It is written in a way that the library misreads.</summary>
    public bool IsStrict { get; private set; }

    public SheetFacts Of(int index, string name)
    {
        var relation = relationOfSheet.GetValueOrDefault(name, "");
        var part = partOfRelation.GetValueOrDefault(relation, "");
        return factsOfPart.GetValueOrDefault(part) ?? new SheetFacts();
    }

    public static bool IsXmlPart(ZipArchiveEntry entry) =>
        entry.FullName.StartsWith("xl/", StringComparison.Ordinal)
        && Path.GetExtension(entry.Name) is ".xml" or ".rels";

    /// <summary>A row or a column, by its height or its width.</summary>
    private static bool IsHidden(XmlReader xml, string size, decimal leastSeen) =>
        xml.GetAttribute("hidden") is "1" or "true"
        || (decimal.TryParse(xml.GetAttribute(size), CultureInfo.InvariantCulture, out var given) && given < leastSeen);

    private static int? Number(XmlReader xml, string attribute) =>
        xml.GetAttribute(attribute) is { } text ? int.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>A cell is a c, whose formula is an f and whose value is a v.</summary>
    private void Read(XmlReader xml, string part, SheetFacts facts)
    {
        string Attribute(string name) => xml.GetAttribute(name) ?? "";

        var element = "";
        var rows = 0;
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
                    IsStrict |= Attribute("date1904") == "true";
                    break;
                case (XmlNodeType.Element, "workbook"):
                    IsStrict |= xml.NamespaceURI == StrictWorkbook.Namespace;
                    break;
                case (XmlNodeType.Element, "sheet") when part == "workbook.xml":
                    relationOfSheet[Attribute("name")] = xml.GetAttribute("id", xml.LookupNamespace("r")) ?? "";
                    break;
                case (XmlNodeType.Element, "Relationship") when part == "workbook.xml.rels":
                    partOfRelation[Attribute("Id")] = Path.GetFileName(Attribute("Target"));
                    break;
                case (XmlNodeType.Element, "col") when IsHidden(xml, "width", NarrowestColumnSeen):
                    facts.HideColumns(Number(xml, "min") - 1 ?? 0, Number(xml, "max") - 1 ?? -1);
                    break;
                case (XmlNodeType.Element, "row") when xml.Depth == RowDepth:
                    rows++;
                    if (IsHidden(xml, "ht", SheetFacts.LowestRowSeen))
                    {
                        facts.HiddenRows.Add((Number(xml, "r") ?? rows) - 1);
                    }

                    break;
                case (XmlNodeType.Element, "c"):
                    cell = Attribute("r");
                    type = Attribute("t");
                    IsStrict |= type == "d";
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
                    facts.NoteError(file, CellAddress.Parse(cell), lacksValue ? UnsavedFormula : SheetFacts.ErrorValue);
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
}
