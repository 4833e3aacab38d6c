using System.Globalization;

namespace CostRecovery.Tests.Support;

/// <summary>The bank's side of an office: its accounts, its statements, and a second person.</summary>
internal static class TestBank
{
    public const string Routing = "123456780";

    public static string AccountOf(Book book) => $"00059{(int)book + 1}";

    public static TestOffice WithAccounts(this TestOffice office)
    {
        office.Set.AddRange(
            Enum.GetValues<Book>()
                .SelectMany(book =>
                    new[]
                    {
                        "Bank=Trust Bank",
                        $"RoutingNumber={Routing}",
                        $"AccountNumber={AccountOf(book)}",
                        $"CompanyId=1000000{(int)book}",
                    }.Select(setting => $"Remittance:{book}:{setting}")
                )
        );
        return office;
    }

    /// <summary>The small sample, live on 2001-11-16.</summary>
    public static TestOffice Live()
    {
        var office = TestOffice.Small().WithAccounts();
        office.Do("go-live");
        office.SetDay("2001-11-16");
        return office;
    }

    /// <summary>A camt.053 statement of whole days. An entry is "date amount text", and a text that begins with # has that word as its reference.</summary>
    public static string Camt(Book book, string first, string last, string opening, params IEnumerable<string> entries)
    {
        static string Amount(Money amount) =>
            $"""<Amt Ccy="USD">{Math.Abs(amount.ToDecimal()).ToString(CultureInfo.InvariantCulture)}</Amt><CdtDbtInd>{(amount < Money.Zero ? "DBIT" : "CRDT")}</CdtDbtInd>""";
        static string Balance(string code, Money amount, string day) =>
            $"<Bal><Tp><CdOrPrtry><Cd>{code}</Cd></CdOrPrtry></Tp>{Amount(amount)}<Dt><Dt>{day}</Dt></Dt></Bal>";
        var rows = entries
            .Select(entry => (entry + " ").Split(' ', 3))
            .Select(parts => (Day: parts[0], Amount: Usd(parts[1]), Text: parts[2].Trim()))
            .ToList();
        return $"""
            <Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt>
            <Stmt><FrToDt><FrDtTm>{first}T00:00:00</FrDtTm></FrToDt><Acct><Id><Othr><Id>{AccountOf(
                book
            )}</Id></Othr></Id></Acct>
            {Balance("OPBD", Usd(opening), first)}{Balance("CLBD", Usd(opening) + rows.Sum(row => row.Amount), last)}
            {string.Join(
                '\n',
                rows.Select(row =>
                    $"<Ntry>{Amount(row.Amount)}<BookgDt><Dt>{row.Day}</Dt></BookgDt><AcctSvcrRef>{(row.Text.StartsWith('#') ? row.Text : "")}</AcctSvcrRef><AddtlNtryInf>{row.Text}</AddtlNtryInf></Ntry>"
                )
            )}
            </Stmt></BkToCstmrStmt></Document>
            """;
    }

    /// <summary>A NACHA file that returns CANY's 11,004.11, from the lines of the file that paid it.</summary>
    public static string Returned(string[] sent, string trace) =>
        string.Join(
            '\n',
            sent[0],
            sent[1],
            "621" + sent[4][3..],
            $"799R02{trace}",
            "8220000002" + "0001100001" + "000000000000000001100411",
            "9000001000001" + "00000002" + "0001100001" + "000000000000000001100411"
        );

    public static string File(this TestOffice office, string content)
    {
        var path = Path.Combine(office.Write(), "bank.txt");
        System.IO.File.WriteAllText(path, content);
        return path;
    }

    public static Result Send(
        this TestOffice office,
        Book book,
        string first,
        string last,
        string opening,
        params string[] entries
    ) => office.Try("bank", "import", office.File(Camt(book, first, last, opening, entries)));

    /// <summary>Proposes as one person and approves as another. Gives the mend's number.</summary>
    public static string Correct(this TestOffice office, params string[] what)
    {
        var number = office
            .Do(["propose", .. what, "--reason", "Found wrong", "--user", "clerk"])
            .Split('\n')[0]
            .Split(' ')[^1];
        office.Do("approve", number, "--user", "finance");
        return number;
    }

    public static void Payee(
        this TestOffice office,
        string sc,
        string account = "99887766554",
        string holder = "Cañada & Łódź *Energía*",
        bool isApproved = true
    )
    {
        var number = office
            .Do(
                "bank",
                "payee",
                sc,
                "--holder",
                holder,
                "--routing-number",
                "011000015",
                "--account-number",
                account,
                "--reason",
                "Signed form",
                "--user",
                "clerk"
            )
            .Split(' ')[0];
        if (isApproved)
        {
            office.Do("approve", number, "--user", "finance");
        }
    }

    public static string Balances(this TestOffice office, string book = "emissions", params string[] options) =>
        office
            .Rows("balances", "cash,receivable,credits,payable,suspense,commingled", ["--book", book, .. options])
            .Single();

    /// <summary>A folder of public samples, which are not part of the repository.</summary>
    public static string Shared(string path)
    {
        var full = Path.Combine(Repository, "..", "shared", "data", path);
        Assert.SkipUnless(Path.Exists(full), $"There is no ../shared/data/{path}");
        return full;
    }
}
