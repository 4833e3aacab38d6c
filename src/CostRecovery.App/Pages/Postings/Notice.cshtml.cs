using CostRecovery.App.Web;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Rates;
using Microsoft.AspNetCore.Authorization;

namespace CostRecovery.App.Pages.Postings;

[AllowAnonymous]
internal sealed class NoticePage(Explainer explainer, Office office) : OfficePage
{
    public Book Book { get; private set; }

    public YearMonth Month { get; private set; }

    public Explanation Notice { get; private set; } = null!;

    /// <summary>Null for a month that keeps an earlier notice's rate.</summary>
    public PostedRate? Posted { get; private set; }

    public DocumentName? Document => Posted is null ? null : DocumentName.Of(Posted.Latest);

    public IEnumerable<Link> ReplacedDocuments => Posted?.Replaced.Reverse().Select(LinkToReplaced) ?? [];

    /// <summary>The ways back from a wrong rate, for staff.</summary>
    public IReadOnlyList<CorrectionSubject> Corrections { get; private set; } = [];

    public IEnumerable<Figure> Figures => Notice.Facts.Select(fact => new Figure(fact.Name, fact.Value));

    public static string HeadingOf(string part) => part == "Workings" ? "Data and arithmetic" : part;

    internal override void LoadView()
    {
        Book = Request.Trust();
        Month = Request.Value("month", Values.Month) ?? throw new NotFoundException("No month is named.");
        Notice = explainer.Rate(Book, Month);
        Posted = PostedRates.OfMonth(office, Book, Month);
        if (Reader is { IsStaff: true })
        {
            Corrections = WaysBack();
        }
    }

    private static Link LinkToReplaced(PostedNotice replaced) =>
        new(Links.To(DocumentName.Of(replaced)), $"The replaced notice of {replaced.Notice.Published.InWords()}");

    private List<CorrectionSubject> WaysBack()
    {
        var isInTime = PostedRates.CanBeReplaced(office, Month);
        var isOpeningRate = Posted is { InForce.IsCarriedOver: true };
        return
        [
            new(MendKind.ReplaceRate, Book, Month.Iso(), IsCorrectable: isInTime && Posted is not null),
            new(MendKind.CorrectRate, Book, Month.Iso(), IsCorrectable: !isInTime || isOpeningRate),
        ];
    }
}
