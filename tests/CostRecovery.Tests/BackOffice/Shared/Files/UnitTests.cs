using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

/// <summary>A unit or a sign is honoured or refused, wherever the file says it.</summary>
public class UnitTests(TrialImports books) : IClassFixture<TrialImports>
{
    private const string Adjustment = "adjustments:id,date,book,sc,reason,";
    private const string ForA = "\nA-3,2001-10-01,emissions,A,Meter fix,";
    private const string Interest = "interest:id,date,book,";
    private const string InJuly = "\nI-1,2001-07-31,emissions,";

    [Theory]
    [InlineData("Demand (kWh)", "1250000", "map mwh=Demand (kWh)")]
    [InlineData("Demand (kWh)", "1250000", "map mwh=#3; unit mwh=kWh")]
    [InlineData("Usage （ｋＷｈ）", "1250000", "map mwh=#3")]
    [InlineData("usage_kwh", "1250000", "map mwh=#3")]
    [InlineData("kWhDelivered", "1250000", "map mwh=#3")]
    [InlineData("Kilowatt hours", "1250000", "map mwh=#3")]
    [InlineData("Load [GWh]", "1.25", "map mwh=#3")]
    [InlineData("Energy (Wh)", "1250000000", "map mwh=#3")]
    [InlineData("MWh (000s)", "1.25", "")]
    [InlineData("Load (net)", "1250", "map mwh=#3")]
    [InlineData("mwh (kWh)", "1250000", "")]
    [InlineData("mwh", "1250000", "unit mwh=kWh")]
    [InlineData("MW", "1250", "map mwh=MW; unit mwh=MWh")]
    [InlineData("mwh", "\"1,250,000 kWh\"", "")]
    [InlineData("mwh,unit", "1250000,kWh", "")]
    [InlineData("mwh,Measure", "1.25,GWh", "")]
    [InlineData("mwh,UOM", "1250000,KWH", "where UOM=kwh")]
    [InlineData("mwh,unit", "1250,U", "")]
    [InlineData("mwh\n,,kWh", "1250000", "")]
    [InlineData("mwh\nid,yyyy-mm-dd,(GWh)", "1.25", "")]
    public void A_days_demand_is_stored_in_MWh(string header, string figure, string options) =>
        books.Rows($"demand:sc,date,{header}\nA,2001-07-10,{figure}", options).ShouldBe("mwh: 1250.000");

    [Theory]
    [InlineData("Price ($/therm)", "0.512", "")]
    [InlineData("Price ($/therm)", "0.512", "map price=Price ($/therm)")]
    [InlineData("Price per therm ($)", "0.512", "map price=#2")]
    [InlineData("Price (cents/therm)", "51.2", "")]
    [InlineData("Price (c/therm)", "51.2", "")]
    [InlineData("Price (ct/therm)", "51.2", "")]
    [InlineData("Price ($/100 therms)", "51.2", "map price=#2; unit price=$/100 therms")]
    [InlineData("Price ($/Dth)", "5.12", "")]
    [InlineData("Spot Dollars per Million Btu", "5.12", "map price=#2")]
    [InlineData("Price ($)", "0.512", "unit price=$/therm")]
    [InlineData("price,unit", "0.512,therm", "")]
    [InlineData("price,Price unit", "0.512,USD/therm", "")]
    [InlineData("Price ($/Mcf)", "5.30944", "unit price=$/1.037 MMBtu")]
    public void A_gas_price_is_stored_for_an_MMBtu(string header, string figure, string options) =>
        books.Rows($"gas-prices:Date,{header}\n2001-07-02,{figure}", options).ShouldBe("price: 5.120");

