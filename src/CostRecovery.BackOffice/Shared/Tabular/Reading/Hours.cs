using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>
/// Turns a file's hours into the books' hours ending, and names the ways in which files get the clock changes and
/// midnight wrong.
/// </summary>
internal sealed class Hours(Sheet sheet, ISheetColumns table, Layout layout, Column dateColumn)
{
    private readonly Findings findings = sheet.Findings!;
    private readonly PlainText plainDate = sheet.Conventions!.For(dateColumn);
    private readonly int datePosition = sheet.PositionOf("date");
    private readonly int hourPosition = sheet.PositionOf("hour");
    private readonly HourNumbers numbering = layout.Hours ?? HourNumbers.Ending;
    private readonly List<int> misdatedMidnights = [];
    private readonly Dictionary<LocalDate, AutumnDay> autumnDays = [];

    // Rows come in runs with one date and hour, which are read once for the run.
    private string? dateText;
    private string? hourText;
    private WrittenHour written;
    private WrittenHour previous;

    // What the run stands for in the books. The hours are null if it cannot be read, and empty if its day lacks it.
    private LocalDate meantDate;
    private int[]? meantHours;

    // How often each key has come in the autumn hour that a clock shows twice.
    private readonly Dictionary<string, (int Times, bool IsNewestFirst)> passes = [];
    private bool isInRepeatedHour;

    private int? firstRowWithoutHour;
    private int? rowToRefuse;
    private int? suspectedMidnight;
    private bool hasSpringHour;

    private bool IsMeantAsWritten =>
        numbering == HourNumbers.Ending && meantDate == written.Date && meantHours is { Length: 1 };

    public static IEnumerable<SheetRow> Renumber(Sheet sheet, ISheetColumns table, Layout layout)
    {
        var date = table.ColumnNamed("date");
        var hasDates = sheet.PositionOf("date") >= 0 || sheet.Constants.ContainsKey("date");
        if (date is null || !hasDates || sheet.PositionOf("hour") < 0)
        {
            return sheet.Rows;
        }

        return new Hours(sheet, table, layout, date).Rows(needsWholeDays: table.Name == "demand");
    }

    private IEnumerable<SheetRow> Rows(bool needsWholeDays)
    {
        foreach (var row in sheet.Rows)
        {
            MoveTo(row);
            if (meantHours is null || IsMeantAsWritten)
            {
                yield return row;
            }
            else if (isInRepeatedHour)
            {
                yield return Renumbered(row, PassOf(row));
            }
            else if (meantHours.Length == 0)
            {
                DropMissingHour(row);
            }
            else
            {
                findings.UsedTwice += meantHours.Length - 1;
                foreach (var hour in meantHours)
                {
                    yield return Renumbered(row, hour);
                }
            }
        }

        ReportMidnights();
        ReportPowerWithoutHour();
        if (layout.Hours is { } asked)
        {
            findings.Understood.Add($"hours are numbered as {asked.Code()}");
        }

        if (needsWholeDays && layout.Hours != HourNumbers.Ending)
        {
            ReportShortAutumnDays();
        }
    }

    private void MoveTo(SheetRow row)
    {
        var nextDate = datePosition < 0 ? sheet.Constants["date"] : row.Texts[datePosition];
        var nextHour = row.Texts[hourPosition];
        var isSameDay = nextDate == dateText;
        if (isSameDay && nextHour == hourText)
        {
            return;
        }

        dateText = nextDate;
        hourText = nextHour;
        var date = isSameDay ? written.Date : ReadDate(nextDate, row.Number);
        if (date is { } day && ReadHour(nextHour) is { } hour)
        {
            BeginRun(day, hour, row.Number);
        }
        else
        {
            written = new WrittenHour(date, Hour: 0);
            meantHours = null;
            firstRowWithoutHour ??= nextHour.Length == 0 ? row.Number : null;
        }
    }

    private void BeginRun(LocalDate day, int hour, int row)
    {
        // The sign of a midnight dated on the day that it begins: 22, 23, the next day's 24, and then that day's 1.
        if (suspectedMidnight is { } midnight && written.Date == day && hour == 1)
        {
            misdatedMidnights.Add(midnight);
        }

        var yesterday = day.PlusDays(-1);
        var followsYesterday = hour == 24 && written.Is(yesterday, 23);
        suspectedMidnight = followsYesterday && previous.Is(yesterday, 22) ? row : null;
        previous = written;
        written = new WrittenHour(day, hour);
        rowToRefuse = row;

        meantDate = followsYesterday && layout.Midnight == Midnight.NextDay ? yesterday : day;
        var hours = HoursEnding(meantDate, hour);
        meantHours = Array.FindAll(hours, each => meantDate.HasHour(each));
        var isAutumnDay = meantDate.Month is 10 or 11 && meantDate.HasHour(25);
        isInRepeatedHour = isAutumnDay && hours is [2] && numbering is HourNumbers.Clock or HourNumbers.Beginning;
        if (isAutumnDay)
        {
            autumnDays.TryAdd(meantDate, new AutumnDay(row, []));
            autumnDays[meantDate].Hours.UnionWith(hours);
        }
    }

