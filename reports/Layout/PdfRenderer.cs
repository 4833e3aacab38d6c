using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace CostRecovery.Documents.Layout;

/// <summary>
/// Draws a document on US Letter pages with PDFsharp. Another PDF library would replace this folder and nothing else.
/// </summary>
public static class PdfRenderer
{
    private const double Margin = 54;
    private const double Bottom = 728;

    public static (byte[] Pdf, IReadOnlyCollection<string> MissingLetters) Render(Document document, Instant now)
    {
        using var typesetter = new Typesetter();
        using var pdf = new PdfDocument { Language = "en-US" };
        pdf.Info.Title = $"{document.Title}: {document.Reference}";
        pdf.Info.Author = document.From.Name;
        pdf.Info.Creator = "CostRecovery";
        pdf.Info.CreationDate = now.ToDateTimeUtc();

        using var logo = document.From.Logo is { } chosen ? LogoImages.Open(chosen.Content) : null;
        var pages = Paginate(new BlockLayout(typesetter, logo).Of(document));
        foreach (var (index, strips) in pages.Index())
        {
            var footer = Footer(typesetter, document, $"Page {index + 1} of {pages.Count}");
            var page = pdf.AddPage();
            page.Size = PageSize.Letter;
            using var canvas = XGraphics.FromPdfPage(page);
            foreach (var (strip, top) in strips)
            {
                Draw(canvas, typesetter, strip, top);
            }

            Draw(canvas, typesetter, footer, top: Bottom + 14);
        }

        using var bytes = new MemoryStream();
        pdf.Save(bytes);
        return (bytes.ToArray(), typesetter.MissingLetters);
    }

    private static Strip Footer(Typesetter typesetter, Document document, string pageNumber)
    {
        var footer = new Strip(typesetter);
        footer.Fill(0, 0, Strip.Width, 0.5, Styles.Rule);
        footer.Write($"{document.From.Name}  ·  {document.Reference}", Styles.Footer, 0, 5, Strip.Width - 80);
        footer.Write(document.Footnote, Styles.Footer, 0, footer.Height, Strip.Width);
        footer.Write(pageNumber, Styles.Footer, 0, 5, Strip.Width, alignRight: true);
        return footer;
    }

    private static void Draw(XGraphics canvas, Typesetter typesetter, Strip strip, double top)
    {
        foreach (var (area, colour) in strip.Boxes)
        {
            canvas.DrawRectangle(new XSolidBrush(colour), Margin + area.X, top + area.Y, area.Width, area.Height);
        }

        foreach (var (area, image) in strip.Images)
        {
            canvas.DrawImage(image, Margin + area.X, top + area.Y, area.Width, area.Height);
        }

        foreach (var (text, style, x, y) in strip.Texts)
        {
            var baseline = top + y + style.Size * 1.05;
            canvas.DrawString(text, typesetter.Font(style), new XSolidBrush(style.Colour), Margin + x, baseline);
        }
    }

    /// <summary>The height of a strip, with those that must stay on its page.</summary>
    private static double HeightKeptTogether(List<Strip> strips, int first)
    {
        var last = strips.FindIndex(first, strip => !strip.KeepsWithNext);
        var together = last < 0 ? strips[first..] : strips[first..(last + 1)];
        return together.Sum(strip => strip.SpaceAbove + strip.Height);
    }

    private static List<List<PlacedStrip>> Paginate(List<Strip> strips)
    {
        var pages = new List<List<PlacedStrip>> { new() };
        var y = Margin;
        void Place(Strip strip)
        {
            y += pages[^1].Count == 0 ? 0 : strip.SpaceAbove;
            pages[^1].Add(new PlacedStrip(strip, y));
            y += strip.Height;
        }

        foreach (var (index, strip) in strips.Index())
        {
            var overflows = y + HeightKeptTogether(strips, index) > Bottom;
            if ((strip.OpensPage || overflows) && pages[^1].Count > 0)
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

    private readonly record struct PlacedStrip(Strip Strip, double Top);
}
