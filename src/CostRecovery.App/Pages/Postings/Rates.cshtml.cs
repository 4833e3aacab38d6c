using CostRecovery.App.Web;
using CostRecovery.BackOffice.Rates;
using CostRecovery.BackOffice.Reporting;
using Microsoft.AspNetCore.Authorization;

namespace CostRecovery.App.Pages.Postings;

internal sealed record RatesCard(Trust Trust, IReadOnlyList<Figure> Figures, Chart Chart, GridView Notices);

[AllowAnonymous]
internal sealed class RatesPage(Office office) : OfficePage
{
    public IReadOnlyList<RatesCard> Cards { get; private set; } = [];

    public static Chart ChartOf(IEnumerable<RateNotice> newestFirst) =>
        Chart.Of(
            "Rate",
            "$/MWh",
            newestFirst.Reverse(),
            ("month", notice => notice.Month),
            ("rate", notice => Cell.Of(notice.Rate, TopicOf(notice))),
            ("base_rate", notice => Cell.Of(notice.BaseRate, TopicOf(notice)))
        );

    internal override void LoadView() => Cards = [.. Trust.Both.Select(LoadCard)];

    private static RateTopic TopicOf(RateNotice notice) => new(notice.Book, notice.Month);

    private static Figure FigureOf(string label, RateNotice notice)
    {
        var note = $"per MWh, from {notice.Month.FirstDay().InWords()}";
        return new Figure(label, $"${notice.Rate}", Links.To(TopicOf(notice)), note);
    }

    private RatesCard LoadCard(Trust trust)
    {
        var notices = PostedRates.Of(office, trust.Book);
        var inForce = PostedRates.InForce(notices, office.Today);
        var next = notices.TakeWhile(notice => notice != inForce).LastOrDefault();
        var figures = new List<Figure>();
        if (inForce is not null)
        {
            figures.Add(FigureOf("In force", inForce));
        }

        if (next is not null)
        {
            figures.Add(FigureOf("Next", next));
        }

        var grid = GridView.Of(
            trust.ChargeName,
            notices,
            ("month", notice => notice.Month.InWords()),
            ("published", notice => notice.Published),
            ("Rate, $/MWh", notice => Cell.Of(notice.Rate, TopicOf(notice)))
        );
        return new RatesCard(trust, figures, ChartOf(notices), grid);
    }
}
