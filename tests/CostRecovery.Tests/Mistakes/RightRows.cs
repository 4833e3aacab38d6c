using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.Mistakes;

/// <summary>
/// The inputs of a small office, without a slip. The start-up trust and the market have a replayed history, and the
/// emissions trust is taken over from an earlier office. DELT left at the end of August.
/// </summary>
internal static class RightRows
{
    /// <summary>Replayed through 15 November 2001. In August DAM1 was paid above the limit.</summary>
    public static IReadOnlyList<Row> History { get; } =
    [
        .. Row.Parse(
            """
            coordinators:id,name
            ALDR,Alder
            BAYP,Bayshore
            CANY,Canyon
            DELT,Delta

            resources:id,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax
            DAM1,Dam,ALDR,Alder,NP15,generator,hydro,no,yes,0,90
            BAY1,Bay,BAYP,Bayshore,NP15,generator,gas,yes,yes,20,200
            CAN1,Peaker,CANY,Canyon,SP15,generator,gas,yes,yes,10,100

            gas-prices:date,price
            2001-07-09,5.00

            startup-claims:id,unit,submitted,verified,instruction_at,first_fire_at,synchronized_at,fuel_mmbtu
            S-1,BAY1,2001-08-06,2001-08-15,2001-07-10T04:00,2001-07-10T05:00,2001-07-10T08:00,900

            dispatch:date,hour,interval,resource,mwh,bid_price,mw
            2001-08-14,15,1,DAM1,12,200,80
            2001-08-14,15,1,BAY1,10,150,100

            deviations:date,hour,interval,sc,zone,mwh
            2001-08-14,15,1,CANY,SP15,-15
            2001-08-14,15,1,DELT,NP15,-7
            """
        ),
        .. Forecast("startup", "6020.00,20.00,600000"),
        .. Demand("2001-07", "ALDR,10000", "BAYP,6500", "CANY,3300", "DELT,200"),
        .. Demand("2001-08", "ALDR,10400", "BAYP,6300", "CANY,3400", "DELT,200"),
        .. Demand("2001-10", "ALDR,9600", "BAYP,6400", "CANY,3200"),
    ];

    /// <summary>Imported on 15 November, just before the books go live under controls.</summary>
    public static IReadOnlyList<Row> SetUp { get; } =
    [
        .. Forecast("emissions", "30100.00,100.00,600000"),
        .. Row.Parse(
            """
            holidays:name,rule
            Stocktaking,2001-12-31

            opening:book,date,cash,billed_through,recovery
            emissions,2001-11-15,1000.00,2001-08,-1987.60

            opening-invoices:id,book,sc,month,date,due_date,amount
            OLD-5,emissions,ALDR,2001-08,2001-10-25,2001-11-01,16120.00
            OLD-6,emissions,CANY,2001-08,2001-10-25,2001-11-01,5270.00

            opening-accounts:book,sc,credit,charged
            emissions,BAYP,700.00,19840.00
            emissions,DELT,300.00,620.00

            opening-claims:trust,id,unit,month,submitted,payable,paid,evidence
            emissions,E-1,BAY1,2001-07,2001-08-10,40000.00,33000.00,AQMD-1
            emissions,E-2,CAN1,2001-08,2001-09-12,22000.00,1500.00,AQMD-2

            opening-rates:trust,month,rate,published
            emissions,2001-08,0.05000,2001-07-22
            emissions,2001-09,0.05140,2001-08-22
            emissions,2001-10,0.05200,2001-09-21
            emissions,2001-11,0.05170,2001-10-22
            """
        ),
    ];

