using UglyToad.PdfPig;

namespace CostRecovery.Tests.Support;

/// <summary>Reads PDFs back with an independent library.</summary>
internal static class Pdf
{
    /// <summary>Each page's text, in the order in which it was drawn.</summary>
    public static List<string> Pages(byte[] content)
    {
        using var pdf = PdfDocument.Open(content);
        return [.. pdf.GetPages().Select(page => page.Text)];
    }

    public static string Text(byte[] content) => string.Join('\n', Pages(content));

    /// <summary>Each page's words from left to right and top to bottom, so that a table's row reads as one.</summary>
    public static List<string> PagesAsRead(string file)
    {
        using var pdf = PdfDocument.Open(file);
        return [.. pdf.GetPages().Select(AsRead)];
    }

    private static string AsRead(UglyToad.PdfPig.Content.Page page)
    {
        var words = page.GetWords()
            .OrderByDescending(word => Math.Round(word.Letters[0].StartBaseLine.Y))
            .ThenBy(word => word.BoundingBox.Left);
        return string.Join(' ', words.Select(word => word.Text));
    }
}
