using System.Text.RegularExpressions;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Honours or refuses what a header says of the clock, in a column that is not read as timestamps.</summary>
internal sealed partial class TitledZones(SheetTop top, ISheetColumns table, Layout layout)
{
    private readonly List<int> utcPlaces =
    [
        .. Enumerable
            .Range(0, top.Names.Count)
            .Where(place => table.ColumnNamed(top.Names[place]) is { Kind: ValueKind.Time })
            .Where(place => Timestamps.ZoneIn(top.Header.Texts[place]) == TimestampZone.Utc),
    ];

    public void CheckDates(Findings findings)
    {
        var place = top.Names.IndexOf("date");
        if (place < 0 || layout.Timestamp is not null || table is not Table)
        {
            return;
        }

        var title = top.Header.Texts[place];
        if (Timestamps.WhyDatesMislead(title, top.FirstValuesAt(place), layout) is { } why)
        {
            var cause = $"{Spelling.Quote(title)} {why}. To read its times, give {new Remedy("timestamp", title)}";
            findings.Refuse(top.Header.Number, "date", cause);
        }
    }

    /// <summary>Writes the zone beside each time that has none.</summary>
    public IEnumerable<SheetRow> Apply(IEnumerable<SheetRow> rows) => utcPlaces.Count == 0 ? rows : rows.Select(Zoned);

    private SheetRow Zoned(SheetRow row)
    {
        var texts = row.Texts.ToArray();
        foreach (var place in utcPlaces.Where(place => EndsInClock().IsMatch(row.At(place))))
        {
            texts[place] += " UTC";
        }

        return row with
        {
            Texts = texts,
        };
    }

    [GeneratedRegex(
        @"[ T][0-9]{1,2}(?::[0-9]{2}){1,2}(?:\.0+)?(?:\s*[ap]\.?m\.?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex EndsInClock();
}