    /// <summary>
    /// Imported on 21 November, the day on which September is billed and December's rates are published. 10 September
    /// has an emergency in hour 15, which resets the limit, and congestion in hour 18.
    /// </summary>
    public static IReadOnlyList<Row> Month { get; } =
    [
        .. Demand("2001-09", "ALDR,9800", "BAYP,6600", "CANY,3500"),
        .. Row.Parse(
            """
            coordinators:id,name,left
            DELT,Delta,2001-08-31

            resources:id,effective,name,sc,owner,zone,kind,fuel,must_offer,agreement,pmin,pmax,startup_minutes
            CAN1,2001-09-01,Peaker,BAYP,Bayshore,SP15,generator,gas,yes,yes,10,100,90

            heat-rates:unit,effective,mw,heat_rate
            BAY1,2001-09-01,50,12000
            BAY1,2001-09-01,120,11000
            BAY1,2001-09-01,200,11500

            tariff:effective,parameter,value
            2001-09-01,surcharge_percent,5

            forecast:trust,month,cost,interest,demand_mwh
            emissions,2001-12,33100.00,110.00,620000
            startup,2002-01,6500.00,30.00,610000

            gas-prices:date,price
            2001-09-08,4.00
            2001-09-10,4.60

            gas-portfolio:id,owner,date,mmbtu,price,sc
            G-1,Bayshore,2001-09-03,30000,4.80,BAYP
            G-2,Bayshore,2001-09-09,10000,6.00,BAYP

            emissions-claims:id,unit,submitted,verified,month,district_cost,rmr_cost,dispatched_mwh,total_mwh,evidence
            E-3,CAN1,2001-11-19,2001-11-20,2001-09,48000.00,2000.00,6000,9000,AQMD-3

            startup-claims:id,unit,submitted,verified,instruction_at,first_fire_at,synchronized_at,fuel_mmbtu,gas_price
            S-2,CAN1,2001-11-19,2001-11-20,2001-09-10T11:00,2001-09-10T11:30,2001-09-10T13:30,1600,6.00
            S-3,BAY1,2001-11-19,2001-11-20,2001-09-08T04:00,2001-09-08T05:00,2001-09-08T08:00,800,

            receipts:id,date,book,sc,amount
            R-1,2001-11-19,emissions,ALDR,31000.00
            R-2,2001-11-19,startup,ALDR,9100.00
            R-3,2001-11-20,startup,CANY,1500.00
            R-4,2001-11-20,market,CANY,4200.00

            interest:id,date,book,amount
            I-1,2001-11-20,emissions,12.30
            I-2,2001-11-20,startup,8.10

            adjustments:id,date,book,sc,amount,reason
            A-1,2001-11-20,emissions,BAYP,-250.00,Meter error
            A-2,2001-11-20,market,CANY,40.00,Late fee

            emergencies:stage,start,end
            1,2001-09-10T14:00,2001-09-10T15:00

            congestion:date,hour,zone
            2001-09-10,18,SP15

            dispatch:date,hour,interval,resource,mwh,bid_price,mw
            2001-09-10,15,1,BAY1,20,70,150
            2001-09-10,18,1,DAM1,12,30,80
            2001-09-10,18,1,CAN1,8,65,60

            deviations:date,hour,interval,sc,zone,mwh
            2001-09-10,15,1,CANY,SP15,-18
            2001-09-10,18,1,CANY,SP15,-9
            2001-09-10,18,1,ALDR,NP15,-10

            ancillary-awards:date,hour,service,resource,mw,bid_price
            2001-09-10,18,spinning,DAM1,30,12

            ancillary-obligations:date,hour,service,sc,mw
            2001-09-10,18,spinning,BAYP,10
            2001-09-10,18,spinning,CANY,20

            bids:date,hour,resource,from_mw,to_mw,price
            2001-09-10,18,DAM1,0,90,30

            justifications:id,resource,date,hour,filed,operations
            J-1,DAM1,2001-08-14,15,2001-09-06,150

            refunds:id,date,resource,month,amount,reason
            F-1,2001-11-19,DAM1,2001-08,90.00,Order 12

            schedules:date,hour,resource,mw,available_mw
            2001-09-10,18,BAY1,100,180

            requirements:date,hour,zone,mw
            2001-09-10,18,NP15,70

            agreed-references:resource,period,segment,effective,price
            DAM1,peak,1,2001-09-01,35.00

            adjacent-sales:id,date,hour,area,mw,price
            X-1,2001-09-10,4,North,15,8.00

            instructions:id,date,hour,resource,mw
            N-1,2001-09-10,4,BAY1,10
            """
        ),
    ];

    public static IEnumerable<Row> All => [.. History, .. SetUp, .. Month];

    /// <summary>The rows in which a table's slips are made: the month's, or else the set-up's.</summary>
    public static List<Row> Of(Table table)
    {
        var ofMonth = Month.Where(row => row.Table == table).ToList();
        return ofMonth.Count > 0 ? ofMonth : [.. SetUp.Where(row => row.Table == table)];
    }

    /// <summary>What should stand under a row's key, if anything should.</summary>
    public static Row? UnderKeyOf(Row row) => All.LastOrDefault(each => each.Table == row.Table && each.Key == row.Key);

    private static IEnumerable<Row> Forecast(string trust, string figures) =>
        from month in new YearMonth(2001, 7).Onwards().Take(18)
        select new Row(
            Tables.Parse("forecast"),
            "trust,month,cost,interest,demand_mwh",
            $"{trust},{month.Iso()},{figures}"
        );

    /// <summary>The same total on every day of the month.</summary>
    private static IEnumerable<Row> Demand(string month, params string[] scsAndMwh) =>
        from day in Values.Month(month).ToDateInterval()
        from scAndMwh in scsAndMwh
        select new Row(Tables.Parse("demand"), "date,sc,mwh", $"{day.Iso()},{scAndMwh}");
}
