using System.Globalization;
using System.Text;
using CostRecovery.BackOffice.Banking.Formats;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Importing.Reading;
using CostRecovery.BackOffice.Shared.Parsing;
using CsCheck;

namespace CostRecovery.Tests.BackOffice;

/// <summary>Seeded damage to good inputs. FUZZ=N multiplies the rounds.</summary>
public class FuzzTests
{
    private static readonly int Scale = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ") ?? "1",
        CultureInfo.InvariantCulture
    );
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
        var random = new PCG(1, 1);
        var refused = 0;
        for (var round = 0; round < 3000 * Scale; round++)
        {
            var text = Damaged(seeds[round % seeds.Length], random);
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
    public void Any_amount_written_in_any_usual_way_reads_back_exactly() =>
        Gen.Select(
                Gen.Long[-9_999_999_999_999, 9_999_999_999_999],
                OneOf("#,0.00", "$#,0.00;($#,0.00)", "0.00;0.00-", "0.##"),
                OneOf(",.", ".,", " ,", "'.")
            )
            .Sample(
                (cents, format, marks) =>
                    Values
                        .Amount(
                            NumberText.Plain(
                                (cents / 100m).ToString(
                                    format,
                                    new NumberFormatInfo
                                    {
                                        NumberGroupSeparator = marks[..1],
                                        NumberDecimalSeparator = marks[1..],
                                    }
                                ),
                                marks[1] == '.' ? DecimalMark.Point : DecimalMark.Comma
                            )
                        )
                        .Cents == cents,
                seed: "0000000000001",
                iter: 2000 * Scale,
                threads: 1
            );

    [Fact]
    public void A_damaged_bank_file_or_table_is_stored_whole_or_refused_with_nothing_stored()
    {
        using var office = TestBank.Live();
        office.Payee("BAYP");
        office.Payee("CANY");
        var sent = office.Do("bank", "pay", "EM-RUN-000002", "--format", "nacha").Split("\r\n");
        string[] seeds =
        [
            File.ReadAllText(Sample("bank/emissions-2001-11-02.bai")),
            File.ReadAllText(Sample("bank/emissions-2001-10.xml")),
            TestBank.Returned(sent, sent[4][79..]),
            "Receipts\nid;date;book;sc;amount\nF-1;31.07.2001;emissions;ALDR;1.234,50\n\"F-2\";1.8.2001;startup;bayp;7\nTotal;;;;1.241,50\n",
        ];
        var (random, opened) = (new PCG(1, 2), office.Open());
        string Everything() =>
            office.Sql(
                "SELECT (SELECT count(*) FROM journal_entries), (SELECT count(*) FROM actions), (SELECT count(*) FROM files), (SELECT count(*) FROM proposed_mends)"
            );
        var before = Everything();
        for (var round = 0; round < 4000 * Scale; round++)
        {
            var (text, isTable) = (Damaged(seeds[round % 4], random), round % 4 == 3);
            InputFile[] files = [new(isTable ? "receipts.csv" : "bank", Encoding.UTF8.GetBytes(text))];

            // Most damage never reaches the books, so only some rounds pay for opening them.
            var reachesBooks = round % 40 < 4;
            var error = Record.Exception(() =>
                _ = !reachesBooks
                    ? isTable
                        ? null
                        : BankFile.Read(files[0]).Entries()
                    : isTable
                        ? new Importer(opened).Upload(files, [], "clerk", new ImportOptions())
                        : (object)new CostRecovery.BackOffice.Banking.BankImport(opened).Import(files, "clerk")
            );
            Assert.True(error is null or RefusedException, $"{text}\ngives {error}");
            if (reachesBooks)
            {
                Assert.True(error is null || before == Everything(), $"{text}\nwas refused, and something was stored");
                before = Everything();
            }
        }

        office.Do("verify");
    }

    private static string Damaged(string text, PCG random)
    {
        for (var edits = 1 + random.Next(3); edits > 0 && text.Length > 0; edits--)
        {
            var (at, length, piece) = (
                (int)random.Next((uint)text.Length),
                (int)random.Next(4),
                Pieces[random.Next((uint)Pieces.Length)]
            );
            text = random.Next(10) switch
            {
                0 => text[..at],
                1 => text.Insert(at, text.Substring(at, Math.Min(95, text.Length - at))),
                2 or 3 => text.Remove(at, Math.Min(length, text.Length - at)),
                4 or 5 => text.Remove(at, 1).Insert(at, $"{random.Next(10)}"),
                _ => text.Remove(at, Math.Min(length / 2, text.Length - at)).Insert(at, piece),
            };
        }

        return text;
    }

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(index => choices[index]);
}
