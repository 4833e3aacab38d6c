namespace CostRecovery.Tests.Support;

/// <summary>A market small enough to check on paper. Gas costs 10.00, so GAS's Proxy Price is 100.00 and the adders.</summary>
internal static class TestMarket
{
    public const string Dispatched = "dispatch:date,hour,interval,resource,mwh,bid_price,mw,local\n";
    public const string Deviations = "deviations:date,hour,interval,sc,zone,mwh,cover_mwh\n";
    public const string Emergencies = "emergencies:stage,start,end\n";
    public const string Awards = "ancillary-awards:date,hour,service,resource,mw,bid_price\n";
    public const string Obligations = "ancillary-obligations:date,hour,service,sc,mw\n";
    public const string Bids = "bids:date,hour,resource,from_mw,to_mw,price\n";
    public const string Schedules = "schedules:date,hour,resource,mw,available_mw\n";
    public const string Requirements = "requirements:date,hour,zone,mw\n";
    public const string Agreed = "agreed-references:resource,period,segment,price\n";
    public const string Orders = "tariff:effective,parameter,value\n";

    /// <summary>A owns GAS and B the others. C and D only buy, with demand of 3 to 1 on the given days.</summary>
    public static TestOffice Open(params string[] days)
    {
        var office = new TestOffice();
        office.Import(
            "coordinators:id,name\nA,Alder\nB,Bayshore\nC,Canyon\nD,Delta",
            "resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax\nGAS,G,A,Own,NP15,generator,gas,yes,yes,0,100\n"
                + "DAM,D,B,Other,NP15,generator,hydro,no,yes,0,100\nTIE,T,B,Other,NP15,system_resource,other,no,no,0,100",
            "heat-rates:unit,mw,heat_rate,nox_rate\nGAS,50,12000,1\nGAS,100,11000,0.5",
            "gas-prices:date,price,nox_price\n2001-01-01,10,8",
            TestOffice.DemandRows + string.Join('\n', days.Select(day => $"C,{day},,300\nD,{day},,100"))
        );
        return office;
    }

    public static void Replay(this TestOffice office, string through) => office.Do("replay", "--through", through);

    public static string[] Charges(this TestOffice office, params string[] options) =>
        office.Rows("market-charges", "sc,charge,amount", options);

    /// <summary>The sum of an invoice's interval detail.</summary>
    public static decimal DetailTotal(this TestOffice office, string number) =>
        System
            .Text.Json.JsonElement.Parse(office.Do("settlement", "detail", number, "--format", "json"))
            .EnumerateArray()
            .Sum(row => row.GetProperty("amount").GetDecimal());
}
