using System.Globalization;
using CostRecovery.BackOffice.Banking.Formats;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>NACHA: records of 94 characters. A file (1, 9) holds batches (5, 8) of entries (6) with their addenda (7).</summary>
internal sealed class NachaReader(string name, string text)
{
    public const int Width = 94;
    public const long HashModulus = 10_000_000_000;

    private readonly Queue<Record> records = new(Split(name, text));
    private readonly List<ReadStatement> entries = [];
    private readonly List<AchReturn> returns = [];
    private readonly List<Problem> flaws = [];
    private int lastLine;

    public BankFile Read()
    {
        var header = Take('1', "the file's header");
        var created = Date(header, 24)
            ?? throw Refusal(header, $"the creation date, {Spelling.Quote(header[24, 6])}, is not a date like 011031");
        var batches = new List<Totals>();
        while (IsNext('5'))
        {
            batches.Add(Batch(created));
        }

        var control = Take('9', "the file's control");
        Check(control, "count of batches", Number(control, 2, 6), batches.Count);
        Check(
            control,
            new Totals(
                Number(control, 14, 8),
                Number(control, 22, 10),
                Number(control, 32, 12),
                Number(control, 44, 12)
            ),
            batches.Aggregate(default(Totals), (a, b) => a + b)
        );
        return records.FirstOrDefault(record => !record.IsFiller) is { } extra
            ? throw Refusal(extra, "a record follows the file's control. Give each file alone")
            : new BankFile(entries, flaws) { Returns = returns };
    }

    /// <summary>Trailing spaces are often trimmed, and some banks send no line breaks.</summary>
    private static IEnumerable<Record> Split(string name, string text)
    {
        var lines = text.TrimEnd('\x1a', '\r', '\n').ReplaceLineEndings("\n").Split('\n');
        return (lines is [var only] ? only.Chunk(Width).Select(letters => new string(letters)) : lines)
            .Select((line, index) => (Text: line.TrimEnd(), Line: index + 1))
            .Where(each => each.Text.Length > 0)
            .Select(each =>
                each.Text.Length <= Width
                    ? new Record(each.Line, each.Text.PadRight(Width))
                    : throw BankFile.Refusal(
                        name,
                        each.Line,
                        $"the record has {each.Text.Length} characters, and a NACHA record has {Width}"
                    )
            );
    }

    private static LocalDate? Date(Record record, int position) =>
        BankFile.SixDigits.Parse(record[position, 6]) is { Success: true, Value: var date } ? date : null;

    private Totals Batch(LocalDate created)
    {
        var header = Take('5', "a batch's header");
        var (day, isInternational, totals) = (Date(header, 70) ?? created, header[51, 3] == "IAT", default(Totals));
        while (IsNext('6'))
        {
            var entry = Take('6', "an entry");
            var (isDebit, cents, addenda) = (Number(entry, 2, 2) % 10 >= 5, Number(entry, 30, 10), new List<Record>());
            while (IsNext('7'))
            {
                addenda.Add(Take('7', "an addenda record"));
            }

            var sentBack = addenda
                .Where(each => each[2, 2] is "98" or "99")
                .Select(each => new AchReturn(entry.Line, BankFile.Tidy(each[4, 3]), each[7, 15], new Money(cents)))
                .FirstOrDefault();
            returns.AddRange(sentBack is null ? [] : [sentBack]);
            totals += new Totals(1 + addenda.Count, Number(entry, 4, 8), isDebit ? cents : 0, isDebit ? 0 : cents);
            var said = BankFile.Tidy([
                isInternational ? null : entry[40, 37],
                .. addenda.Where(each => each[2, 2] == "05").Select(each => each[4, 80]),
                sentBack?.Reason,
            ]);
            entries.Add(
                new ReadStatement(
                    entry.Line,
                    PayeeAccount.Mask(BankFile.Tidy(isInternational ? entry[40, 35] : entry[13, 17])),
                    "USD",
                    day,
                    day,
                    day,
                    null,
                    null,
                    [
                        new ReadEntry(
                            entry.Line,
                            day,
                            (isDebit ? -cents : cents) * 0.01m,
                            "USD",
                            BankFile.Tidy(entry[80, 15]),
                            said
                        ),
                    ]
                )
            );
        }

        var control = Take('8', "the batch's control");
        var stated = new Totals(
            Number(control, 5, 6),
            Number(control, 11, 10),
            Number(control, 21, 12),
            Number(control, 33, 12)
        );
        Check(control, stated, totals);
        return stated;
    }

    private void Check(Record control, Totals stated, Totals found)
    {
        Check(control, "count of entries and addenda", stated.Count, found.Count);
        Check(control, "entry hash", stated.Hash, found.Hash);
        Check(control, "total of debits, in cents,", stated.Debits, found.Debits);
        Check(control, "total of credits, in cents,", stated.Credits, found.Credits);
    }

    private void Check(Record control, string figure, long stated, long found) =>
        flaws.AddRange(
            stated == found
                ? []
                :
                [
                    BankFile.Flaw(
                        name,
                        control.Line,
                        $"the control record gives the {figure} as {stated}, but the records above it give {found}"
                    ),
                ]
        );

    private long Number(Record record, int position, int length) =>
        record[position, length] is var digits
        && digits.Length == length
        && long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Refusal(
                record,
                $"positions {position} to {position + length - 1} hold {Spelling.Quote(digits)}, where {length} digits belong"
            );

    private bool IsNext(char type) => records.TryPeek(out var next) && next.Text[0] == type;

    private Record Take(char type, string what)
    {
        var record =
            records.TryDequeue(out var next) && !next.IsFiller
                ? next
                : throw BankFile.Refusal(name, lastLine, $"the file is cut short: it ends before {what} record");
        lastLine = record.Line;
        return record.Text[0] == type
            ? record
            : throw Refusal(
                record,
                $"a record of type {Spelling.Quote(record.Text[..1])} stands where {what} record should"
            );
    }

    private BadInputException Refusal(Record record, string cause) => BankFile.Refusal(name, record.Line, cause);

    private sealed record Record(int Line, string Text)
    {
        public bool IsFiller => !Text.AsSpan().ContainsAnyExcept('9');

        /// <summary>Positions count from 1, as NACHA's layouts do.</summary>
        public string this[int position, int length] => Text.Substring(position - 1, length).Trim();
    }

    private readonly record struct Totals(long Count, long Hash, long Debits, long Credits)
    {
        public static Totals operator +(Totals a, Totals b) =>
            new(a.Count + b.Count, (a.Hash + b.Hash) % HashModulus, a.Debits + b.Debits, a.Credits + b.Credits);
    }
}
