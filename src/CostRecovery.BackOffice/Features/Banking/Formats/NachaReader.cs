using System.Globalization;
using CostRecovery.BackOffice.Banking.Formats;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>
/// NACHA: records of 94 characters. A file (1, 9) holds batches (5, 8) of entries (6) with their addenda (7).
/// </summary>
internal sealed class NachaReader(string name, string text)
{
    public const int Width = 94;
    public const long HashModulus = 10_000_000_000;

    private readonly Queue<Record> records = new(Split(name, text));
    private readonly List<ReadStatement> entries = [];
    private readonly List<AchReturn> returns = [];
    private readonly List<Problem> flaws = [];
    private readonly List<Problem> unlisted = [];
    private int lastLine;
    private bool isRejectReport;

    public BankFile Read()
    {
        var header = Take('1', "the file's header");
        var created = BankFile.SixDigitDate(header[24, 6])
            ?? throw Refusal(header, $"the creation date, {Spelling.Quote(header[24, 6])}, is not a date like 011031");
        var batches = new List<Totals>();
        while (IsNext('5'))
        {
            batches.Add(Batch(created, header.RejectCode));
        }

        var control = Take('9', "the file's control");
        Check(control, "count of batches", Number(control, 2, 6), batches.Count);
        var stated = new Totals(
            Count: Number(control, 14, 8),
            Hash: Number(control, 22, 10),
            Debits: Number(control, 32, 12),
            Credits: Number(control, 44, 12)
        );
        Check(control, stated, batches.Aggregate(default(Totals), (sum, batch) => sum + batch));
        if (records.FirstOrDefault(record => !record.IsFiller) is { } extra)
        {
            throw Refusal(extra, "a record follows the file's control. Give each file alone");
        }

        if (header.RejectCode is { } code && returns.Count == 0)
        {
            unlisted.Add(RejectedUnlisted(header, "file", code));
        }

        // A reject report may list only the rejected entries, under the totals of the file that was sent.
        return new BankFile(entries, isRejectReport ? unlisted : flaws) { Returns = returns };
    }

    /// <summary>Trailing spaces are often trimmed, and some banks send no line breaks.</summary>
    private static IEnumerable<Record> Split(string name, string text)
    {
        var lines = BankFile.LinesOf(text);
        if (lines is [var unbroken])
        {
            lines = [.. unbroken.Chunk(Width).Select(letters => new string(letters))];
        }

        foreach (var (index, line) in lines.Index())
        {
            var record = line.TrimEnd();
            if (record.Length > Width)
            {
                var cause = $"the record has {record.Length} characters, and a NACHA record has {Width}";
                throw BankFile.Refusal(name, index + 1, cause);
            }

            if (record.Length > 0)
            {
                yield return new Record(index + 1, record.PadRight(Width));
            }
        }
    }

    /// <summary>Gives the totals that its control record states.</summary>
    private Totals Batch(LocalDate created, string? fileRejectCode)
    {
        var header = Take('5', "a batch's header");
        var effective = BankFile.SixDigitDate(header[70, 6]) ?? created;
        var isInternational = header[51, 3] == "IAT";
        if (header.RejectCode is { } code && fileRejectCode is null && !IsNext('6'))
        {
            unlisted.Add(RejectedUnlisted(header, "batch", code));
        }

        var found = default(Totals);
        while (IsNext('6'))
        {
            found += Entry(effective, isInternational, header.RejectCode ?? fileRejectCode);
        }

        var control = Take('8', "the batch's control");
        var stated = new Totals(
            Count: Number(control, 5, 6),
            Hash: Number(control, 11, 10),
            Debits: Number(control, 21, 12),
            Credits: Number(control, 33, 12)
        );
        Check(control, stated, found);
        return stated;
    }

    /// <summary>Gives what it adds to its batch's totals.</summary>
    private Totals Entry(LocalDate day, bool isInternational, string? batchRejectCode)
    {
        var entry = Take('6', "an entry");
        var transactionCode = Number(entry, 2, 2);
        var isDebit = transactionCode % 10 >= 5;
        var cents = Number(entry, 30, 10);
        var addenda = Addenda();
        var routing = Number(entry, 4, 8);

        var account = BankFile.Tidy(isInternational ? entry[40, 35] : entry[13, 17]);
        var returned = RejectionOf(entry, addenda, batchRejectCode) ?? ReturnIn(addenda, entry.Line);
        if (returned is not null)
        {
            var id = isInternational ? "" : BankFile.Tidy(entry[40, 15]);
            returns.Add(returned with { Amount = new Money(cents), Id = id, Account = account, IsDebit = isDebit });
        }

        var receiver = isInternational ? null : entry[40, 37];
        var remarks = addenda.Where(each => each.AddendaType == "05").Select(each => each[4, 80]);
        var said = BankFile.Tidy([receiver, .. remarks, returned?.InWords]);
        var trace = BankFile.Tidy(entry[80, 15]);
        var amount = (isDebit ? -cents : cents) * 0.01m;
        entries.Add(Alone(new ReadEntry(entry.Line, day, amount, "USD", trace, said), PayeeAccount.Mask(account)));

        return new Totals(1 + addenda.Count, Hash: routing, Debits: isDebit ? cents : 0, Credits: isDebit ? 0 : cents);
    }

