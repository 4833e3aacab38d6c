using CostRecovery.BackOffice.Banking.Formats;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>
/// BAI2: a file (01, 99) of groups (02, 98), each one day of accounts (03, 49) with their entries (16).
/// </summary>
internal sealed class Bai2Reader(string name, string text)
{
    private const int OpeningLedger = 10;
    private const int ClosingLedger = 15;
    private const int TotalCredits = 100;
    private const int TotalDebits = 400;
    private const int NonMonetary = 890;

    // Interest credited and debited, the account analysis fee, and other fees.
    private static readonly long[] InterestCodes = [354, 654, 661, 698];

    private readonly Queue<Bai2Record> records = new(Bai2Record.Split(name, text));
    private readonly List<ReadStatement> statements = [];
    private readonly List<Problem> flaws = [];
    private int lastLine;
    private int recordsRead;

    public BankFile Read()
    {
        Take("01", "the file's header");
        var groupTotals = ReadEach("02", Group);
        Trailer("99", "the file's trailer", groupTotals.Sum(), recordsBefore: 0, ("groups", groupTotals.Count));
        if (records.TryPeek(out var extra))
        {
            throw extra.Refusal("a record follows the file's trailer. Give each file alone");
        }

        return new BankFile(statements, flaws);
    }

    /// <summary>Amounts have no point, and as many decimals as their currency.</summary>
    private static decimal InUnits(long amount, string currency) =>
        amount
        * currency switch
        {
            "JPY" or "KRW" or "CLP" or "ISK" or "VND" or "XAF" or "XOF" or "XPF" => 1m,
            "BHD" or "IQD" or "JOD" or "KWD" or "LYD" or "OMR" or "TND" => 0.001m,
            _ => 0.01m,
        };

    /// <summary>Gives its control total.</summary>
    private decimal Group()
    {
        var recordsBefore = recordsRead;
        var header = Take("02", "a group's header");
        header.Skip(2); // The receiver and the originator.
        CheckStatus(header, header.Next());
        var day = header.Date("the as-of date");
        header.Skip(1); // The as-of time.
        var currency = header.NextOr("USD");

        var accountTotals = ReadEach("03", () => Account(day, currency));
        return Trailer(
            "98",
            "the group's trailer",
            accountTotals.Sum(),
            recordsBefore,
            ("accounts", accountTotals.Count)
        );
    }

    private void CheckStatus(Bai2Record header, string status)
    {
        var meaning = status switch
        {
            "2" => "a deletion",
            "3" => "a correction",
            "4" => "a test",
            _ => null,
        };
        if (meaning is not null)
        {
            Flaw(header, $"the group's status is {status}: it is {meaning}, not a statement");
        }
    }

    /// <summary>Gives its control total.</summary>
    private decimal Account(LocalDate day, string groupCurrency)
    {
        var recordsBefore = recordsRead;
        var header = Take("03", "an account's header");
        var account = header.Next();
        var currency = header.NextOr(groupCurrency).ToUpperInvariant();
        var (figures, figuresTotal) = Figures(header, currency);
        var (entries, entriesTotal) = Entries(day, currency);

        var credits = entries.Sum(entry => Math.Max(0, entry.Amount));
        var debits = -entries.Sum(entry => Math.Min(0, entry.Amount));
        CheckFigure(header, "credits", figures.GetValueOrDefault(TotalCredits), credits);
        CheckFigure(header, "debits", figures.GetValueOrDefault(TotalDebits), debits);

        statements.Add(
            new ReadStatement(
                header.Line,
                BankFile.Tidy(account),
                BankFile.Tidy(currency),
                Since: day,
                First: day,
                Last: day,
                figures.GetValueOrDefault(OpeningLedger),
                figures.GetValueOrDefault(ClosingLedger),
                entries
            )
        );
        return Trailer("49", "the account's trailer", figuresTotal + entriesTotal, recordsBefore);
    }

