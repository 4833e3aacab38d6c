using System.Globalization;

namespace CostRecovery.Tests.Simulation;

/// <summary>Rate notices, some of them from a wrong forecast, and the two ways back.</summary>
internal sealed partial class History
{
    private const int LeastNoticeDays = 5;

    /// <summary>A trust has at most one rate that is not put right yet.</summary>
    private readonly Dictionary<TrustModel, (YearMonth Month, decimal RightRate)> wrongRates = [];

    /// <summary>The trust whose forecast is wrong while today's steps are done.</summary>
    private TrustModel? misforecast;

    private YearMonth NextMonth => today.ToYearMonth().PlusMonths(1);

    private static string ForecastRow(TrustModel trust, YearMonth month, long cost) =>
        Input.Forecast(month.Iso(), Dollars(cost), TrustModel.MonthlyMwh, book: trust.Book.Code());

    private void MaybeMistypeForecast()
    {
        var trust = dice.Any(trusts);
        var isNoticeDay = office.Calendar.RateNoticeDate(NextMonth) == today && !trust.Rates.ContainsKey(NextMonth);
        if (isNoticeDay && !wrongRates.ContainsKey(trust) && dice.OneIn(2))
        {
            Import(ForecastRow(trust, NextMonth, 10 * TrustModel.MonthlyCost));
            misforecast = trust;
        }
    }

    private void FollowRateNotice(TrustModel trust, YearMonth month, Rate published)
    {
        var right = trust.RateFor(month);
        trust.Rates[month] = published.ToDecimal() * 100;
        if (trust != misforecast)
        {
            Assert.Equal(right, trust.Rates[month]);
            return;
        }

        Import(ForecastRow(trust, month, TrustModel.MonthlyCost));
        misforecast = null;
        wrongRates[trust] = (month, right);
        if (dice.OneIn(3))
        {
            PutRateRight(trust);
        }
    }

    private void PutAnyRateRight(TrustModel trust)
    {
        if (wrongRates.Count > 0)
        {
            PutRateRight(wrongRates.Keys.MinBy(each => each.Book)!);
            return;
        }

        var tooLateToReplace = trust.Rates.Keys.Where(month => !CanReplace(month)).ToList();
        if (tooLateToReplace.Count > 0)
        {
            var month = dice.Any(tooLateToReplace);
            CorrectRate(trust, month, trust.Rates[month] + (dice.Between(1, 100_000) / 1000m));
        }
    }

    private void HalveRate(TrustModel trust, YearMonth month)
    {
        PutWrongRateRightFirst(trust);
        if (trust.Rates[month] > 0)
        {
            CorrectRate(trust, month, decimal.Floor(trust.Rates[month] / 2));
        }
    }

    private void CorrectRate(TrustModel trust, YearMonth month, decimal cents)
    {
        var text = (cents / 100).ToString("0.00000", CultureInfo.InvariantCulture);
        Correct(MendKind.CorrectRate, month.Iso(), trust, more: $"rate={text}");
        trust.Rates[month] = cents;
    }

    /// <summary>The model knows what a wrong rate should have been only by the rates and opening of its day.</summary>
    private void PutWrongRateRightFirst(TrustModel trust)
    {
        if (wrongRates.ContainsKey(trust))
        {
            PutRateRight(trust);
        }
    }

    /// <summary>A new notice counts what is known today. A correction gives what the first should have been.</summary>
    private void PutRateRight(TrustModel trust)
    {
        wrongRates.Remove(trust, out var wrong);
        if (CanReplace(wrong.Month))
        {
            Correct(MendKind.ReplaceRate, wrong.Month.Iso(), trust);
            trust.Rates[wrong.Month] = trust.RateFor(wrong.Month);
        }
        else
        {
            RequireRefusal(MendKind.ReplaceRate, wrong.Month.Iso(), trust);
            Correct(MendKind.CorrectRate, wrong.Month.Iso(), trust);
            trust.Rates[wrong.Month] = wrong.RightRate;
            Count("rate worked out again");
        }
    }

    private bool CanReplace(YearMonth month) => today.PlusDays(LeastNoticeDays) <= month.FirstDay();
}
