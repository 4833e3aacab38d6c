namespace CostRecovery.Core.Calendar;

/// <summary>An hour ending of a trade date.</summary>
public readonly record struct TradeHour(LocalDate Date, int Hour)
{
    public const int Intervals = 6;

    private static readonly int[] InOrder = [1, 2, 25, .. Enumerable.Range(3, 22)];

    public Instant Start
    {
        get
        {
            var midnight = PacificTime.Zone.AtStartOfDay(Date).ToInstant();
            var hoursBefore = Of(Date).ToList().IndexOf(this);
            return midnight + Duration.FromHours(hoursBefore);
        }
    }

    /// <summary>A day's hours as they pass: the autumn day's hour 25 comes between 2 and 3.</summary>
    public static IEnumerable<TradeHour> Of(LocalDate date) =>
        InOrder.Where(hour => date.HasHour(hour)).Select(hour => new TradeHour(date, hour));

    /// <summary>The hour that a moment lies in. An hour includes its start, and not its end.</summary>
    public static TradeHour At(Instant moment)
    {
        var date = moment.PacificDate();
        var sinceMidnight = moment - PacificTime.Zone.AtStartOfDay(date).ToInstant();
        return Of(date).ElementAt((int)(sinceMidnight.BclCompatibleTicks / NodaConstants.TicksPerHour));
    }

    /// <summary>Sorts hour numbers as they pass.</summary>
    public static int Order(int hour) => Array.IndexOf(InOrder, hour);

    public override string ToString() => $"{Date.Iso()} hour {Hour}";
}