    /// <summary>Hour 2 the first time that a key comes in it, and hour 25 the second.</summary>
    private int PassOf(SheetRow row)
    {
        var key = (table as Table)?.Key.Where(column => column.Name is not ("date" or "hour")) ?? [];
        var unread = layout.CombinesRows ? sheet.Unread!.TextIn(row) : "";
        var keyTexts = key.Select(column => row.At(sheet.PositionOf(column.Name)));
        var series = string.Join('\n', keyTexts.Append(meantDate.Iso()).Append(unread));
        var comesAfterLaterHour = previous.Date == written.Date && previous.Hour == written.Hour + 1;
        var (times, isNewestFirst) = passes.GetValueOrDefault(series, (0, comesAfterLaterHour));
        passes[series] = (times + 1, isNewestFirst);

        // Where no column numbers the intervals, a key comes once for each of them.
        var minutes = unread.Trim().Length == 0 ? layout.IntervalMinutes : null;
        var rowsInPass = table.MinutesOfRow() / minutes ?? 1;
        var isSecond = times / rowsInPass % 2 == 1;
        var hour = isSecond == isNewestFirst ? 2 : 25;
        autumnDays[meantDate].Hours.Add(hour);
        return hour;
    }

    private int[] HoursEnding(LocalDate day, int hour) =>
        numbering switch
        {
            HourNumbers.Sequence when hour == 0 => [],
            HourNumbers.Sequence => [.. TradeHour.Of(day).Select(each => each.Hour).Skip(hour - 1).Take(1)],
            HourNumbers.Beginning => hour < 24 ? [hour + 1] : [],
            HourNumbers.Averaged when hour == 2 && day.HasHour(25) => [2, 25],
            HourNumbers.Averaged when hour == 25 => [],
            _ => [hour],
        };

    /// <summary>Null for one that cannot be read, which its column then refuses.</summary>
    private LocalDate? ReadDate(string text, int row)
    {
        try
        {
            return Values.Date(plainDate(text, row));
        }
        catch (FormatException)
        {
            return null;
        }
    }

    private static int? ReadHour(string text)
    {
        var isWhole = int.TryParse(DateText.Hour(text), NumberStyles.None, CultureInfo.InvariantCulture, out var hour);
        return isWhole && hour <= 25 ? hour : null;
    }

    private SheetRow Renumbered(SheetRow row, int hour)
    {
        var texts = row.Texts.ToArray();
        texts[hourPosition] = $"{hour}";
        if (datePosition >= 0 && meantDate != written.Date)
        {
            texts[datePosition] = meantDate.Iso();
        }

        return row with
        {
            Texts = texts,
        };
    }

    private void DropMissingHour(SheetRow row)
    {
        // A sheet with a column for each hour has an empty cell for an hour that the day lacks.
        if (layout.Unpivot == "hour" && row.At(hourPosition + 1).Length == 0)
        {
            return;
        }

        if (numbering == HourNumbers.Averaged && written.Hour == 3)
        {
            findings.LeftOut(row.Number, "as the hour that the spring clock change skips");
        }
        else if (row.Number == rowToRefuse)
        {
            hasSpringHour |= written.Hour == 3;
            findings.Refuse(row.Number, "hour", $"{meantDate.Iso()} has no hour {written.Hour}{WhyMissing()}");
            rowToRefuse = null;
        }
    }

    private string WhyMissing()
    {
        if (numbering is not (HourNumbers.Ending or HourNumbers.Clock))
        {
            return $" by --hours {numbering.Code()}";
        }

        return written.Hour switch
        {
            0 => ": hours end from 1 to 24. If they run from 0 to 23, give --hours beginning",
            3 => ", which the spring clock change skips. If that day's hours run from 1 to 23, give --hours sequence. "
                + "If every day has 24, give --hours averaged",
            _ => ": only the day of the autumn clock change has one",
        };
    }

    private void ReportPowerWithoutHour()
    {
        var mayBeDaily = table.ColumnNamed("hour") is { IsOptional: true };
        if (mayBeDaily && firstRowWithoutHour is { } row && sheet.Conventions!.DependsOnTime)
        {
            var cause = "is blank, so the row is a day's, but the file gives power, which is energy only over an hour";
            findings.Refuse(row, "hour", $"{cause}. If the figures are energy, give --unit mwh=UNIT");
        }
    }

    private void ReportMidnights()
    {
        if (misdatedMidnights.Count == 0)
        {
            return;
        }

        if (layout.Midnight is null)
        {
            findings.Refuse(
                misdatedMidnights[0],
                "date",
                "hour 24 follows hour 23 of the day before, so it seems to carry the next day's date, "
                    + $"here and in {misdatedMidnights.Count - 1} more rows. "
                    + "Give --midnight next-day, or --midnight as-written"
            );
        }
        else if (layout.Midnight == Midnight.NextDay)
        {
            findings.Understood.Add($"hour 24 is moved to the day before in {misdatedMidnights.Count} rows");
        }
    }

    private void ReportShortAutumnDays()
    {
        foreach (var (date, day) in autumnDays.Where(each => each.Value.LacksOnlyHour25))
        {
            var cause =
                $"{date.Iso()} has 25 hours, and the file gives 24. "
                + "If its hour 2 is the mean of the two, give --hours averaged";
            if (hasSpringHour)
            {
                findings.Refuse(day.FirstRow, "hour", cause);
            }
            else
            {
                findings.Warn(cause);
            }
        }
    }

    private readonly record struct WrittenHour(LocalDate? Date, int Hour)
    {
        public bool Is(LocalDate date, int hour) => Date == date && Hour == hour;
    }

    private sealed record AutumnDay(int FirstRow, HashSet<int> Hours)
    {
        public bool LacksOnlyHour25 => Hours.Count == 24 && !Hours.Contains(25);
    }
}
