namespace CostRecovery.Tests.Support;

/// <summary>
/// The small sample, live on 2001-11-16, with a rival owner inside the SC BAYP, some trades and bids, a bank statement
/// and two proposals that wait.
/// </summary>
internal static class FullSample
{
    private const string August = "2001-08-15";
    private const string YearOn = "2002-11-05";

    private static readonly string[] Rival =
    [
        Input.GasUnit("RIV1", sc: "BAYP", owner: "Rival"),
        Input.HeatRate("BAY1", mw: 100, heatRate: 9111),
        Input.HeatRate("CAN1", mw: 50, heatRate: 9222),
        Input.HeatRate("RIV1", mw: 9, heatRate: 9333),
        Input.GasPurchase("RIV-GAS", owner: "Rival", "2001-08-02", mmbtu: 1, price: 4),
        Input.Claim("RIV-CLAIM", "RIV1", "2001-09", cost: 700, submitted: "2001-10-21", evidence: "RIV-AQMD"),
    ];

    /// <summary>An emergency, in whose second interval only hydro was incremented.</summary>
    private static readonly string[] DayOfTrades =
    [
        Input.Emergency(stage: 1, $"{August}T09:00", $"{August}T10:00"),
        Input.Dispatch(August, hour: 10, "BAY1", mwh: 5, bid: 300, mw: 90),
        Input.Dispatch(August, hour: 10, "CAN1", mwh: 2, bid: 777.77m, mw: 50),
        Input.Dispatch(August, hour: 10, "RIV1", mwh: 1, bid: 888.88m, mw: 9),
        Input.Dispatch(August, hour: 10, "DAM1", mwh: 1, bid: 20, mw: 9, interval: 2),
        Input.Deviation(August, hour: 10, "ALDR", mwh: -9),
        Input.SpinningAward(August, hour: 10, "CAN1", mw: 7, bid: 12),
        Input.Bid(August, hour: 10, "CAN1", fromMw: 10, toMw: 50, price: 777.77m),
        Input.Justification("J-1", "CAN1", August, filed: "2001-09-05", explanation: "secret"),
        Input.Receipt("M-1", "2001-10-31", "ALDR", amount: 900, book: "market"),
    ];

    private static readonly string[] HourOfOvergeneration =
    [
        Input.Requirement(August, hour: 4, mw: -50),
        Input.Schedule(August, hour: 4, "CAN1", mw: 20),
        Input.Schedule(August, hour: 4, "RIV1", mw: 5),
        Input.Bid(August, hour: 4, "CAN1", fromMw: 10, toMw: 50, price: -777.77m),
        Input.Bid(August, hour: 4, "RIV1", fromMw: 0, toMw: 9, price: -888.88m),
        Input.Instruction("I-1", August, hour: 4, "CAN1", mw: 1),
        Input.AdjacentSale("X-1", August, hour: 4, area: "North", mw: 1),
    ];

    private static readonly string[] MitigatedHour =
    [
        Input.Requirement(YearOn, hour: 10, mw: 9999, zone: "NP15"),
        Input.Requirement(YearOn, hour: 10, mw: 9999, zone: "SP15"),
        Input.Bid(YearOn, hour: 10, "BAY1", fromMw: 50, toMw: 60, price: 240),
        Input.Bid(YearOn, hour: 10, "CAN1", fromMw: 10, toMw: 50, price: 777.77m),
        Input.Bid(YearOn, hour: 10, "RIV1", fromMw: 0, toMw: 9, price: 888.88m),
        Input.AgreedPeakLevel("DAM1", segment: 1, price: 30),
        Input.Dispatch(YearOn, hour: 10, "CAN1", mwh: 1, bid: 777.77m, mw: 50),
    ];

    public static TestOffice Open() => PreparedBooks.Named(nameof(FullSample), () =>
        {
            var office = TestOffice.Small();
            office.Import(Rival);
            office.Import(DayOfTrades);
            office.Import([.. HourOfOvergeneration, .. MitigatedHour]);
            office.Replay("2001-11-15");
            office.Do("go-live");
            office.SetDay("2001-11-16");
            office.WithAccounts().Do("bank", "import", Sample("bank/emissions-2001-10.xml"));
            office.Do("propose", "write-off", "EM-INV-000006", "--reason", "secret", "--user", "clerk");
            office.ProposePayee("CANY");
            office.Set.Clear();
            return office;
        });
}
