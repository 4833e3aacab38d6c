namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Keeps the rows that have, under each header of the filter, one of its values.</summary>
internal sealed class RowFilter
{
    private const int MostValuesNamed = 12;

    private readonly List<Test> tests = [];

    /// <param name="header">The column name of each place. A header that is filtered by is no longer unknown.</param>
    public RowFilter(SheetTop top, List<string> header, Layout layout, Findings findings)
    {
        int PlaceOf(string title) =>
            top.PlaceOf(title) is >= 0 and var place ? place : header.IndexOf(Spelling.ColumnName(title));

        foreach (var conditions in layout.Where.GroupBy(condition => PlaceOf(condition.Header)))
        {
            var title = conditions.First().Header;
            if (conditions.Key < 0)
            {
                var cause = $"rows are to be kept by {Spelling.Quote(title)}, which the header does not have";
                findings.Refuse(top.Header.Number, column: null, cause);
                continue;
            }

            var values = conditions.Select(condition => condition.Value).ToHashSet(StringComparer.OrdinalIgnoreCase);
            var wanted = string.Join(" or ", values.Select(Spelling.Quote));
            tests.Add(new Test(conditions.Key, title, values, $"as {title} is not {wanted}"));
            findings.Understood.Add($"only the rows in which {title} is {wanted}");
            if (Headers.IsUnknown(header[conditions.Key]))
            {
                header[conditions.Key] = "";
            }
        }
    }

    public IEnumerable<SheetRow> Apply(IEnumerable<SheetRow> rows, Findings findings) =>
        tests.Count == 0 ? rows : Kept(rows, findings);

    private IEnumerable<SheetRow> Kept(IEnumerable<SheetRow> rows, Findings findings)
    {
        var seen = tests.ToDictionary(test => test, _ => new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        var isAnyKept = false;
        foreach (var row in rows)
        {
            foreach (var (test, values) in seen)
            {
                var text = row.At(test.Place);
                if (values.Count <= MostValuesNamed || test.Values.Contains(text))
                {
                    values.Add(text);
                }
            }

            if (tests.Find(test => !test.Values.Contains(row.At(test.Place))) is { } failed)
            {
                findings.LeftOut(row.Number, failed.WhyLeftOut);
                continue;
            }

            isAnyKept = true;
            yield return row;
        }

        Report(seen, isAnyKept, findings);
    }

    /// <summary>A misspelt value would otherwise leave its rows out as if that were meant.</summary>
    private static void Report(Dictionary<Test, HashSet<string>> seen, bool isAnyKept, Findings findings)
    {
        var unmet = (
            from each in seen
            from value in each.Key.Values
            where !each.Value.Contains(value)
            let some = string.Join(", ", each.Value.Take(MostValuesNamed).Select(Spelling.Quote))
            let more = each.Value.Count > MostValuesNamed ? " and more" : ""
            select $"no row has {Spelling.Quote(value)} under {each.Key.Title}, which holds {some}{more}"
        ).ToList();
        if (isAnyKept)
        {
            unmet.ForEach(findings.Warn);
            return;
        }

        foreach (var cause in unmet.DefaultIfEmpty("no row has all the values that rows are to be kept by"))
        {
            findings.Refuse(row: null, column: null, cause);
        }
    }

    private sealed record Test(int Place, string Title, HashSet<string> Values, string WhyLeftOut);
}
