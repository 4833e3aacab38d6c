namespace CostRecovery.Tests.Support;

/// <summary>The market's tables. Unless told otherwise, a row is for the first interval of its hour, in NP15.</summary>
internal static partial class Input
{
    public static string Emergency(int stage, string start, string end) =>
        Row("emergencies:stage,start,end", [stage, start, end]);

    public static string Dispatch(
        string date,
        int hour,
        string resource,
        decimal mwh,
        decimal bid,
        int interval = 1,
        decimal mw = 80,
        bool local = false,
        bool cancelled = false
    ) =>
        Row(
            "dispatch:date,hour,interval,resource,mwh,bid_price,mw,local,cancelled",
            [date, hour, interval, resource, mwh, bid, mw, YesOrBlank(local), YesOrBlank(cancelled)]
        );

    public static string Deviation(
        string date,
        int hour,
        string sc,
        decimal mwh,
        decimal? coverMwh = null,
        int interval = 1,
        string zone = "NP15"
    ) => Row("deviations:date,hour,interval,sc,zone,mwh,cover_mwh", [date, hour, interval, sc, zone, mwh, coverMwh]);

    public static string SpinningAward(string date, int hour, string resource, decimal mw, decimal bid) =>
        Row("ancillary-awards:date,hour,service,resource,mw,bid_price", [date, hour, "spinning", resource, mw, bid]);

    public static string SpinningObligation(string date, int hour, string sc, decimal mw) =>
        Row("ancillary-obligations:date,hour,service,sc,mw", [date, hour, "spinning", sc, mw]);

    /// <summary>One step of a bid. Its price is an amount, or the election "proxy" or "clearing".</summary>
    public static string Bid(
        string date,
        int hour,
        string resource,
        decimal fromMw,
        decimal toMw,
        object price,
        string? submitted = null,
        bool lapses = false,
        bool hourAhead = false
    ) =>
        Row(
            "bids:date,hour,resource,from_mw,to_mw,price,submitted,lapses,hour_ahead",
            [date, hour, resource, fromMw, toMw, price, submitted, YesOrBlank(lapses), YesOrBlank(hourAhead)]
        );

    public static string Schedule(
        string date,
        int hour,
        string resource,
        decimal mw,
        decimal? availableMw = null,
        decimal? selfProvidedMw = null
    ) =>
        Row(
            "schedules:date,hour,resource,mw,available_mw,self_provided_mw",
            [date, hour, resource, mw, availableMw, selfProvidedMw]
        );

    public static string Requirement(string date, int hour, decimal mw, string zone = "NP15") =>
        Row("requirements:date,hour,zone,mw", [date, hour, zone, mw]);

    public static string AgreedPeakLevel(string resource, int segment, decimal price) =>
        Row("agreed-references:resource,period,segment,price", [resource, "peak", segment, price]);

    public static string AdjacentSale(string id, string date, int hour, string area, decimal mw) =>
        Row("adjacent-sales:id,date,hour,area,mw", [id, date, hour, area, mw]);

    public static string Instruction(string id, string date, int hour, string resource, decimal mw) =>
        Row("instructions:id,date,hour,resource,mw", [id, date, hour, resource, mw]);

    public static string Justification(
        string id,
        string resource,
        string date,
        string filed,
        int? hour = null,
        string? accepted = null,
        string? explanation = null
    ) =>
        Row(
            "justifications:id,resource,date,hour,filed,accepted,explanation",
            [id, resource, date, hour, filed, accepted, explanation]
        );

    public static string Refund(string id, string date, string resource, string month, decimal amount) =>
        Row("refunds:id,date,resource,month,amount,reason", [id, date, resource, month, amount, "Order"]);
}