    [Theory]
    [InlineData(Adjustment + "amount,Dr/Cr" + ForA + "125.50,CR", "", "-125.50")]
    [InlineData(Adjustment + "amount,Dr/Cr" + ForA + "80.00,DR", "", "80.00")]
    [InlineData(Adjustment + "amount,D/C" + ForA + "-125.50,C", "", "-125.50")]
    [InlineData(Adjustment + "amount,Type" + ForA + "125.50,Credit", "", "-125.50")]
    [InlineData(Adjustment + "amount,Type" + ForA + "125.50,C", "", "-125.50")]
    [InlineData(Adjustment + "amount,Unit" + ForA + "125.50,Treasury", "", "125.50")]
    [InlineData("receipts:id,date,book,sc,amount,Method\nR,2001-07-02,emissions,A,5,debit", "", "5.00")]
    [InlineData(Adjustment + "amount" + ForA + "$125.50CR", "", "-125.50")]
    [InlineData(Adjustment + "amount" + ForA + "125.50", "unit amount=CR", "-125.50")]
    [InlineData(Adjustment + "Credit" + ForA + "125.50", "map amount=Credit", "-125.50")]
    [InlineData(Interest + "amount" + InJuly + "125.50 CR", "", "125.50")]
    [InlineData(Interest + "amount" + InJuly + "12.00 DR", "", "-12.00")]
    [InlineData(Interest + "Amount ($000)" + InJuly + "1.2555", "", "1255.50")]
    [InlineData(Interest + "Amount in thousands ($)" + InJuly + "1.2555", "map amount=#4", "1255.50")]
    [InlineData(Interest + "Amount ($k),Currency" + InJuly + "1.2555,USD", "", "1255.50")]
    [InlineData(Interest + "Amount (cents)" + InJuly + "12550.5", "round", "125.51")]
    public void An_amount_is_stored_in_dollars_with_its_tables_sign(string file, string options, string amount) =>
        books.Rows(file, options).ShouldBe($"amount: {amount}");

    [Theory]
    [InlineData("demand:sc,date,hour,Load (MW)\nA,2001-07-10,1,50", "map mwh=#4", "mwh: 50.000")]
    [InlineData("demand:sc,date,hour,kW\nA,2001-07-10,1,50000", "map mwh=#4", "mwh: 50.000")]
    [InlineData("demand:date,hour,A (kWh)\n2001-07-10,1,50000", "unpivot sc", "mwh: 50.000")]
    [InlineData("demand:date,hour,A\n,,GWh\n2001-07-10,1,0.05", "unpivot sc", "mwh: 50.000")]
    [InlineData("deviations:date,hour,interval,sc,zone,mwh (MW)\n2001-07-10,1,1,A,NP15,50", "", "mwh: 8.333333")]
    [InlineData("heat-rates:unit,mw,heat_rate (MMBtu/MWh)\nU,9,10.5", "", "heat_rate: 10500.000")]
    public void Power_is_energy_over_the_time_of_its_row(string file, string options, string stored) =>
        books.Rows(file, options).ShouldBe(stored);

    [Theory]
    [InlineData("demand:sc,date,Load (MW)\nA,2001-07-10,50", "map mwh=#3", "is power, and its row does not say")]
    [InlineData("demand:sc,date,hour,MW\nA,2001-07-10,,50", "map mwh=MW", "row 2, column hour: is blank")]
    [InlineData("demand:sc,date,kVAh\nA,2001-07-10,50", "map mwh=#3", "'kVAh' cannot be converted to MWh")]
    [InlineData("demand:sc,date,mwh\nA,2001-07-10,50", "unit mwh=bushels", "the unit 'bushels' is not known")]
    [InlineData("demand:sc,date,mwh\nA,2001-07-10,50", "unit mwh=therms", "cannot be converted to MWh")]
    [InlineData("demand:sc,date,mwh,unit\nA,2001-07-10,50,bushels", "", "'bushels' is no unit that is known")]
    [InlineData("demand:sc,date,kWh\nA,2001-07-10,50", "map mwh=kWh; unit mwh=GWh", "'kWh' contradicts the given")]
    [InlineData("demand:sc,date,kWh,unit\nA,2001-07-10,50,MWh", "map mwh=kWh", "contradicts the header 'kWh'")]
    [InlineData("demand:,,kWh\nsc,date,mwh\nA,2001-07-10,50", "", "Give --unit mwh=UNIT")]
    [InlineData("demand:All figures in kWh\nsc,date,mwh\nA,2001-07-10,50", "", "Give --unit mwh=UNIT")]
    [InlineData("demand:sc,date,mwh\nA,2001-07-10,0.0005", "unit mwh=kWh", "more than 6 decimals. --round")]
    [InlineData("gas-prices:date,Price ($/Mcf)\n2001-07-02,5", "", "without the gas's heat content")]
    [InlineData("gas-prices:date,Price (p/therm)\n2001-07-02,5", "", "cannot be converted to $/MMBtu")]
    [InlineData("gas-prices:date,Price ($/MWh)\n2001-07-02,5", "", "cannot be converted to $/MMBtu")]
    [InlineData("gas-portfolio:id,owner,date,mmbtu,price,uom\nG,Own,2001-07-02,9,1,therms", "", "--unit price=UNIT")]
    [InlineData(Interest + "Amount ($M)" + InJuly + "1", "", "cannot be converted to $")]
    [InlineData(Interest + "amount,currency" + InJuly + "1,EUR", "", "cannot be converted to $")]
    [InlineData(Adjustment + "amount,Dr/Cr" + ForA + "-80.00,DR", "", "is negative, but is marked as a debit")]
    [InlineData(Adjustment + "amount,Dr/Cr" + ForA + "80.00,X", "", "'X' is no debit or credit that is known")]
    [InlineData("receipts:id,date,book,sc,amount\nR,2001-07-02,emissions,A,5.00 DR", "", "'5.00 DR' is negative")]
    public void A_unit_that_is_unknown_inexact_or_contradicted_is_refused(string file, string options, string cause) =>
        Assert.Contains(cause, books.Refusal(file, options));

