using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// A row for all meters, or for none, that comes to what the named meters do is their sum, and would count twice.
/// </summary>
internal sealed partial class UnlabelledSums(Sheet sheet)
{
    private readonly List<int> places =
    [
        .. sheet.Unread!.Places.Where(place => Headers.IsUnknown(sheet.Header[place])),
    ];

    /// <summary>False, with a problem noted, if some of the rows that would make one are the sum of the rest.</summary>
    public bool Admit(List<SheetRow> rows, Func<SheetRow, decimal> figureOf)
    {
        foreach (var place in places)
        {
            var ofAll = rows.FindAll(row => IsOfAll(row.At(place)));
            var parts = ofAll.Count == 0 ? [] : rows.FindAll(row => !IsOfAll(row.At(place)));
            var hasParts = parts.DistinctBy(row => row.At(place)).Count() > 1;
            if (hasParts && parts.Sum(figureOf) is not 0 and var sum && sum == ofAll.Sum(figureOf))
            {
                Refuse(ofAll[0], sheet.Header[place][1..]);
                return false;
            }
        }

        return true;
    }

    private static bool IsOfAll(string text) => text.Length == 0 || AllWord().IsMatch(text);

    private void Refuse(SheetRow row, string title)
    {
        var cause =
            "looks like the sum of the rows that it would be added to. To keep only some, give --where HEADER=VALUE. "
            + $"If it is no sum, give {new Remedy("ignore", title)}";
        sheet.Findings!.RefuseAlike(nameof(UnlabelledSums), row.Number, title, cause);
    }

    [GeneratedRegex(
        @"^\W*(?:all|combined|aggregate|overall|total)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AllWord();
}
