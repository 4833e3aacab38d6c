using System.Globalization;
using System.IO.Compression;
using System.Xml;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// A strict xlsx (ISO 29500) has other namespaces, and its dates as ISO texts. The workbook library knows only the
/// usual kind, so it is given a copy of that kind.
/// </summary>
internal static class StrictWorkbook
{
    public const string Namespace = "http://purl.oclc.org/ooxml/spreadsheetml/main";

    private const string Relationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";
    private const string UsualNamespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string UsualRelationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static TableFile AsUsual(TableFile file)
    {
        var bytes = new MemoryStream();
        using (var zip = file.OpenZip())
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var entry in zip.Entries.Where(WorkbookParts.IsXmlPart))
            {
                using var source = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
                using var part = copy.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                using var target = XmlWriter.Create(part);
                Copy(source, target);
            }
        }

        return TableFile.Of(new InputFile(file.Name, bytes.ToArray()));
    }

    private static void Copy(XmlReader source, XmlWriter target)
    {
        var isInDate = false;
        while (source.Read())
        {
            switch (source.NodeType)
            {
                case XmlNodeType.Element:
                    isInDate = source.LocalName == "c" ? source.GetAttribute("t") == "d" : isInDate;
                    CopyStart(source, target);
                    break;
                case XmlNodeType.EndElement:
                    isInDate &= source.LocalName != "c";
                    target.WriteFullEndElement();
                    break;
                case XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.SignificantWhitespace
                or XmlNodeType.Whitespace when source.Depth > 0:
                    target.WriteString(isInDate ? AsCellShows(source.Value) : source.Value);
                    break;
            }
        }
    }

    private static void CopyStart(XmlReader source, XmlWriter target)
    {
        var isEmpty = source.IsEmptyElement;
        target.WriteStartElement(source.Prefix, source.LocalName, Usual(source.NamespaceURI));
        while (source.MoveToNextAttribute())
        {
            var value = (source.LocalName, source.Value) switch
            {
                ("t", "d") => "str",
                ("date1904", "true") => "1",
                _ => Usual(source.Value),
            };
            target.WriteAttributeString(source.Prefix, source.LocalName, Usual(source.NamespaceURI), value);
        }

        if (isEmpty)
        {
            target.WriteEndElement();
        }
    }

    private static string Usual(string address) =>
        address == Namespace
            ? UsualNamespace
            : address.Replace(Relationships, UsualRelationships, StringComparison.Ordinal);

    /// <summary>Its seconds carry a binary number's noise, as in 13:59:59.99999999999680225.</summary>
    private static string AsCellShows(string iso)
    {
        const DateTimeStyles AsWritten = DateTimeStyles.NoCurrentDateDefault | DateTimeStyles.RoundtripKind;
        var isTime = DateTime.TryParse(iso, CultureInfo.InvariantCulture, AsWritten, out var time);
        return isTime && time.Kind == DateTimeKind.Unspecified ? WorkbookGrids.Time(time) : iso;
    }
}
