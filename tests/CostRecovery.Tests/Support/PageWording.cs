using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace CostRecovery.Tests.Support;

/// <summary>Finds what a page shows in the words of a program, and not of its reader.</summary>
internal static class PageWording
{
    /// <summary>What is to be typed or copied exactly, the audit log's stored values, and an upload's own.</summary>
    private const string Verbatim =
        "script, textarea, code, .secret, .hash, [data-label=Old], [data-label=New], "
        + "#sample table, .pick optgroup, .ticks";

    /// <summary>Brackets group the terms of a sum here.</summary>
    private const string Arithmetic = ".formula, .numbers";

    private static readonly (string Name, Regex Pattern)[] Rules =
    [
        ("an ISO date", new(@"(?<![\w/='-])\d{4}-\d\d(-\d\d)?(T\d|(?![\w/-]|\.\w))")),
        ("a raw code", new(@"(?<![\w.@-])[a-z]+(_[a-z0-9]+)+(?![\w@-]|\.\w)|^(?!start-up$)[a-z]+(-[a-z]+)+$")),
        ("an account code", new(@"\b(assets|liabilities|income|expenses|equity):\w")),
        ("a flag", new(@"(?<!\S)--[a-z]")),
        ("an old word", new(@"(?i)(?<![\w/&?-])(mend(s|ed)?|book|taken? in|held apart|who did what)\b")),
    ];

    public static IEnumerable<string> FaultsIn(Uri address, string html)
    {
        // The dashboard is Hangfire's own page.
        if (address.AbsolutePath.StartsWith("/jobs", StringComparison.Ordinal))
        {
            return [];
        }

        var texts = new HtmlParser().ParseDocument(html).Body!.Descendants<IText>();
        return from text in texts
            where text.ParentElement!.Closest(Verbatim) is null
            from fault in FaultsIn(text)
            select $"{address.AbsolutePath} shows {fault}: {text.Data.Trim()}";
    }

    private static IEnumerable<string> FaultsIn(IText text)
    {
        var faults = Rules.Where(rule => rule.Pattern.IsMatch(text.Data.Trim())).Select(rule => rule.Name);

        // Pages write a negative amount with a minus, so any bracket would be misread as one.
        var hasBracket = text.Data.Contains('(', StringComparison.Ordinal);
        return hasBracket && text.ParentElement!.Closest(Arithmetic) is null ? faults.Append("a bracket") : faults;
    }
}
