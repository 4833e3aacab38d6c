using System.Text.RegularExpressions;
using NodaTime.Text;

namespace CostRecovery.App.Web;

/// <summary>The services word their sentences for commands and records too. A page has them in everyday words.</summary>
internal static partial class Prose
{
    public static string Of(string text)
    {
        var dated = IsoDate().Replace(text, InWords);
        var named = BookName().Replace(dated, found => Codes.Find<Book>(found.Groups[1].Value)!.Value.Noun());
        return FileFormat().Replace(named, found => found.Value == "nacha" ? "NACHA" : "pain.001");
    }

    /// <summary>What a run, close or release is about, such as "emissions 2001-07".</summary>
    public static string Subject(string subject) =>
        subject.Split(' ') is [var code, var month] && Codes.Find<Book>(code) is { } book
            ? $"{book.Noun()}, {Of(month)}"
            : Of(subject);

    /// <summary>"emissions trust".</summary>
    public static string Noun(this Book book) =>
        book switch
        {
            Book.Emissions => "emissions trust",
            Book.Startup => "start-up trust",
            _ => "market account",
        };

    private static string InWords(Match found)
    {
        if (LocalDatePattern.Iso.Parse(found.Value) is { Success: true } date)
        {
            return date.Value.InWords();
        }

        return YearMonthPattern.Iso.Parse(found.Value) is { Success: true } month ? month.Value.InWords() : found.Value;
    }

    [GeneratedRegex(@"(?<![\w/-])\d{4}-\d\d(-\d\d)?(?![\w/-]|\.\w)")]
    private static partial Regex IsoDate();

    [GeneratedRegex(@"\b(emissions|startup|market) (book|trust)\b")]
    private static partial Regex BookName();

    [GeneratedRegex(@"\b(nacha|pain001(-v9)?)(?= file\b)")]
    private static partial Regex FileFormat();
}
