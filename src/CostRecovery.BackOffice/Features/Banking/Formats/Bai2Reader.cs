using CostRecovery.BackOffice.Banking.Formats;
using Microsoft.EntityFrameworkCore;

namespace CostRecovery.BackOffice.Features.Banking.Formats;

/// <summary>BAI2: a file (01, 99) of groups (02, 98), each one day of accounts (03, 49) with their entries (16).</summary>
internal sealed class Bai2Reader(string name, string text)
{
    private const int OpeningLedger = 10,
        ClosingLedger = 15,
        TotalCredits = 100,
        TotalDebits = 400,
        NonMonetary = 890;

    // Interest credited and debited, the account analysis fee, and other fees.
    private static readonly long[] InterestCodes = [354, 654, 661, 698];

    private readonly Queue<Bai2Record> records = new(Bai2Record.Split(name, text));
    private readonly List<ReadStatement> statements = [];
    private readonly List<Problem> flaws = [];
    private int lastLine;
    private int counted;

    public BankFile Read()
    {
        Take("01", "the file's header");
        Section("02", Group, "99", "the file's trailer", "groups", countedBefore: 0);
        return records.TryPeek(out var extra)
            ? throw extra.Refusal("a record follows the file's trailer. Give each file alone")
            : new BankFile(statements, flaws);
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

    private decimal Group()
    {
        var before = counted;
        var header = Take("02", "a group's header").Skip(2);
        if (header.Next() is ("2" or "3" or "4") and var status)
        {
            Flaw(
                header,
                $"the group's status is {status}: it is {status switch { "2" => "a deletion", "3" => "a correction", _ => "a test" }}, not a statement"
            );
        }

        var (day, currency) = (header.Date("the as-of date"), header.Skip(1).Next());
        return Section(
            "03",
            () => Account(day, currency.Length == 0 ? "USD" : currency),
            "98",
            "the group's trailer",
            "accounts",
            before
        );
    }

    private decimal Account(LocalDate day, string groupCurrency)
    {
        var before = counted;
        var header = Take("03", "an account's header");
        var (account, currency) = (
            header.Next(),
            (header.Next() is { Length: > 0 } own ? own : groupCurrency).ToUpperInvariant()
        );
        var (total, figures, entries) = (0m, new Dictionary<long, decimal?>(), new List<ReadEntry>());
        while (header.HasMore)
        {
            if ((header.Number("a type code"), header.Number("an amount")) is var (code, amount) && amount is not null)
            {
                total += amount.Value;
                figures[code ?? 0] = InUnits(amount.Value, currency);
            }

            header.Skip(1).SkipFundsType();
        }

        while (IsNext("16"))
        {
            var record = Take("16", "an entry");
            var (code, amount) = (record.Number("the type code") ?? 0, record.Number("the amount"));
            var (banks, customers) = (record.SkipFundsType().Next(), record.Next());
            total += amount ?? 0;
            if (code != NonMonetary)
            {
                var size = amount is >= 0
                    ? InUnits(amount.Value, currency)
                    : throw record.Refusal(
                        "the entry's amount is missing or has a minus: its type code gives its sign"
                    );
                var sign =
                    code is (>= 100 and < 400) or (>= 920 and < 960) ? 1
                    : code is (>= 400 and < 700) or (>= 960 and < 1000) ? -1
                    : throw record.Refusal($"type code {code} is neither a credit nor a debit");
                entries.Add(
                    new ReadEntry(
                        record.Line,
                        day,
                        sign * size,
                        currency,
                        BankFile.Tidy(banks.Length > 0 ? banks : customers),
                        BankFile.Tidy(record.Rest(), banks.Length > 0 && customers != banks ? customers : null),
                        InterestCodes.Contains(code)
                    )
                );
            }
        }

        foreach (
            var (code, what, sum) in new[]
            {
                (TotalCredits, "credits", entries.Sum(entry => Math.Max(0, entry.Amount))),
                (TotalDebits, "debits", -entries.Sum(entry => Math.Min(0, entry.Amount))),
            }
        )
        {
            if (figures.GetValueOrDefault(code) is { } stated && stated != sum)
            {
                Flaw(header, $"the account's total {what} are given as {stated}, but its entries come to {sum:0.00#}");
            }
        }

        statements.Add(
            new ReadStatement(
                header.Line,
                BankFile.Tidy(account),
                BankFile.Tidy(currency),
                day,
                day,
                day,
                figures.GetValueOrDefault(OpeningLedger),
                figures.GetValueOrDefault(ClosingLedger),
                entries
            )
        );
        return Trailer("49", "the account's trailer", total, null, before);
    }

    private decimal Section(
        string opener,
        Func<decimal> read,
        string closer,
        string what,
        string parts,
        int countedBefore
    )
    {
        var (total, count) = (0m, 0);
        for (; IsNext(opener); count++)
        {
            total += read();
        }

        return Trailer(closer, what, total, (parts, count), countedBefore);
    }

    /// <summary>Gives the total that the trailer states, so that one wrong figure is named once.</summary>
    private decimal Trailer(string code, string what, decimal total, (string Name, int Count)? parts, int countedBefore)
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

        Check("count of records", counted - countedBefore);
        return statedTotal;
    }

    private bool IsNext(string code) => records.TryPeek(out var next) && next.Code == code;

    private Bai2Record Take(string code, string what)
    {
        var record = records.TryDequeue(out var next)
            ? next
            : throw BankFile.Refusal(name, lastLine, $"the file is cut short: it ends before {what}, record {code}");
        (lastLine, counted) = (record.Line, counted + record.Count);
        return record.Code == code
            ? record
            : throw record.Refusal($"record {record.Code} stands where {what}, record {code}, should");
    }

    private void Flaw(Bai2Record record, string cause) => flaws.Add(BankFile.Flaw(name, record.Line, cause));
}
