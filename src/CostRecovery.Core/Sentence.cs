using System.Globalization;

namespace CostRecovery.Core;

/// <summary>Parts of a message.</summary>
public static class Sentence
{
    private const int MostNamed = 5;

    /// <summary>"A, B and C". A long list names its first few, and counts the rest.</summary>
    public static string List(IReadOnlyList<string> names) =>
        names.Count switch
        {
            0 => "",
            1 => names[0],
            <= MostNamed => $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}",
            _ => $"{string.Join(", ", names.Take(MostNamed))} and {names.Count - MostNamed} more",
        };

    /// <summary>"1 claim", or "1,200 claims".</summary>
    public static string Count(int count, string noun) => Count(count, noun, $"{noun}s");

    public static string Count(int count, string one, string many) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? one : many)}");

    public static string Capitalize(string text) =>
        text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"emissions trust".</summary>
    public static string Noun(this Book book) =>
        book switch
        {
            Book.Emissions => "emissions trust",
            Book.Startup => "start-up trust",
            _ => "market account",
        };
}
