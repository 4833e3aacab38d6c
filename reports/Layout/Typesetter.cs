using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace CostRecovery.Documents.Layout;

internal sealed record TextStyle(double Size, bool IsBold, XColor Colour)
{
    public double LineHeight => Size * 1.4;
}

/// <summary>Measures and wraps text for one document, and notes the letters that the font lacks.</summary>
internal sealed class Typesetter : IDisposable
{
    private readonly XGraphics measure = XGraphics.CreateMeasureContext(
        new XSize(1000, 1000),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );
    private readonly Dictionary<TextStyle, XFont> fonts = [];

    static Typesetter() => GlobalFontSettings.FontResolver = new EmbeddedFonts();

    public SortedSet<string> MissingLetters { get; } = new(StringComparer.Ordinal);

    public XFont Font(TextStyle style)
    {
        if (!fonts.TryGetValue(style, out var font))
        {
            var weight = style.IsBold ? XFontStyleEx.Bold : XFontStyleEx.Regular;
            font = new XFont("Noto Sans", style.Size, weight, new XPdfFontOptions(PdfFontEncoding.Unicode));
            fonts.Add(style, font);
        }

        return font;
    }

    public double Width(string text, TextStyle style) =>
        text.Length == 0 ? 0 : measure.MeasureString(text, Font(style)).Width;

    /// <summary>Breaks at spaces, and inside a word only where it is wider than the line.</summary>
    public List<string> Wrap(string text, TextStyle style, double width)
    {
        var lines = new List<string>();
        foreach (var paragraph in text.Replace('\t', ' ').Split('\n'))
        {
            var rest = Printable(paragraph, style);
            while (rest.Length > 1 && Width(rest, style) > width + 0.01)
            {
                var fitting = LettersThatFit(rest, style, width);
                var space = rest.LastIndexOf(' ', fitting);
                var end = space > 0 ? space : fitting;
                lines.Add(rest[..end]);
                rest = rest[end..].TrimStart();
            }

            lines.Add(rest);
        }

        return lines;
    }

    public void Dispose() => measure.Dispose();

    /// <summary>At least one, and never all.</summary>
    private int LettersThatFit(string text, TextStyle style, double width)
    {
        var count = 1;
        var used = Width(text[..1], style);
        while (count < text.Length - 1)
        {
            used += Width(text.Substring(count, 1), style);
            if (used > width)
            {
                break;
            }

            count++;
        }

        return count;
    }

    private string Printable(string text, TextStyle style) =>
        Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(letter => Printable(letter, style)));

    /// <summary>
    /// A letter that the font lacks would silently become a box, so its code point is printed instead.
    /// </summary>
    private string Printable(Rune letter, TextStyle style)
    {
        if (letter.IsBmp && GlyphHelper.GlyphIndexFromCodePoint(letter.Value, Font(style)) != 0)
        {
            return letter.ToString();
        }

        MissingLetters.Add(letter.ToString());
        return $"[U+{letter.Value:X4}]";
    }

    private sealed class EmbeddedFonts : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new(bold ? "NotoSans-Bold" : "NotoSans-Regular");

        public byte[] GetFont(string faceName)
        {
            using var resource = typeof(EmbeddedFonts).Assembly.GetManifestResourceStream(faceName)!;
            var bytes = new byte[resource.Length];
            resource.ReadExactly(bytes);
            return bytes;
        }
    }
}
