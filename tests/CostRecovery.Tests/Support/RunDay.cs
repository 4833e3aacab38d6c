namespace CostRecovery.Tests.Support;

/// <summary>
/// The emissions trust on the day of July's payment run, before it is prepared. A was billed 600.00 and B 400.00, and
/// a receipt is entered for each. The bank shows only A's. The trust owes A 500.00 on the claim AUG, and then B 500.00
/// on SEP.
/// </summary>
internal static class RunDay
{
    public const string Today = "2001-10-02";
    public const string Run = "EM-RUN-000001";
    public const string NextRun = "EM-RUN-000002";

    /// <param name="history">More rows, loaded before the books go live.</param>
    public static TestOffice WithoutControls(params string[] history)
    {
        var office = TestOffice.Plain().WithAccounts();
        office.SetDay(Today);
        office.Import([
            Input.Sc("A", "Alder", email: "treasury@alder.example"),
            Input.Demand("A", "2001-07-01", mwh: 6000),
            Input.Demand("B", "2001-07-01", mwh: 4000),
            Input.Claim("AUG", "U", "2001-07", cost: 500, submitted: "2001-08-01", verified: "2001-08-02"),
            Input.Claim("SEP", "V", "2001-07", cost: 500, submitted: "2001-09-01", verified: "2001-09-02"),
            Input.Receipt("R-A", "2001-10-01", "A", amount: 600),
            Input.Receipt("R-B", "2001-10-01", "B", amount: 400),
            .. history,
        ]);
        office.Replay("2001-10-01");
        office.Do("go-live");
        office.ConfirmAtBank("2001-10-01", opening: 0, amount: 600, receipt: "R-A");
        return office;
    }

    public static TestOffice Open() => PreparedBooks.Named(nameof(RunDay), () => WithoutControls().UnderControls());

    /// <summary>The bank's next statement shows B's receipt.</summary>
    public static void ConfirmReceiptOfB(this TestOffice office) =>
        office.ConfirmAtBank(Today, opening: 600, amount: 400, receipt: "R-B");

    private static void ConfirmAtBank(this TestOffice office, string day, decimal opening, int amount, string receipt)
    {
        var imported = office.Send(new CamtStatement(day, day, opening), new CamtEntry(day, amount, receipt));
        Assert.True(imported.Exit == 0, imported.Error);
        office.Do("bank", "confirm", "--all");
    }
}
