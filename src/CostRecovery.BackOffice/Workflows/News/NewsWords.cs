namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>Fits what people wrote into a line of news.</summary>
internal static class NewsWords
{
    private const int LongestQuote = 300;

    public static string Reason(string reason) => $"Reason: {Quote(reason).TrimEnd('.')}.";

    /// <summary>On one line, so that nobody's text can pass for another item in a mail.</summary>
    public static string Quote(string text)
    {
        var line = text.ReplaceLineEndings(" ");
        var letters = line.EnumerateRunes().ToList();
        return letters.Count > LongestQuote ? string.Concat(letters.Take(LongestQuote)) + "…" : line;
    }
}
