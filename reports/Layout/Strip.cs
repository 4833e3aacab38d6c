using PdfSharp.Drawing;

namespace CostRecovery.Documents.Layout;

internal sealed record PlacedText(string Text, TextStyle Style, double X, double Y);

internal sealed record PlacedBox(XRect Area, XColor Colour);

internal sealed record PlacedImage(XRect Area, XImage Image);

/// <summary>
/// A band across the page that is never cut: a table row, a heading, a paragraph. Positions count from its top left
/// corner.
/// </summary>
internal sealed class Strip(Typesetter typesetter, double spaceAbove = 0)
{
    public const double Width = 504;

    public double SpaceAbove => spaceAbove;

    public double Height { get; set; }

    public bool KeepsWithNext { get; set; }

    public bool OpensPage { get; set; }

    /// <summary>The table header to repeat when this strip opens a page.</summary>
    public Strip? Header { get; init; }

    public List<PlacedText> Texts { get; } = [];

    public List<PlacedBox> Boxes { get; } = [];

    public List<PlacedImage> Images { get; } = [];

    /// <summary>Wraps the text into a column, and gives the height at which it ends.</summary>
    public double Write(string text, TextStyle style, double x, double y, double width, bool alignRight = false)
    {
        foreach (var line in text.Length == 0 ? [] : typesetter.Wrap(text, style, width))
        {
            Texts.Add(new PlacedText(line, style, alignRight ? x + width - typesetter.Width(line, style) : x, y));
            y += style.LineHeight;
        }

        Height = Math.Max(Height, y);
        return y;
    }

    /// <summary>Fits the image into the top left corner, in its own shape, and gives its height.</summary>
    public double Place(XImage image, double width, double height)
    {
        var scale = Math.Min(width / image.PixelWidth, height / image.PixelHeight);
        var area = new XRect(0, 0, image.PixelWidth * scale, image.PixelHeight * scale);
        Images.Add(new PlacedImage(area, image));
        Height = Math.Max(Height, area.Height);
        return area.Height;
    }

    public void Fill(double x, double y, double width, double height, XColor colour)
    {
        Boxes.Add(new PlacedBox(new XRect(x, y, width, height), colour));
        Height = Math.Max(Height, y + height);
    }
}
