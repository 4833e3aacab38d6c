namespace CostRecovery.Tests.Support;

/// <summary>The trusts' tables. Money is the emissions trust's unless another book is named.</summary>
internal static partial class Input
{
    public static string Forecast(
        string month,
        decimal cost,
        decimal mwh,
        decimal interest = 0,
        string book = "emissions"
    ) => Row("forecast:trust,month,cost,interest,demand_mwh", [book, month, cost, interest, mwh]);

    /// <summary>Without an hour, the total of the day.</summary>
    public static string Demand(string sc, string date, decimal mwh, int? hour = null) =>
        Row("demand:sc,date,hour,mwh", [sc, date, hour, mwh]);

    public static string Receipt(string id, string date, string sc, decimal amount, string book = "emissions") =>
        Row("receipts:id,date,book,sc,amount", [id, date, book, sc, amount]);

    /// <summary>A receipt that quotes the invoice that it pays.</summary>
    public static string ReceiptFor(
        string invoice,
        string id,
        string date,
        string sc,
        decimal amount,
        string book = "emissions"
    ) => Row("receipts:id,date,book,sc,amount,invoice", [id, date, book, sc, amount, invoice]);

    public static string Interest(string id, string date, decimal amount, string book = "emissions") =>
        Row("interest:id,date,book,amount", [id, date, book, amount]);

    public static string Adjustment(
        string id,
        string date,
        string sc,
        decimal amount,
        string reason = "Meter error",
        string book = "emissions"
    ) => Row("adjustments:id,date,book,sc,amount,reason", [id, date, book, sc, amount, reason]);

    /// <summary>Unless told otherwise, all of the cost is payable and the claim cites a statement of its own.</summary>
    public static string Claim(
        string id,
        string unit,
        string month,
        decimal cost,
        string submitted,
        string? verified = null,
        string? evidence = null,
        decimal dispatchedMwh = 1,
        decimal totalMwh = 1
    ) =>
        Row(
            "emissions-claims:id,unit,month,submitted,verified,district_cost,dispatched_mwh,total_mwh,evidence",
            [id, unit, month, submitted, verified, cost, dispatchedMwh, totalMwh, evidence ?? $"AQMD-{id}"]
        );

    public static string StartupClaim(
        string id,
        string unit,
        StartTimes start,
        decimal mmbtu,
        string submitted,
        string? verified = null
    ) =>
        Row(
            "startup-claims:id,unit,submitted,verified,instruction_at,first_fire_at,synchronized_at,fuel_mmbtu",
            [id, unit, submitted, verified, start.Instructed, start.FirstFire, start.Synchronized, mmbtu]
        );

    public static string Opening(string book, string date, decimal cash, string billedThrough, decimal recovery = 0) =>
        Row("opening:book,date,cash,billed_through,recovery", [book, date, cash, billedThrough, recovery]);

    public static string OpeningInvoice(
        string id,
        string book,
        string sc,
        string month,
        string date,
        string due,
        decimal amount
    ) => Row("opening-invoices:id,book,sc,month,date,due_date,amount", [id, book, sc, month, date, due, amount]);

    public static string OpeningCredit(string book, string sc, decimal credit) =>
        Row("opening-accounts:book,sc,credit", [book, sc, credit]);

    public static string OpeningClaim(
        string id,
        string unit,
        string month,
        string submitted,
        decimal payable,
        decimal paid,
        string book = "emissions"
    ) =>
        Row(
            "opening-claims:trust,id,unit,month,submitted,payable,paid",
            [book, id, unit, month, submitted, payable, paid]
        );

    public static string OpeningRate(string month, decimal rate, string published, string book = "emissions") =>
        Row("opening-rates:trust,month,rate,published", [book, month, rate, published]);
}

internal sealed record StartTimes(string? Instructed, string FirstFire, string Synchronized)
{
    /// <summary>Instructed at four, fired at five and synchronized at six.</summary>
    public static StartTimes On(string day) => new($"{day}T04:00", $"{day}T05:00", $"{day}T06:00");
}