    [Theory]
    [InlineData("amount", "#,##0.00\" CR\"", "125.5", "-125.50")]
    [InlineData("amount", "#,##0.00\\ \"DR\";#,##0.00\\ \"CR\"", "-125.5", "-125.50")]
    [InlineData("amount", "#,##0.00\" CR\";#,##0.00\" DR\"", "-80", "80.00")]
    [InlineData("amount", "\"$\"0.000\"k\"", "1.255", "1255.00")]
    [InlineData("amount", "\"$\"#,##0,\"k\"", "1255.5", "1255.50")]
    [InlineData("Amount ($000)", "#,##0,", "1255.5", "1255.50")]
    [InlineData("amount", "_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\);_(\"$\"* \"-\"??_);_(@_)", "-80", "-80.00")]
    public void A_workbooks_figure_is_what_its_format_shows(string title, string format, string value, string amount) =>
        TrialImports.RowsOf(Formatted(title, format, value)).ShouldBe($"amount: {amount}");

    [Theory]
    [InlineData("Amount (hundreds)")]
    [InlineData("Amount (x10)")]
    [InlineData("Amount (10^3 $)")]
    [InlineData("Amount (100 USD)")]
    [InlineData("Amount (thous.)")]
    [InlineData("Amount (MM)")]
    [InlineData("Amount K")]
    [InlineData("Amount (C$)")]
    public void A_scale_that_is_not_known_is_refused_until_the_unit_is_given(string title)
    {
        var file = $"{Interest}{title}{InJuly}5";

        Assert.Contains("--unit amount=UNIT", books.Refusal(file, "map amount=#4"));
        books.Rows(file, "map amount=#4; unit amount=100 $").ShouldBe("amount: 500.00");
    }

    [Fact]
    public void Departments_C_and_D_are_no_credit_and_debit() =>
        books
            .Rows($"{Adjustment}amount,Dept{ForA}5,C\nA-4,2001-10-01,emissions,A,Late fee,5,D")
            .ShouldBe("amount: 5.00", "amount: 5.00");

    [Fact]
    public void A_format_in_another_currency_is_refused() =>
        Expect.Refusal<BadInputException>("cannot be converted", () => Formatted("amount", "[$€-407]0.00", "5"));

    [Fact]
    public void A_totals_row_is_checked_in_the_files_own_unit()
    {
        const string Rows = "demand:sc,date,mwh (kWh)\nA,2001-07-10,1500\nA,2001-07-11,2500\n";

        Assert.DoesNotContain(books.Preview($"{Rows}Total,,4000").Notes, note => note.Contains("gives the total"));
        Assert.Contains(books.Preview($"{Rows}Total,,5000").Notes, note => note.Contains("rows come to 4,000.00"));
    }

    private ImportOutcome Formatted(string title, string format, string value)
    {
        string[][] rows =
        [
            ["id", "date", "book", "sc", "reason", title],
            ["A-3", "2001-10-01", "emissions", "A", "Meter fix", $" s=\"3\"><v>{value}</v>"],
        ];
        return books.Preview("book.xlsx", Workbooks.Of([new TestSheet("adjustments", rows)], ownFormat: format));
    }
}
