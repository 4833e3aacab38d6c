namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Names each hour that lacks some of its readings, and does with it what the layout says.</summary>
internal sealed class Completeness(Layout layout, Findings findings)
{
    private const int MostNamed = 20;

    private int shortHours;

    /// <summary>Whether the readings that it has are stored.</summary>
    /// <param name="lack">Names the hour, and what it lacks.</param>
    public bool Keeps(List<SheetRow> rows, string lack)
    {
        if (layout.MissingIntervals is not { } asked)
        {
            var remedy =
                "To leave such hours out, give --missing-intervals skip. "
                + "To store what they have, give --missing-intervals zero";
            findings.RefuseAlike(nameof(Completeness), rows[0].Number, column: null, $"{lack}. {remedy}");
            return false;
        }

        var isKept = asked == MissingIntervals.Zero;
        if (++shortHours <= MostNamed)
        {
            findings.Warn($"{lack}, and is {(isKept ? "stored with what it has" : "left out")}");
        }

        foreach (var row in rows.Where(_ => !isKept))
        {
            findings.LeftOut(row.Number, "as its hour lacks a reading");
        }

        return isKept;
    }

    /// <summary>
    /// Meters come and go, so an hour that is added up from fewer rows than the others is stored, with a warning.
    /// </summary>
    /// <param name="hours">The rows of each hour of one SC or resource.</param>
    public void WarnOfFewerRows(List<List<SheetRow>> hours, Func<List<SheetRow>, string> nameOf)
    {
        var usual = hours.CountBy(rows => rows.Count).MaxBy(count => (count.Value, count.Key)).Key;
        foreach (var rows in hours.Where(rows => rows.Count < usual))
        {
            if (++shortHours <= MostNamed)
            {
                findings.Warn($"{nameOf(rows)} is added up from only {rows.Count}, where {usual} rows are usual");
            }
        }
    }

    public void Finish()
    {
        if (shortHours > MostNamed)
        {
            findings.Warn($"{shortHours - MostNamed:N0} more hours lack a reading");
        }
    }
}
