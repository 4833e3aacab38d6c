namespace CostRecovery.BackOffice.Workflows.News;

/// <summary>Words that several kinds of news share.</summary>
internal static class NewsWords
{
    private const int LongestQuote = 300;

    /// <summary>Its name beside its code.</summary>
    public static Party UnitNamed(this BooksContext db, string id)
    {
        var rows = db.Resources.Where(unit => unit.Id == id).Select(unit => new { unit.Effective, unit.Name });
        return new Party(id, rows.ToList().MaxBy(unit => unit.Effective)?.Name);
    }

    public static string CostOf(this BooksContext db, Book book, string unit, YearMonth month) =>
        $"{Trust.Of(book).ClaimName} for {db.UnitNamed(unit)} in {month.InWords()}.";

    public static string Reason(string reason) => $"Reason: {Quote(reason).TrimEnd('.')}.";

    /// <summary>On one line, so that nobody's text can pass for another item in a mail.</summary>
    public static string Quote(string text)
    {
        var line = text.ReplaceLineEndings(" ");
        var letters = line.EnumerateRunes().ToList();
        return letters.Count > LongestQuote ? string.Concat(letters.Take(LongestQuote)) + "…" : line;
    }
}
