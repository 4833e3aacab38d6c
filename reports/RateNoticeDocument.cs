using static CostRecovery.Documents.Document;

namespace CostRecovery.Documents;

public static class RateNoticeDocument
{
    /// <summary>
    /// All data and calculations behind a rate (2.5.23.3.6.4, 2.5.23.3.7.4). The result comes first, then each step
    /// towards it.
    /// </summary>
    public static Document Of(RateNotice notice, RateNotice? previous, Letterhead letterhead)
    {
        var trust = Trust.Of(notice.Book);
        return new Document(
            letterhead,
            "Rate notice",
            trust.ChargeName,
            $"{trust.ChargeName}, {notice.Month.InWords()}",
            ["To all Scheduling Coordinators"],
            [
                new("Published", notice.Published.InWords()),
                new("Takes effect", notice.Month.FirstDay().InWords()),
                new("Charge type", $"{trust.ChargeType}"),
            ],
            notice.IsCarriedOver ? CarriedOver(notice) : WorkedOut(notice, previous)
        );
    }

    /// <summary>A notice that takes the place of an earlier one for its month.</summary>
    public static Document Replacing(
        RateNotice replaced,
        RateNotice notice,
        RateNotice? previous,
        Letterhead letterhead
    )
    {
        var document = Of(notice, previous, letterhead);
        var replaces = new Paragraph(
            $"This notice replaces that of {replaced.Published.InWords()}, whose rate of ${replaced.Rate}/MWh "
                + "does not take effect."
        );
        return document with { Title = "Replacement rate notice", Blocks = [replaces, .. document.Blocks] };
    }

    private static Block[] CarriedOver(RateNotice notice) =>
        [new KeyFigures([RateOf(notice)]), .. Steps(notice.Workings)];

    private static Block[] WorkedOut(RateNotice notice, RateNotice? previous)
    {
        var figures = new KeyFigures([
            new($"Base rate for {notice.Month.Year}", $"${notice.BaseRate}/MWh"),
            new("Previous rate", previous is null ? "none" : $"${previous.Rate}/MWh"),
            RateOf(notice),
        ]);
        var effects = new Grid(
            [Grid.Wide("What moves the rate from its base"), Grid.Number("Amount, $")],
            [
                ["(a) Demand below its projection", $"{notice.DemandEffect}"],
                ["(b) Verified costs above their projection", $"{notice.CostEffect}"],
                ["(c) Interest below its projection", $"{notice.InterestEffect}"],
                ["(d) Less what earlier rates and adjustments already recover", $"{notice.AlreadyRecovered}"],
            ]
        );
        var result = new WorkingStep(notice.Workings.Steps[^1]);
        var aboutData = new Paragraph(
            "Only records dated on or before the day of publication count. "
                + "A figure that ends in … is cut short here, and is exact in the sums. "
                + "Each effect is rounded to the cent once."
        );
        var earlierSteps = new Workings([.. notice.Workings.Steps.SkipLast(1)]);
        return [figures, effects, result, new Heading("Data and arithmetic"), aboutData, .. Steps(earlierSteps)];
    }

    private static Fact RateOf(RateNotice notice) => new($"Rate for {notice.Month.InWords()}", $"${notice.Rate}/MWh");
}
