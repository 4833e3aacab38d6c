using System.Globalization;
using System.Text;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Shared.Parsing;
using CsCheck;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Seeded damage to good inputs. FUZZ=N multiplies the rounds.</summary>
public class FuzzTests
{
    private static readonly int Scale = (int)Number(Environment.GetEnvironmentVariable("FUZZ") ?? "1");
    private static readonly string[] Pieces =
    [
        ",",
        ".",
        "/",
        "-",
        "(",
        ")",
        "$",
        " ",
        "\n",
        "\r",
        "\"",
        "0",
        "9",
        "99999999999999999999",
        "E",
        "e-",
        ":",
        "T",
        "88,",
        "16,",
        "<",
        "\0",
        "٣",
        "é",
        "\ud83d",
        "PM",
        "24:00",
        "+99:99",
        "D,9999999999,",
    ];

    [Fact]
    public void A_damaged_value_is_read_or_refused()
    {
        string[] seeds =
        [
            "$1,234.56",
            "(125,50)",
            "1234.5599999999999",
            "1.5E-05",
            "7/31/2001",
            "31-Jul-2001 2:05 PM PST",
            "2001-10-28T01:30-08:00",
            "Jul 2001",
            "HE07",
            "37103.5",
            "9998-12-31 24:00",
            "0001-01-01T00:00+18:00",
        ];
        var dice = new Dice(seed: 1);
        var refused = 0;
        for (var round = 0; round < 3000 * Scale; round++)
        {
            var text = Damaged(seeds[round % seeds.Length], dice);
            Action[] readers =
            [
                () => Values.Amount(NumberText.Plain(text, DecimalMark.Point)),
                () => Values.Number(NumberText.Plain(text, DecimalMark.Comma, 6)),
                () => Values.Rate(text),
                () => NumberText.MarkOf(text),
                () => Values.Date(DateText.Plain(text, ValueKind.Date, DateOrder.DayFirst)),
                () => Values.Month(DateText.Plain(text, ValueKind.Month, DateOrder.MonthFirst, DateText.Day1904)),
                () => Values.Time(DateText.Plain(text, ValueKind.Time, DateOrder.MonthFirst, DateText.Day1900)),
                () => Values.Hour(DateText.Hour(text)),
                () => DateText.Orders(text, ValueKind.Month),
                () => Values.Whole(1, 6)(text),
            ];
            foreach (var error in readers.Select(Record.Exception).OfType<Exception>())
            {
                Assert.True(error is FormatException, $"'{text}' gives {error}");
                refused++;
            }
        }

        Assert.InRange(refused, 3000 * Scale, 24_000 * Scale);
    }

    [Fact]
    public void Any_amount_written_in_any_usual_way_reads_back_exactly()
    {
        static bool ReadsBack(long cents, string format, string groupAndDecimalMark)
        {
            var marks = new NumberFormatInfo
            {
                NumberGroupSeparator = groupAndDecimalMark[..1],
                NumberDecimalSeparator = groupAndDecimalMark[1..],
            };
            var written = (cents / 100m).ToString(format, marks);
            var mark = marks.NumberDecimalSeparator == "." ? DecimalMark.Point : DecimalMark.Comma;
            return Values.Amount(NumberText.Plain(written, mark)).Cents == cents;
        }

        var amounts = Gen.Long[-9_999_999_999_999, 9_999_999_999_999];
        var formats = OneOf("#,0.00", "$#,0.00;($#,0.00)", "0.00;0.00-", "0.##");
        var markPairs = OneOf(",.", ".,", " ,", "'.");
        Gen.Select(amounts, formats, markPairs)
            .Sample(ReadsBack, seed: "0000000000001", iter: 2000 * Scale, threads: 1);
    }

    [Fact]
    public void A_damaged_bank_file_or_table_is_stored_whole_or_refused_with_nothing_stored()
    {
        const string Table = """
            Receipts
            id;date;book;sc;amount
            F-1;31.07.2001;emissions;ALDR;1.234,50
            "F-2";1.8.2001;startup;bayp;7
            Total;;;;1.241,50

            """;
        using var office = TestBank.Live();
        office.AddPayee("BAYP");
        office.AddPayee("CANY");
        var sent = office.Do("bank", "pay", "EM-RUN-000002", "--format", "nacha").Split("\r\n");
        string[] seeds =
        [
            File.ReadAllText(Sample("bank/emissions-2001-11-02.bai")),
            File.ReadAllText(Sample("bank/emissions-2001-10.xml")),
            TestBank.Returned(sent, TestBank.TraceOfCany(sent)),
            Table,
        ];
        var dice = new Dice(seed: 2);
        var opened = office.Open();
        string[] tables = ["journal_entries", "actions", "files", "proposed_mends"];
        var counts = tables.Select(office.CountRows).ToList();
        for (var round = 0; round < 4000 * Scale; round++)
        {
            var seed = seeds[round % seeds.Length];
            var text = Damaged(seed, dice);
            var isTable = seed == Table;
            var file = new InputFile(isTable ? "receipts.csv" : "bank", Encoding.UTF8.GetBytes(text));

            // Most damage never reaches the books, so only some rounds pay for opening them.
            if (round % 40 < seeds.Length)
            {
                Action import = isTable
                    ? () => new Importer(opened).Upload([file], [], "clerk", new ImportOptions())
                    : () => new BankImport(opened).Import([file], "clerk");
                var error = SucceedsOrIsRefused(import, text);
                var before = counts;
                counts = [.. tables.Select(office.CountRows)];
                Assert.True(error is null || before.SequenceEqual(counts), $"{text}\nwas refused, but not wholly");
            }
            else if (!isTable)
            {
                SucceedsOrIsRefused(() => BankFile.Read(file).Entries(), text);
            }
        }

        office.Do("verify");
    }

    /// <summary>Gives the refusal, if there is one.</summary>
    private static Exception? SucceedsOrIsRefused(Action action, string input)
    {
        var error = Record.Exception(action);
        Assert.True(error is null or RefusedException, $"{input}\ngives {error}");
        return error;
    }

    private static string Damaged(string text, Dice dice)
    {
        for (var edits = dice.Between(1, 3); edits > 0 && text.Length > 0; edits--)
        {
            var at = dice.Below(text.Length);
            var length = dice.Below(4);
            var piece = dice.Any(Pieces);
            var rest = text.Length - at;
            text = dice.Below(10) switch
            {
                0 => text[..at],
                1 => text.Insert(at, text.Substring(at, Math.Min(95, rest))),
                2 or 3 => text.Remove(at, Math.Min(length, rest)),
                4 or 5 => text.Remove(at, 1).Insert(at, $"{dice.Below(10)}"),
                _ => text.Remove(at, Math.Min(length / 2, rest)).Insert(at, piece),
            };
        }

        return text;
    }

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);
}