    /// <summary>The balances and totals in an account's header, by their type codes.</summary>
    private static (Dictionary<long, decimal?> Figures, decimal ControlTotal) Figures(
        Bai2Record header,
        string currency
    )
    {
        var figures = new Dictionary<long, decimal?>();
        var total = 0m;
        while (header.HasMore)
        {
            var code = header.Number("a type code") ?? 0;
            if (header.Number("an amount") is { } amount)
            {
                total += amount;
                figures[code] = InUnits(amount, currency);
            }

            header.Skip(1); // The count of items.
            header.SkipFundsType();
        }

        return (figures, total);
    }

    private (List<ReadEntry> Entries, decimal ControlTotal) Entries(LocalDate day, string currency)
    {
        var entries = new List<ReadEntry>();
        var total = 0m;
        while (IsNext("16"))
        {
            var record = Take("16", "an entry");
            var code = record.Number("the type code") ?? 0;
            var amount = record.Number("the amount");
            record.SkipFundsType();
            total += amount ?? 0;
            if (code == NonMonetary)
            {
                continue;
            }

            if (amount is null or < 0)
            {
                throw record.Refusal("the entry's amount is missing or has a minus: its type code gives its sign");
            }

            var signed = SignOf(code, record) * InUnits(amount.Value, currency);
            var (reference, said) = ReferenceAndText(record);
            entries.Add(
                new ReadEntry(record.Line, day, signed, currency, reference, said, InterestCodes.Contains(code))
            );
        }

        return (entries, total);
    }

    private static int SignOf(long code, Bai2Record record) =>
        code switch
        {
            (>= 100 and < 400) or (>= 920 and < 960) => 1,
            (>= 400 and < 700) or (>= 960 and < 1000) => -1,
            _ => throw record.Refusal($"type code {code} is neither a credit nor a debit"),
        };

    /// <summary>
    /// The bank's reference, else the customer's. Where both are given, the customer's joins the text.
    /// </summary>
    private static (string Reference, string Text) ReferenceAndText(Bai2Record entry)
    {
        var banks = entry.Next();
        var customers = entry.Next();
        var reference = banks.Length > 0 ? banks : customers;
        var other = customers == reference ? null : customers;
        return (BankFile.Tidy(reference), BankFile.Tidy(entry.Rest(), other));
    }

    private void CheckFigure(Bai2Record header, string what, decimal? stated, decimal sum)
    {
        if (stated is not null && stated != sum)
        {
            Flaw(header, $"the account's total {what} are given as {stated}, but its entries come to {sum:0.00#}");
        }
    }

    /// <summary>Reads each part that begins with the code, and gives their control totals.</summary>
    private List<decimal> ReadEach(string code, Func<decimal> read)
    {
        var totals = new List<decimal>();
        while (IsNext(code))
        {
            totals.Add(read());
        }

        return totals;
    }

    /// <summary>Gives the total that the trailer states, so that one wrong figure is named once.</summary>
    private decimal Trailer(
        string code,
        string what,
        decimal total,
        int recordsBefore,
        (string Name, int Count)? parts = null
    )
    {
        var trailer = Take(code, what);
        decimal Check(string figure, decimal found)
        {
            var stated = trailer.Number($"the {figure}")
                ?? throw trailer.Refusal($"{what} lacks its {figure}: the file may be cut short");
            if (stated != found)
            {
                Flaw(trailer, $"{what} gives its {figure} as {stated}, but the records above it give {found}");
            }

            return stated;
        }

        var statedTotal = Check("control total", total);
        if (parts is var (partsName, count))
        {
            Check($"count of {partsName}", count);
        }

        Check("count of records", recordsRead - recordsBefore);
        return statedTotal;
    }

    private bool IsNext(string code) => records.TryPeek(out var next) && next.Code == code;

    private Bai2Record Take(string code, string what)
    {
        if (!records.TryDequeue(out var record))
        {
            throw BankFile.Refusal(name, lastLine, $"the file is cut short: it ends before {what}, record {code}");
        }

        if (record.Code != code)
        {
            throw record.Refusal($"record {record.Code} stands where {what}, record {code}, should");
        }

        lastLine = record.Line;
        recordsRead += record.Count;
        return record;
    }

    private void Flaw(Bai2Record record, string cause) => flaws.Add(BankFile.Flaw(name, record.Line, cause));
}
