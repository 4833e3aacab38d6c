using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Shared.Tabular;

/// <summary>One row's texts, read column by column. A bad value is noted and reading goes on, so that every fault of the row is listed.</summary>
internal sealed class Cells(Sheet sheet, Table table, ImportCall call)
{
    private const int MostOfOneFault = 5;

    private readonly Dictionary<Column, Reader> readers = [];
    private readonly Dictionary<(Column Column, string Remedy), int> repeated = [];
    private readonly Lazy<IReadOnlyList<Opening>> openings = new(call.Change.Db.Whole<Opening>);
    private SheetRow row = new(0, []);

    public bool IsFaulty { get; private set; }

    public bool IsFromOutside => call.Holdings is not null;

    /// <summary>Today, for what comes by page or API. The command line also loads history, which has no today.</summary>
    public LocalDate? SendersDay { get; } = call.Options.Sender is null ? null : call.Change.Now.PacificDate();

    public LocalDate Today => call.Change.Now.PacificDate();

    public Units Units => field ??= new Units(call.Change.Db.Resources);

    public Opening? OpeningOf(Book book) => openings.Value.FirstOrDefault(opening => opening.Book == book);

    public void MoveTo(SheetRow next) => (row, IsFaulty) = (next, false);

    /// <summary>After a fault the value is a placeholder, and the row is thrown away.</summary>
    public T Get<T>(Column<T> column)
    {
        if (!readers.TryGetValue(column, out var reader))
        {
            readers[column] = reader = new Reader<T>(
                column,
                sheet,
                column.RefersTo is { } register ? call.Known.LookUp(register)
                    : sheet.Conventions is null ? null
                    : call.Known.Respell(table, column)
            );
        }

        try
        {
            return ((Reader<T>)reader).Read(row);
        }
        catch (FormatException error)
        {
            Require(false, column, error.Message);
            if (error.InnerException is UndecidedException)
            {
                call.Problems.ThrowIfAny();
            }

            return default!;
        }
    }

    public void Require(bool holds, Column column, string cause)
    {
        if (holds)
        {
            return;
        }

        // What one option would settle for a whole column must not crowd out the file's other faults.
        IsFaulty = true;
        var remedy =
            sheet.Conventions is null || column.Kind is not (ValueKind.Money or ValueKind.Number) ? null
            : cause.EndsWith(" decimals", StringComparison.Ordinal)
                && cause.Contains("has more than", StringComparison.Ordinal)
            || cause.EndsWith("fraction of a cent", StringComparison.Ordinal)
                ? "--round rounds such values"
            : cause.StartsWith("is blank", StringComparison.Ordinal) && !table.Key.Contains(column)
                ? $"--skip-blank {column.Name} leaves such rows out"
            : null;
        if (
            remedy is null
            || (repeated[(column, remedy)] = repeated.GetValueOrDefault((column, remedy)) + 1) <= MostOfOneFault
        )
        {
            call.Problems.Add(
                new Problem(sheet.Name, row.Number, column.Name, remedy is null ? cause : $"{cause}. {remedy}")
            );
        }
    }

    public void RequireHour(LocalDate date, int hour, Column column)
    {
        if (!date.HasHour(hour))
        {
            Require(
                false,
                column,
                $"{date.Iso()} has no hour {hour}: the spring clock change skips hour 3, and only the autumn one has an hour 25"
            );
        }
    }

    /// <summary>Once the rows are read: gives the span of their dates and the sums of their amounts, and holds those against any totals row.</summary>
    public List<string> Finish()
    {
        foreach (var ((column, remedy), count) in repeated.Where(each => each.Value > MostOfOneFault))
        {
            call.Problems.Add(
                new Problem(
                    sheet.Name,
                    null,
                    column.Name,
                    $"{count - MostOfOneFault:N0} more values have that fault. {remedy}"
                )
            );
        }

        var summed = table
            .Columns.Where(column =>
                readers.GetValueOrDefault(column)?.Sum is not null && sheet.PositionOf(column.Name) >= 0
            )
            .Select(column => (Column: column, Sum: readers[column].Sum!.Value))
            .ToList();
        foreach (var (column, sum) in sheet.Findings?.Totals is null || call.Problems.Count > 0 ? [] : summed)
        {
            var (totals, text) = (sheet.Findings!.Totals!, sheet.Findings.Totals!.Texts[sheet.PositionOf(column.Name)]);
            var agrees = Enum.GetValues<DecimalMark>()
                .Any(mark =>
                    decimal.TryParse(
                        NumberText.Plain(text, mark),
                        System.Globalization.CultureInfo.InvariantCulture,
                        out var stated
                    )
                    && decimal.Round(sum, stated.Scale, MidpointRounding.AwayFromZero) == stated
                );
            sheet.Findings.Assumed(
                NumberText.IsNumber(text) && !agrees
                    ? $"row {totals.Number} gives the total of {column.Name} as {Spelling.Quote(text)}, but the rows come to {sum:#,0.00####}. Check that none is missing"
                    : null
            );
        }

        return
        [
            .. table
                .Columns.Select(column =>
                    readers.GetValueOrDefault(column)?.Days is var (first, last)
                        ? $"{column.Name} {first.Iso()} to {last.Iso()}"
                        : null
                )
                .OfType<string>()
                .Take(1),
            .. summed.Where(each => each.Column.IsAdditive).Select(each => $"{each.Column.Name} {each.Sum:#,0.00####}"),
        ];
    }

    private abstract class Reader
    {
        public abstract decimal? Sum { get; }

        public (LocalDate First, LocalDate Last)? Days { get; protected set; }
    }

    /// <summary>Most of a large file's texts come again and again, so each is read once.</summary>
    private sealed class Reader<T>(Column<T> column, Sheet sheet, Func<string, string>? lookUp) : Reader
    {
        private const int MostRemembered = 20_000;

        private readonly string? constant = sheet.Constants.GetValueOrDefault(column.Name);
        private readonly int position = sheet.PositionOf(column.Name);
        private readonly Func<string, int, string>? plain = sheet.Conventions?.For(column);
        private readonly Dictionary<string, T> remembered = [];
        private (SheetRow? Row, string? Text, T Value) last;
        private Int128? millionths;

        public override decimal? Sum => (decimal?)millionths / 1_000_000;

        public T Read(SheetRow row)
        {
            if (ReferenceEquals(row, last.Row))
            {
                return last.Value;
            }

            var text = constant ?? (position >= 0 && position < row.Texts.Count ? row.Texts[position] : "");
            var value =
                (object)text == last.Text ? last.Value
                : remembered.TryGetValue(text, out var known) ? known
                : Parse(text, row.Number);
            last = (row, text, value);
            millionths =
                value is Money amount ? (millionths ?? 0) + (amount.Cents * (Int128)10_000)
                : value is Quantity quantity ? (millionths ?? 0) + quantity.Millionths
                : millionths;
            return value;
        }

        private T Parse(string text, int row)
        {
            var value = column.Read(
                text,
                plain is null
                    ? lookUp
                    : given => plain(given, row) is { Length: > 0 } clean ? lookUp?.Invoke(clean) ?? clean : ""
            );
            Days = value is LocalDate day
                ? (LocalDate.Min(day, Days?.First ?? day), LocalDate.Max(day, Days?.Last ?? day))
                : Days;
            return remembered.Count < MostRemembered ? remembered[text] = value : value;
        }
    }
}
