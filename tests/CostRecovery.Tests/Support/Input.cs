using System.Globalization;
using System.Text;

namespace CostRecovery.Tests.Support;

/// <summary>
/// Rows to import, with each figure named. Each is the text "table:header" and a line of CSV below it, so a test of
/// the file format itself can write the same by hand.
/// </summary>
internal static partial class Input
{
    public static string Sc(string id, string name, string? email = null) =>
        Row("coordinators:id,name,email", [id, name, email]);

    /// <summary>A gas-fired must-offer generator in NP15.</summary>
    public static string GasUnit(
        string id,
        string sc,
        string owner = "Own",
        decimal pmax = 9,
        string? effective = null,
        int? startupMinutes = null
    ) =>
        Row(
            "resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax,startup_minutes",
            [id, effective, id, sc, owner, "NP15", "generator", "gas", "yes", "yes", 0, pmax, startupMinutes]
        );

    /// <summary>A generator of 100 MW in NP15 that need not offer.</summary>
    public static string HydroUnit(string id, string sc, string owner, string? effective = null) =>
        Row(
            "resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax,startup_minutes",
            [id, effective, id, sc, owner, "NP15", "generator", "hydro", "no", "yes", 0, 100, null]
        );

    /// <summary>A system resource of 100 MW in NP15.</summary>
    public static string Intertie(string id, string sc, string owner) =>
        Row(
            "resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax,startup_minutes",
            [id, null, id, sc, owner, "NP15", "system_resource", "other", "no", "no", 0, 100, null]
        );

    public static string HeatRate(string unit, decimal mw, decimal heatRate, decimal? noxRate = null) =>
        Row("heat-rates:unit,mw,heat_rate,nox_rate", [unit, mw, heatRate, noxRate]);

    public static string GasPrice(string date, decimal price, decimal? noxPrice = null) =>
        Row("gas-prices:date,price,nox_price", [date, price, noxPrice]);

    public static string GasPurchase(string id, string owner, string date, decimal mmbtu, decimal price) =>
        Row("gas-portfolio:id,owner,date,mmbtu,price", [id, owner, date, mmbtu, price]);

    /// <summary>An order that sets a parameter of the tariff.</summary>
    public static string Order(string effective, string parameter, decimal value) =>
        Row("tariff:effective,parameter,value", [effective, parameter, value]);

    /// <summary>One CSV file for each table, with its rows in the order given.</summary>
    public static IEnumerable<(string Name, string Content)> Files(IEnumerable<string> rows) =>
        rows.Select(row => row.Split(':', 2))
            .GroupBy(parts => parts[0], parts => parts[1])
            .Select(table => ($"{table.Key}.csv", UnderOneHeader([.. table])));

    private static string UnderOneHeader(List<string> texts)
    {
        var header = texts[0].Split('\n')[0] + "\n";
        var content = new StringBuilder(texts[0]).Append('\n');
        foreach (var text in texts.Skip(1))
        {
            Assert.StartsWith(header, text);
            content.Append(text.AsSpan(header.Length)).Append('\n');
        }

        return content.ToString();
    }

    private static string Row(string tableAndHeader, object?[] values)
    {
        var cells = values.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture));
        return $"{tableAndHeader}\n{string.Join(',', cells)}";
    }

    private static string YesOrBlank(bool flag) => flag ? "yes" : "";
}