    private List<Record> Addenda()
    {
        var addenda = new List<Record>();
        while (IsNext('7'))
        {
            addenda.Add(Take('7', "an addenda record"));
        }

        return addenda;
    }

    private static AchReturn? ReturnIn(List<Record> addenda, int line)
    {
        if (addenda.Find(each => each.AddendaType is "98" or "99") is not { } record)
        {
            return null;
        }

        var code = BankFile.Tidy(record[4, 3]).ToUpperInvariant();
        return new AchReturn(line, code, Trace: record[7, 15], Money.Zero)
        {
            Correction = DetailsCorrection.Read(code, record[36, 29]),
        };
    }

    private static AchReturn? RejectionOf(Record entry, List<Record> addenda, string? batchRejectCode)
    {
        var ownCode = addenda.Prepend(entry).Select(record => record.RejectCode).OfType<string>().FirstOrDefault();
        return (batchRejectCode ?? ownCode) is { } code
            ? new AchReturn(entry.Line, code, Trace: entry[88, 7], Money.Zero)
            {
                IsRejectedWithFile = batchRejectCode is not null,
            }
            : null;
    }

    private Problem RejectedUnlisted(Record header, string part, string code) =>
        BankFile.Flaw(
            name,
            header.Line,
            $"the bank rejected a whole {part} ({code}), and lists none of its entries. "
                + "If it is ours, have it voided as rejected ('costrecovery bank void RUN --rejected')"
        );

    /// <summary>Each entry is for an account of its own, and so is shown as a statement without balances.</summary>
    private static ReadStatement Alone(ReadEntry entry, string account) =>
        new(
            entry.Line,
            account,
            entry.Currency,
            Since: entry.Date,
            First: entry.Date,
            Last: entry.Date,
            Opening: null,
            Closing: null,
            [entry]
        );

    private void Check(Record control, Totals stated, Totals found)
    {
        Check(control, "count of entries and addenda", stated.Count, found.Count);
        Check(control, "entry hash", stated.Hash, found.Hash);
        Check(control, "total of debits, in cents,", stated.Debits, found.Debits);
        Check(control, "total of credits, in cents,", stated.Credits, found.Credits);
    }

    private void Check(Record control, string figure, long stated, long found)
    {
        if (stated != found)
        {
            var cause = $"the control record gives the {figure} as {stated}, but the records above it give {found}";
            flaws.Add(BankFile.Flaw(name, control.Line, cause));
        }
    }

    private long Number(Record record, int position, int length)
    {
        var digits = record[position, length];
        var isWhole = long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isWhole || digits.Length != length)
        {
            var last = position + length - 1;
            var cause = $"positions {position} to {last} hold {Spelling.Quote(digits)}, where {length} digits belong";
            throw Refusal(record, cause);
        }

        return number;
    }

    private bool IsNext(char type) => records.TryPeek(out var next) && next.Text[0] == type;

    private Record Take(char type, string what)
    {
        if (!records.TryDequeue(out var record) || record.IsFiller)
        {
            throw BankFile.Refusal(name, lastLine, $"the file is cut short: it ends before {what} record");
        }

        if (record.Text[0] != type)
        {
            var found = Spelling.Quote(record.Text[..1]);
            throw Refusal(record, $"a record of type {found} stands where {what} record should");
        }

        lastLine = record.Line;
        isRejectReport |= record.RejectCode is not null;
        return record;
    }

    private BadInputException Refusal(Record record, string cause) => BankFile.Refusal(name, record.Line, cause);

    private sealed record Record(int Line, string Text)
    {
        public bool IsFiller => !Text.AsSpan().ContainsAnyExcept('9');

        public string AddendaType => this[2, 2];

        /// <summary>In a reject report the bank writes REJ and its own five digits over positions 80 to 87.</summary>
        public string? RejectCode => this[80, 3] == AchReturn.RejectMark ? BankFile.Tidy(this[80, 8]) : null;

        /// <summary>Positions count from 1, as NACHA's layouts do.</summary>
        public string this[int position, int length] => Text.Substring(position - 1, length).Trim();
    }

    private readonly record struct Totals(long Count, long Hash, long Debits, long Credits)
    {
        public static Totals operator +(Totals a, Totals b) =>
            new(a.Count + b.Count, (a.Hash + b.Hash) % HashModulus, a.Debits + b.Debits, a.Credits + b.Credits);
    }
}
