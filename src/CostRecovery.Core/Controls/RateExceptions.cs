namespace CostRecovery.Core.Controls;

/// <summary>Questions a rate before it is published (our choice).</summary>
public static class RateExceptions
{
    /// <summary>
    /// The last day on which a month's rate can be published with five days' notice (2.5.23.3.6.4, 2.5.23.3.7.4).
    /// </summary>
    public static LocalDate Deadline(YearMonth month) => month.FirstDay().PlusDays(-PaymentsCalendar.LeastNoticeDays);

    /// <param name="before">The rate in force until then. Any rate above zero is a jump from zero.</param>
    public static ExceptionItem? Jump(RateNotice notice, Rate before, ExceptionThresholds thresholds)
    {
        var change = new Rate(Math.Abs(notice.Rate.HundredThousandths - before.HundredThousandths));
        var allowed = before.Exact * thresholds.RateJumpPercent.Exact / new Fraction(100, 1);
        if (!change.Exact.IsOver(allowed))
        {
            return null;
        }

        var direction = notice.Rate.HundredThousandths > before.HundredThousandths ? "up" : "down";
        var size = before == default ? "from nothing" : $"{Ratios.Percent(change.Exact, before.Exact, decimals: 2)}%";
        var detail =
            $"The rate for {notice.Month.Iso()} comes to {notice.Rate} $/MWh, against {before} before it: "
            + $"{direction} {size}.";
        return new(notice.Book, ExceptionStep.RateNotice, notice.Month, ExceptionCode.RateJump, "", "", detail);
    }
}
