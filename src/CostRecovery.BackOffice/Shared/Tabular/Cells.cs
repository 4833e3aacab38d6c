using System.Globalization;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>
/// One row's texts, read column by column. A bad value is noted and reading goes on, so that every fault of the row is
/// listed.
/// </summary>
internal sealed class Cells(Sheet sheet, Table table, ImportCall call)
{
    private const int MostOfOneFault = 5;

    private readonly Dictionary<Column, ColumnReader> readers = [];
    private readonly Dictionary<(Column Column, string Remedy), int> faultCounts = [];
    private readonly Lazy<IReadOnlyList<Opening>> openings = new(call.Change.Db.Whole<Opening>);
    private SheetRow row = new(0, []);

    public bool IsFaulty { get; private set; }

    public bool IsFromOutside => call.Holdings is not null;

    /// <summary>Today, for what comes by page or API. The command line also loads history, which has none.</summary>
    public LocalDate? SendersDay { get; } = call.IsFromCommandLine ? null : call.Change.Now.PacificDate();

    public LocalDate Today => call.Change.Now.PacificDate();

    public Units Units => field ??= new Units(call.Change.Db.Resources);

    public Opening? OpeningOf(Book book) => openings.Value.FirstOrDefault(opening => opening.Book == book);

    public void MoveTo(SheetRow next)
    {
        row = next;
        IsFaulty = false;
    }

    /// <summary>After a fault the value is a placeholder, and the row is thrown away.</summary>
    public T Get<T>(Column<T> column)
    {
        if (!readers.TryGetValue(column, out var reader))
        {
            reader = new ColumnReader<T>(column, sheet, IdLookUpFor(column));
            readers[column] = reader;
        }

        try
        {
            return ((ColumnReader<T>)reader).Read(row);
        }
        catch (BadValueException error)
        {
            Refuse(column, error.Message, error.Fault);
            if (error.Fault == ValueFault.AmbiguousColumn)
            {
                call.Problems.ThrowIfAny();
            }

            return default!;
        }
    }

    public void Refuse(Column column, string cause, ValueFault fault = ValueFault.Other)
    {
        IsFaulty = true;
        if (RemedyFor(column, fault) is not { } remedy)
        {
            call.Problems.Add(new Problem(sheet.Name, row.Number, column.Name, cause));
            return;
        }

        // What one option would settle for a whole column must not crowd out the file's other faults.
        var count = faultCounts.GetValueOrDefault((column, remedy)) + 1;
        faultCounts[(column, remedy)] = count;
        if (count <= MostOfOneFault)
        {
            call.Problems.Add(new Problem(sheet.Name, row.Number, column.Name, $"{cause}. {remedy}"));
        }
    }

    public void Require(bool holds, Column column, string cause)
    {
        if (!holds)
        {
            Refuse(column, cause);
        }
    }

    public void RequireHour(LocalDate date, int hour, Column column)
    {
        if (!date.HasHour(hour))
        {
            var cause =
                $"{date.Iso()} has no hour {hour}: the spring clock change skips hour 3, "
                + "and only the autumn one has an hour 25";
            Refuse(column, cause);
        }
    }

    /// <summary>
    /// Once the rows are read: gives the span of their dates and the sums that are stored, and checks the file's
    /// sums against any totals row.
    /// </summary>
    /// <param name="unstored">What the rows come to that were read and are not stored.</param>
    public List<string> Finish(params ColumnSums[] unstored)
    {
        CountUnlistedFaults();
        var sums = Sums();
        if (sheet.Findings is { Totals: { } totals } findings && call.Problems.Count == 0)
        {
            CheckTotalsRow(totals, sums, findings);
        }

        var stored =
            from each in sums
            where each.Column.IsAdditive
            select $"{each.Column.Name} {each.Sum - unstored.Sum(rows => rows.Of(each.Column)):#,0.00####}";
        return [.. DateSpans().Take(1), .. stored];
    }

    private Func<string, string>? IdLookUpFor(Column column)
    {
        if (column.RefersTo is { } register)
        {
            return call.Known.LookUp(register);
        }

        return sheet.IsFile ? call.Known.Respell(table, column) : null;
    }

    /// <summary>The option that settles such a fault in a file's column of numbers, if one does.</summary>
    private string? RemedyFor(Column column, ValueFault fault)
    {
        if (!sheet.IsFile || column.Kind is not (ValueKind.Money or ValueKind.Number))
        {
            return null;
        }

        return fault switch
        {
            ValueFault.TooManyDecimals => "--round rounds such values",
            ValueFault.Blank when !table.Key.Contains(column) => $"--skip-blank {column.Name} leaves such rows out",
            _ => null,
        };
    }

    private void CountUnlistedFaults()
    {
        foreach (var ((column, remedy), count) in faultCounts.Where(each => each.Value > MostOfOneFault))
        {
            var cause = $"{count - MostOfOneFault:N0} more values have that fault. {remedy}";
            call.Problems.Add(new Problem(sheet.Name, Row: null, column.Name, cause));
        }
    }

    private List<ColumnSum> Sums()
    {
        var sums = new List<ColumnSum>();
        foreach (var column in table.Columns)
        {
            if (readers.GetValueOrDefault(column)?.Sum is { } sum && sheet.PositionOf(column.Name) >= 0)
            {
                sums.Add(new ColumnSum(column, sum));
            }
        }

        return sums;
    }

    private IEnumerable<string> DateSpans()
    {
        foreach (var column in table.Columns)
        {
            if (readers.GetValueOrDefault(column)?.Days is var (first, last))
            {
                yield return $"{column.Name} {first.Iso()} to {last.Iso()}";
            }
        }
    }

    private void CheckTotalsRow(SheetRow totals, List<ColumnSum> sums, Findings findings)
    {
        foreach (var (column, inBooks) in sums)
        {
            if (sheet.Conventions!.AsWritten(column, inBooks) is not { } sum)
            {
                continue;
            }

            var text = FigureText.Of(totals.At(sheet.PositionOf(column.Name))).Number;
            var agrees = States(text, DecimalMark.Point, sum) || States(text, DecimalMark.Comma, sum);
            if (NumberText.IsNumber(text) && !agrees)
            {
                findings.Warn(
                    $"row {totals.Number} gives the total of {column.Name} as {Spelling.Quote(text)}, "
                        + $"but the rows come to {sum:#,0.00####}. Check that none is missing"
                );
            }
        }
    }

    /// <summary>Whether the text is the sum, to as many decimals as the text has.</summary>
    private static bool States(string text, DecimalMark mark, decimal sum) =>
        decimal.TryParse(NumberText.Plain(text, mark), CultureInfo.InvariantCulture, out var stated)
        && decimal.Round(sum, stated.Scale, MidpointRounding.AwayFromZero) == stated;

    private readonly record struct ColumnSum(Column Column, decimal Sum);
}
