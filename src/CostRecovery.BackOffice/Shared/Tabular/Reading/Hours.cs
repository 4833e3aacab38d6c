using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>Turns a file's hours into the books' hours ending, and names the ways in which files get the clock changes and midnight wrong.</summary>
internal sealed class Hours
{
    private readonly Sheet sheet;
    private readonly Layout layout;
    private readonly (int Date, int Hour) at;
    private readonly Func<string, int, string> readDate;
    private readonly List<int> midnights = [];
    private readonly Dictionary<LocalDate, (int Row, HashSet<int> Hours)> autumnDays = [];
    private (string? Date, string? Hour) seen;
    private (LocalDate? Date, int Hour, int Row) written;
    private (LocalDate? Date, int Hour) before;
    private (LocalDate Date, int[] Hours)? meant;
    private int? suspect;
    private bool hasSpringHour;

    private Hours(Sheet sheet, Layout layout, Column date)
    {
        (this.sheet, this.layout, readDate) = (sheet, layout, sheet.Conventions!.For(date));
        at = (sheet.PositionOf("date"), sheet.PositionOf("hour"));
    }

    /// <param name="isWide">It has a column for each hour, so an hour that the day lacks is an empty cell.</param>
    public static IEnumerable<SheetRow> Renumber(Sheet sheet, Table table, Layout layout, bool isWide) =>
        sheet.PositionOf("hour") >= 0
        && table.Columns.FirstOrDefault(column => column.Name == "date") is { } date
        && (sheet.PositionOf("date") >= 0 || sheet.Constants.ContainsKey("date"))
            ? new Hours(sheet, layout, date).Rows(isWide, table.Name == "demand")
            : sheet.Rows;

    private IEnumerable<SheetRow> Rows(bool isWide, bool needsWholeDays)
    {
        foreach (var row in sheet.Rows)
        {
            var texts = (Date: at.Date < 0 ? sheet.Constants["date"] : row.Texts[at.Date], Hour: row.Texts[at.Hour]);
            if (texts != seen)
            {
                Read(texts.Date, texts.Hour, row.Number, texts.Date == seen.Date);
                seen = texts;
            }

            if (
                meant is not var (date, hours)
                || (layout.Hours is null or HourNumbers.Ending && date == written.Date && hours.Length == 1)
            )
            {
                yield return row;
            }
            else if (hours.Length == 0 && !(isWide && row.Texts[^1].Length == 0))
            {
                Impossible(row, date);
            }
            else
            {
                foreach (var hour in hours)
                {
                    yield return row with
                    {
                        Texts =
                        [
                            .. row.Texts.Select(
                                (text, index) =>
                                    index == at.Hour ? $"{hour}"
                                    : index == at.Date && date != written.Date ? date.Iso()
                                    : text
                            ),
                        ],
                    };
                }
            }
        }

        Finish(needsWholeDays);
    }

    private void Read(string dateText, string hourText, int row, bool isSameDay)
    {
        var date = isSameDay ? written.Date : Date(dateText, row);
        if (
            date is not { } day
            || !int.TryParse(DateText.Hour(hourText), NumberStyles.None, CultureInfo.InvariantCulture, out var hour)
            || hour > 25
        )
        {
            (written, meant) = ((date, 0, row), null);
            return;
        }

        // The sign of a midnight dated on the day that it begins: 22, 23, then the next day's 24, and then that day's 1.
        var followsYesterday = hour == 24 && (written.Date, written.Hour) == (day.PlusDays(-1), 23);
        midnights.AddRange(suspect is { } found && (written.Date, hour) == (day, 1) ? [found] : []);
        suspect = followsYesterday && before == (written.Date, 22) ? row : null;
        (before, written) = ((written.Date, written.Hour), (day, hour, row));
        day = followsYesterday && layout.Midnight == Midnight.NextDay ? day.PlusDays(-1) : day;

        var inOrder =
            layout.Hours == HourNumbers.Sequence
                ? TradeHour.Of(day).Select(each => each.Hour).Skip(hour - 1).Take(hour == 0 ? 0 : 1)
                : null;
        int[] hours = layout.Hours switch
        {
            HourNumbers.Sequence => [.. inOrder!],
            HourNumbers.Beginning => hour < 24 ? [hour + 1] : [],
            HourNumbers.Averaged when hour == 2 && day.HasHour(25) => [2, 25],
            HourNumbers.Averaged when hour == 25 => [],
            _ => [hour],
        };
        meant = (day, Array.FindAll(hours, each => day.HasHour(each)));
        if (day.Month is 10 or 11 && day.HasHour(25))
        {
            (autumnDays.TryGetValue(day, out var known) ? known : autumnDays[day] = (row, [])).Hours.UnionWith(hours);
        }
    }

    /// <summary>Null for one that cannot be read, which its column then refuses.</summary>
    private LocalDate? Date(string text, int row)
    {
        try
        {
            return Values.Date(readDate(text, row));
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private void Impossible(SheetRow row, LocalDate date)
    {
        if (layout.Hours == HourNumbers.Averaged && written.Hour == 3)
        {
            sheet.Findings!.LeftOut(row.Number, "as the hour that the spring clock change skips");
        }
        else if (row.Number == written.Row && written.Row > 0)
        {
            hasSpringHour |= written.Hour == 3;
            sheet.Findings!.Wrong(
                row.Number,
                "hour",
                $"{date.Iso()} has no hour {written.Hour}"
                    + (layout.Hours ?? HourNumbers.Ending, written.Hour) switch
                    {
                        (HourNumbers.Ending, 0) =>
                            ": hours end from 1 to 24. If they run from 0 to 23, give --hours beginning",
                        (HourNumbers.Ending, 3) =>
                            ", which the spring clock change skips. If that day's hours run from 1 to 23, give --hours sequence. If every day has 24, give --hours averaged",
                        (HourNumbers.Ending, _) => ": only the day of the autumn clock change has one",
                        var (numbers, _) => $" by --hours {numbers.Code()}",
                    }
            );
            written.Row = 0;
        }
    }

    private void Finish(bool needsWholeDays)
    {
        var findings = sheet.Findings!;
        if (midnights.Count > 0 && layout.Midnight is null)
        {
            findings.Wrong(
                midnights[0],
                "date",
                $"hour 24 follows hour 23 of the day before, so it seems to carry the next day's date, here and in {midnights.Count - 1} more rows. Give --midnight next-day, or --midnight as-written"
            );
        }

        findings.Understood.AddRange(
            midnights.Count > 0 && layout.Midnight == Midnight.NextDay
                ? [$"hour 24 is moved to the day before in {midnights.Count} rows"]
                : []
        );
        findings.Understood.AddRange(layout.Hours is { } numbers ? [$"hours are numbered as {numbers.Code()}"] : []);
        foreach (
            var (day, (row, _)) in autumnDays.Where(day =>
                needsWholeDays
                && layout.Hours != HourNumbers.Ending
                && day.Value.Hours.Count == 24
                && !day.Value.Hours.Contains(25)
            )
        )
        {
            var cause =
                $"{day.Iso()} has 25 hours, and the file gives 24. If its hour 2 is the mean of the two, give --hours averaged";
            if (hasSpringHour)
            {
                findings.Wrong(row, "hour", cause);
            }
            else
            {
                findings.Assumed(cause);
            }
        }
    }
}
