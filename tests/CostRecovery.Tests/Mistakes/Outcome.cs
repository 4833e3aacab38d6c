namespace CostRecovery.Tests.Mistakes;

/// <summary>
/// What must come out the same with a slip as without, to the cent. A slip may change who was paid first, and which
/// month's rate recovers a cost, so each figure is one that these do not move.
/// </summary>
internal static class Outcome
{
    private static readonly YearMonth[] NotBilledYet = [new(2001, 11), new(2001, 12)];

    /// <summary>One line for each figure.</summary>
    public static List<string> Of(TestOffice office, Bank bank)
    {
        var accounts = office.Report("trial-balance");
        var rates = office.Report("rates");
        return
        [
            .. Enum.GetValues<Book>().SelectMany(book => Accounts(book, accounts, bank)),
            .. Claims(office.Report("claims")),
            .. rates.GroupBy(row => row["trust"]).Select(trust => LeftToRecover([.. trust])),
        ];
    }

    /// <summary>The rate that a month is billed at in the end.</summary>
    public static string RightRate(ReportRow rate) => rate["right_rate"] == "" ? rate["rate"] : rate["right_rate"];

    /// <summary>What an SC owes by the ledger, less what it is owed, plus what it has paid by the bank.</summary>
    private static IEnumerable<string> Accounts(Book book, List<ReportRow> accounts, Bank bank)
    {
        decimal Balance(string name) =>
            accounts
                .Where(row => row["book"] == book.Code() && row["account"].Split(':')[^1] == name)
                .Sum(row => row.Amount("debit") - row.Amount("credit"));

        var scs = RightRows.History.Where(row => row.Table.Name == "coordinators").Select(row => row.Id);
        return
        [
            $"{book}: cash less the bank's is {Balance("cash") - bank.CashOf(book):0.00}",
            .. scs.Select(sc => $"{book}: {sc} owes or has paid {Balance(sc) + bank.NetFrom(sc, book):0.00}"),
        ];
    }

    /// <summary>What is payable for each unit and month, to whom, and in which month's place in the queue.</summary>
    private static IEnumerable<string> Claims(List<ReportRow> claims) =>
        claims
            .Where(row => row["verified"] != "" && row.Amount("payable") != 0)
            .GroupBy(row => $"{row.Describe(["trust", "unit", "sc", "cost_month"])}, queued {row["submitted"][..7]}")
            .Select(unit => $"{unit.Key} has {unit.Sum(row => row.Amount("payable")):0.00} payable")
            .Order(StringComparer.Ordinal);

    /// <summary>The terms of January's rate, without what the rates of November and December will bring in.</summary>
    private static string LeftToRecover(List<ReportRow> rates)
    {
        var january = rates.With("month: 2002-01").Single();
        decimal ToCome(YearMonth month)
        {
            var inForce = rates.Last(row => string.CompareOrdinal(row["month"], month.Iso()) <= 0);
            var forecast = RightRows.All.Last(row =>
                row.Table.Name == "forecast" && row.Key == $"{january["trust"]} {month.Iso()}"
            );
            return Number(RightRate(inForce)) * Number(forecast["demand_mwh"]);
        }

        var terms = january.Describe(["trust", "base_rate", "demand_effect", "cost_effect", "interest_effect"]);
        return $"{terms}, recovered {january.Amount("already_recovered") - NotBilledYet.Sum(ToCome):0.00}";
    }
}
