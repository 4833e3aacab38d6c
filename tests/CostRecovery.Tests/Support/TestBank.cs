namespace CostRecovery.Tests.Support;

/// <summary>The bank's side of an office: its accounts, its statements and its payees.</summary>
internal static class TestBank
{
    public const string Routing = "123456780";

    /// <summary>The emissions trust of <see cref="Live"/>. Its cash is BAYP's credit, and CANY owes it.</summary>
    public static Balances LiveBalances { get; } =
        new(Cash: 1000.00m, Receivable: 5000.00m, Credits: 1000.00m, Payable: 16987.66m);

    public static string AccountOf(Book book) => $"00059{(int)book + 1}";

    public static TestOffice WithAccounts(this TestOffice office)
    {
        foreach (var book in Enum.GetValues<Book>())
        {
            office.Set.Add($"Remittance:{book}:Bank=Trust Bank");
            office.Set.Add($"Remittance:{book}:RoutingNumber={Routing}");
            office.Set.Add($"Remittance:{book}:AccountNumber={AccountOf(book)}");
            office.Set.Add($"Remittance:{book}:CompanyId=1000000{(int)book}");
        }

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

    /// <summary>The same with October closed at 3,337.34, of which 250.00 is in suspense.</summary>
    public static TestOffice Closed() => PreparedBooks.Named("closed", () =>
        {
            var office = Live();
            office.Do("bank", "import", Sample("bank/emissions-2001-10.xml"));
            office.Do("bank", "confirm", "--all");
            office.Do("bank", "match", "EM-BNK-000006", "suspense");
            office.Do("close", "emissions", "2001-10");
            return office;
        });

    /// <summary>The trace number of CANY's payment, among the lines of the NACHA file of EM-RUN-000002.</summary>
    public static string TraceOfCany(string[] sent) => sent[4][79..];

    /// <summary>A NACHA file that returns CANY's 11,004.11, from the lines of the file that paid it.</summary>
    public static string Returned(string[] sent, string trace)
    {
        const string EntryHash = "0001100001";
        const string Debits = "000000000000";
        const string Credits = "000001100411";
        return string.Join(
            '\n',
            sent[0],
            sent[1],
            "621" + sent[4][3..],
            $"799R02{trace}",
            $"8220000002{EntryHash}{Debits}{Credits}",
            $"900000100000100000002{EntryHash}{Debits}{Credits}"
        );
    }

    /// <summary>Saves a file from the bank, and gives its path.</summary>
    public static string SaveBankFile(this TestOffice office, string content)
    {
        var path = Path.Combine(office.Write(), "bank.txt");
        File.WriteAllText(path, content);
        return path;
    }

    /// <summary>Tries to import a statement.</summary>
    public static Result Send(this TestOffice office, CamtStatement statement, params CamtEntry[] entries) =>
        office.Try("bank", "import", office.SaveBankFile(statement.ToXml(entries)));

    /// <summary>Proposes an SC's bank details, and gives the proposal's number.</summary>
    public static string ProposePayee(
        this TestOffice office,
        string sc,
        string account = "99887766554",
        string holder = "Cañada & Łódź *Energía*"
    )
    {
        string[] details = ["--holder", holder, "--routing-number", "011000015", "--account-number", account];
        var proposed = office.Do(["bank", "payee", sc, .. details, "--reason", "Signed form", "--user", "clerk"]);
        return Words(proposed)[0];
    }

    public static void ApprovePayee(this TestOffice office, string number) =>
        office.Do("approve", number, "--user", "finance");

    public static void AddPayee(this TestOffice office, string sc) => office.ApprovePayee(office.ProposePayee(sc));
}
