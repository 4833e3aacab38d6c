using CostRecovery.BackOffice.Importing;

namespace CostRecovery.Tests.BackOffice;

/// <summary>A few clean rows of one table.</summary>
internal sealed record SampleTable(Table Table, string[] Header, List<string[]> Rows)
{
    /// <summary>The tables that the small sample lacks.</summary>
    private static readonly string[] Others =
    [
        "heat-rates:unit,mw,heat_rate,nox_rate,effective\nBAY1,100,9111.5,0.25,2001-06-15",
        "tariff:effective,parameter,value\n2003-01-15,max_bid_level,1250.5",
        "holidays:name,rule\nFounders' Day,2001-09-14",
        "adjustments:id,date,book,sc,amount,reason\nJ-1,2001-10-15,startup,CANY,-1125.5,Compteur défectueux",
        "emergencies:stage,start,end\n1,2001-08-15T09:00,2001-08-15T13:30",
        "congestion:date,hour,zone\n2001-08-15,7,NP15",
        "dispatch:date,hour,interval,resource,mwh,bid_price,mw,local\n2001-08-15,7,1,BAY1,-5.25,1300.5,90,no",
        "deviations:date,hour,interval,sc,zone,mwh,cover_mwh\n2001-08-15,7,1,ALDR,NP15,-1009.5,",
        "ancillary-awards:date,hour,service,resource,mw,bid_price\n2001-08-15,7,non_spinning,CAN1,7,12.5",
        "ancillary-obligations:date,hour,service,sc,mw\n2001-08-15,7,non_spinning,ALDR,7",
        "bids:date,hour,resource,from_mw,to_mw,price\n2001-08-15,7,CAN1,10,50,-777.77",
        "justifications:id,resource,date,filed\nJ-1,CAN1,2001-08-15,2001-09-05",
        "schedules:date,hour,resource,mw,available_mw\n2001-08-15,4,CAN1,20,",
        "requirements:date,hour,zone,mw\n2001-08-15,4,NP15,-50",
        "agreed-references:resource,period,segment,price\nDAM1,off_peak,1,30",
        "adjacent-sales:id,date,hour,area,mw\nX-1,2001-08-15,4,North,1",
        "instructions:id,date,hour,resource,mw\nI-1,2001-08-15,4,CAN1,1",
        "opening:book,date,cash,billed_through,recovery\nmarket,2001-06-15,1070.5,2001-03,0",
        "opening-invoices:id,book,sc,month,date,due_date,amount\n"
            + "OLD-1,market,ALDR,2001-03,2001-05-23,2001-05-31,-1100.25",
        "opening-accounts:book,sc,credit\nmarket,BAYP,12.5",
    ];

    public static IReadOnlyList<SampleTable> All { get; } =
    [
        .. Directory.GetFiles(Sample("small/1")).Select(path => Parse(path, File.ReadAllText(path))),
        .. Input.Files(Others).Select(file => Parse(file.Name, file.Content)),
    ];

    /// <summary>The header, and the rows with each value that is not blank written another way.</summary>
    public List<string[]> Respelt(Func<Column, string, string> spell)
    {
        var columns = Array.ConvertAll(Header, name => Table.Columns.Single(column => column.Name == name));
        string Cell(string text, int index) => text == "" ? "" : spell(columns[index], text);
        return [Header, .. Rows.Select(row => row.Select(Cell).ToArray())];
    }

    private static SampleTable Parse(string fileName, string csv)
    {
        var lines = ReportRow.ParseLines(csv);
        return new SampleTable(Tables.Named(Path.GetFileNameWithoutExtension(fileName))!, lines[0], lines[1..]);
    }
}
