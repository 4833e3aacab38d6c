using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace CostRecovery.Documents.Layout;

/// <summary>Draws a document on US Letter pages with PDFsharp. Another PDF library would replace this folder and nothing else.</summary>
public static class PdfRenderer
{
    private const double Margin = 54;
    private const double Bottom = 728;

    public static (byte[] Pdf, IReadOnlyCollection<string> MissingLetters) Render(Document document, Instant now)
    {
        using var type = new Typesetter();
        using var pdf = new PdfDocument { Language = "en-US" };
        pdf.Info.Title = $"{document.Title}: {document.Reference}";
        pdf.Info.Author = document.From.Name;
        pdf.Info.Creator = "CostRecovery";
        pdf.Info.CreationDate = now.ToDateTimeUtc();

        var pages = Paginate(new BlockLayout(type).Of(document));
        foreach (var (index, strips) in pages.Index())
        {
            var footer = new Strip(type);
            footer.Fill(0, 0, Strip.Width, 0.5, Styles.Rule);
            footer.Write($"{document.From.Name}  ·  {document.Reference}", Styles.Footer, 0, 5, Strip.Width - 80);
            footer.Write(document.Footnote, Styles.Footer, 0, footer.Height, Strip.Width);
            footer.Write($"Page {index + 1} of {pages.Count}", Styles.Footer, 0, 5, Strip.Width, alignRight: true);

            var page = pdf.AddPage();
            page.Size = PageSize.Letter;
            using var canvas = XGraphics.FromPdfPage(page);
            foreach (var (strip, top) in strips.Append((footer, Bottom + 14)))
            {
                strip.Boxes.ForEach(box =>
                    canvas.DrawRectangle(
                        new XSolidBrush(box.Colour),
                        Margin + box.Area.X,
                        top + box.Area.Y,
                        box.Area.Width,
                        box.Area.Height
                    )
                );
                strip.Texts.ForEach(text =>
                    canvas.DrawString(
                        text.Text,
                        type.Font(text.Style),
                        new XSolidBrush(text.Style.Colour),
                        Margin + text.X,
                        top + text.Y + text.Style.Size * 1.05
                    )
                );
            }
        }

        using var bytes = new MemoryStream();
        pdf.Save(bytes);
        return (bytes.ToArray(), type.MissingLetters);
    }

    private static List<List<(Strip Strip, double Top)>> Paginate(List<Strip> strips)
    {
        List<List<(Strip, double)>> pages =
        [
            [],
        ];
        var y = Margin;
        void Place(Strip strip)
        {
            y += pages[^1].Count == 0 ? 0 : strip.SpaceAbove;
            pages[^1].Add((strip, y));
            y += strip.Height;
        }

        foreach (var (index, strip) in strips.Index())
        {
            var last = strips.FindIndex(index, next => !next.KeepsWithNext);
            var needed = strips[index..(last < 0 ? strips.Count : last + 1)].Sum(kept => kept.SpaceAbove + kept.Height);
            if ((strip.OpensPage || y + needed > Bottom) && pages[^1].Count > 0)
            {
                pages.Add([]);
                y = Margin;
                if (strip.Header is { } header)
                {
                    Place(header);
                }
            }

            Place(strip);
        }

        return pages;
    }
}
