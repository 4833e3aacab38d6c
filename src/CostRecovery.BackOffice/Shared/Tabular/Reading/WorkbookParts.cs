using System.Globalization;
using System.Xml;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What the workbook library passes over: the date system, sizes past the limits, damage, and the cells that it would give as blanks although they are errors or formulas without a value.</summary>
internal sealed class WorkbookParts
{
    public const string UnsavedFormula = "#UNSAVED!";

    private const int MostErrors = 100_000;

    private readonly Dictionary<string, string> relationOfSheet = [];
    private readonly Dictionary<string, string> partOfRelation = [];
    private readonly Dictionary<string, Dictionary<(int Row, int Column), string>> errors = [];
    private readonly TableFile file;

    public WorkbookParts(TableFile file)
    {
        this.file = file;
        using var zip = file.OpenZip();
        foreach (
            var (index, entry) in zip
                .Entries.Index()
                .Where(each =>
                    each.Item.FullName.StartsWith("xl/", StringComparison.Ordinal)
                    && Path.GetExtension(each.Item.Name) is ".xml" or ".rels"
                )
        )
        {
            if (
                !entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)
                && entry.Length > ImportLimits.WorkbookTextMegabytes * 1_000_000L
            )
            {
                throw file.Refusal($"its texts or styles unpack to more than {ImportLimits.WorkbookTextMegabytes} MB");
            }

            using var xml = XmlReader.Create(
                new ZipEntryStream(file, index),
                new XmlReaderSettings { CloseInput = true }
            );
            Read(xml, entry.Name);
        }
    }

    public LocalDate DayZero { get; private set; } = DateText.Day1900;

    public Dictionary<(int Row, int Column), string> ErrorsIn(string sheet) =>
        errors.GetValueOrDefault(partOfRelation.GetValueOrDefault(relationOfSheet.GetValueOrDefault(sheet, ""), ""))
        ?? [];

    private void Read(XmlReader xml, string part)
    {
        var (cell, type, element, lacksValue, text) = ("", "", "", false, new char[4096]);
        while (xml.Read())
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            switch (xml.NodeType, xml.LocalName)
            {
                case (XmlNodeType.Element, "workbookPr") when xml.GetAttribute("date1904") is "1" or "true":
                    DayZero = DateText.Day1904;
                    break;
                case (XmlNodeType.Element, "sheet") when part == "workbook.xml":
                    relationOfSheet[xml.GetAttribute("name") ?? ""] = xml.GetAttribute("id", xml.LookupNamespace("r"))
                        ?? "";
                    break;
                case (XmlNodeType.Element, "Relationship") when part == "workbook.xml.rels":
                    partOfRelation[xml.GetAttribute("Id") ?? ""] = Path.GetFileName(xml.GetAttribute("Target") ?? "");
                    break;
                case (XmlNodeType.Element, "c"):
                    (cell, type, lacksValue) = (xml.GetAttribute("r") ?? "", xml.GetAttribute("t"), false);
                    break;
                case (XmlNodeType.Element, "f" or "v"):
                    lacksValue = element == "f" || (lacksValue && type != "str");
                    break;
                case (XmlNodeType.EndElement, "c") when lacksValue || type == "e":
                    Note(part, cell, lacksValue ? UnsavedFormula : "#ERROR!");
                    break;
                case (XmlNodeType.Text, _):
                    lacksValue &= element == "f";
                    for (int read, total = 0; (read = xml.ReadValueChunk(text, 0, text.Length)) > 0; )
                    {
                        total +=
                            total <= short.MaxValue
                                ? read
                                : throw file.Refusal($"a cell holds more than {short.MaxValue:N0} characters");
                    }

                    break;
            }
        }
    }

    /// <param name="cell">Such as AB12.</param>
    private void Note(string part, string cell, string error)
    {
        var (letters, cells) = (
            cell.TakeWhile(char.IsAsciiLetterUpper).ToList(),
            errors.TryGetValue(part, out var known) ? known : errors[part] = []
        );
        cells[
            (
                int.Parse(cell.AsSpan(letters.Count), CultureInfo.InvariantCulture) - 1,
                letters.Aggregate(0, (column, letter) => (column * 26) + letter - 'A' + 1) - 1
            )
        ] =
            cells.Count < MostErrors
                ? error
                : throw file.Refusal(
                    $"more than {MostErrors:N0} cells hold errors, or formulas that were saved without their values"
                );
    }
}
