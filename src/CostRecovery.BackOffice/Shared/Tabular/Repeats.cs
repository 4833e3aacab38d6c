namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// The rows of a sheet whose key it has given already. One that is the same row again is left out. One that differs in
/// something that was not read, such as a meter or a time of day, may add up, and so is refused. Only a sheet that has
/// such rows is read again to tell which.
/// </summary>
internal sealed class Repeats(Sheet sheet, Table table, ImportCall call)
{
    private const int RepeatedAutumnHour = 2;

    private readonly List<Repeat> found = [];
    private readonly HashSet<LocalDate> daysWithOtherRepeats = [];
    private readonly bool addsUp = table.ColumnsThatAddUp().Exists(column => sheet.PositionOf(column.Name) >= 0);
    private int contradictions;

    /// <summary>The sums of the rows that are left out.</summary>
    public ColumnSums Sums { get; } = new(table);

    public bool HasContradictions => contradictions > 0;

    /// <param name="contradiction">Null if the two rows would be stored alike.</param>
    public void Add(object row, int number, int firstNumber, Problem? contradiction)
    {
        found.Add(new Repeat(number, firstNumber, AutumnDayOf(row), contradiction));
        Sums.Add(row);
        if (contradiction is not null && ++contradictions > ProblemList.Cap)
        {
            Settle();
            call.Problems.ThrowIfAny();
        }
    }

    public void Settle()
    {
        if (sheet is not { Unread: { } unread, Findings: { } findings })
        {
            call.Problems.AddRange(found.Select(repeat => repeat.Contradiction).OfType<Problem>());
            return;
        }

        var rows =
            found.Count == 0
                ? []
                : unread.RowsNumbered([.. found.SelectMany(each => new[] { each.First, each.Number })]);
        foreach (var repeat in found)
        {
            var isSkipped = repeat.Contradiction is null && call.Options.Layout.SkipsRepeats;
            if (!isSkipped && CauseOf(repeat, rows[repeat.First], rows[repeat.Number], unread) is { } cause)
            {
                var start = repeat.Contradiction?.Cause ?? $"has the same key and figures as row {repeat.First}";
                findings.RefuseAlike(nameof(Repeats), repeat.Number, repeat.Contradiction?.Column, $"{start}{cause}");
            }
            else if (repeat.Contradiction is { } problem)
            {
                call.Problems.Add(problem);
            }
            else
            {
                findings.LeftOut(repeat.Number, Findings.AsRepeat);
            }
        }
    }

    /// <summary>Null unless the row is for the hour that the autumn clock change repeats.</summary>
    private LocalDate? AutumnDayOf(object row)
    {
        var hour = table.Key.FirstOrDefault(column => column.Name == "hour");
        if (hour is null || table.ColumnNamed("date")!.In(row).Date is not { Month: 10 or 11 } day || !day.HasHour(25))
        {
            return null;
        }

        if (hour.In(row).Number == RepeatedAutumnHour)
        {
            return day;
        }

        daysWithOtherRepeats.Add(day);
        return null;
    }

    /// <summary>What may make them two rows, and what settles it. Null if nothing does.</summary>
    private string? CauseOf(Repeat repeat, SheetRow first, SheetRow second, UnreadCells unread)
    {
        var ifRepeat = repeat.Contradiction is null ? ". If they are one row twice, give --skip-repeats" : "";
        if (repeat.AutumnDay is { } day && !daysWithOtherRepeats.Contains(day))
        {
            return $". The clocks went back on {day.Iso()}, and the books call the repeated hour 25. "
                + $"If this is that hour, give --hours clock{ifRepeat}";
        }

        if (!addsUp && repeat.Contradiction is null)
        {
            return null;
        }

        var toAdd = addsUp ? ". To add such rows up, give --add-up" : "";
        if (unread.DifferInTimeOfDay(first, second))
        {
            var remedy = $". To read it, give {new Remedy("timestamp", unread.DateTitle)}{toAdd}";
            return $", but another time of day{(addsUp ? remedy : "")}{ifRepeat}";
        }

        if (unread.DifferingTitle(first, second) is { } title)
        {
            return $", and the two differ in {Spelling.Quote(title)}, which is not read{toAdd}. "
                + $"To keep only some, give --where HEADER=VALUE{ifRepeat}";
        }

        return repeat.First == repeat.Number ? $", in another of its columns{toAdd}" : null;
    }

    private sealed record Repeat(int Number, int First, LocalDate? AutumnDay, Problem? Contradiction);
}
